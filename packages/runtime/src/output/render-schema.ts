import type { Catalog } from "@metamaps/core";
import type { SchemaOptions } from "@metamaps/renderer-svg";
import { drawSchema } from "@metamaps/renderer-svg/internal";
import { fontFaces } from "./fonts.ts";
import { rasterize } from "./png.ts";
import { checkFormat, type MapFormat } from "./render-map.ts";
import { writeSchemaPage } from "./schema-page.ts";

export interface RenderSchemaOptions extends SchemaOptions {
  /** `json` is the catalog itself. */
  readonly format: MapFormat;
}

/** A catalog's schema diagram as the content of a file. */
export async function renderSchema(
  catalog: Catalog,
  options: RenderSchemaOptions,
): Promise<string | Uint8Array> {
  const { format, title = "Schema" } = options;
  checkFormat(format);
  if (format === "json") return `${JSON.stringify(catalog, null, 2)}\n`;
  if (format === "png") return rasterize(drawSchema(catalog, options));
  const picture = drawSchema(catalog, options, fontFaces);
  return format === "svg" ? picture.svg : writeSchemaPage(picture, title);
}
