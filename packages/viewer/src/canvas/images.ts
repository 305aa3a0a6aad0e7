import type { Images } from "./pens.ts";

/** Loads each image when it is first asked for. One that fails stays missing, and its node's shape shows. */
export function imageCache(onLoad: () => void): Images {
  const images = new Map<string, HTMLImageElement>();
  return (url) => {
    const image =
      images.get(url) ??
      Object.assign(new Image(), { referrerPolicy: "no-referrer", onload: onLoad, src: url });
    images.set(url, image);
    return image.complete && image.naturalWidth > 0 ? image : undefined;
  };
}
