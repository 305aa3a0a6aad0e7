import type { LaidOutMap, Row } from "@metamaps/core";
import { rowsAsCsv } from "../map/csv.ts";
import { send } from "../server/client.ts";
import { told } from "./screen.ts";
import { selectMap } from "./selectors.ts";
import type { Thunk } from "./state.ts";

export type Format = "svg" | "png" | "html" | "json" | "gexf";

/** The map as it is on screen, drawn by the same code as on the command line. */
export function exportMap(format: Format, { redact = false } = {}): Thunk<Promise<void>> {
  return async (_dispatch, getState) => {
    const state = getState();
    const shownMap = selectMap(state);
    if (!shownMap) return;
    const { title, description } = state.document.view;
    const map: LaidOutMap = { ...shownMap, view: { ...shownMap.view, title, description } };
    const z = format === "json" ? undefined : state.drawing.z;
    const body = format === "png" ? await withoutWebp(map) : map;
    // A backup must not depend on a server that may be gone.
    const file =
      format === "json" && !redact
        ? new Blob([JSON.stringify(map)], { type: "application/json" })
        : await (await send("POST /api/export", { query: { format, z, redact }, body })).blob();
    download(`${redact ? "map" : title || "map"}.${format}`, file);
  };
}

export function exportSubset({ redact = false }): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const view = { ...getState().document.view, places: undefined };
    const response = await send("POST /api/views/extract", { body: { view, format: "sqlite", redact } });
    download(`${redact ? "subset" : view.title || "subset"}.sqlite`, await response.blob());
    const warnings = response.headers.get("metamaps-warnings");
    if (warnings) dispatch(told("The subset is written.", `It came with warnings: ${warnings}.`));
  };
}

/** One for each of the map's sources. Masked, it holds no values at all. */
export function exportDictionary({ redact = false }): Thunk<Promise<void>> {
  return async (_dispatch, getState) => {
    for (const name of Object.keys(getState().document.view.sources ?? {})) {
      const response = await send("GET /api/connections/:name/dictionary", {
        params: { name },
        query: { values: !redact },
      });
      download(`${name} dictionary.zip`, await response.blob());
    }
  };
}

/** The server's painter reads no WebP, and the browser does. */
async function withoutWebp(map: LaidOutMap): Promise<LaidOutMap> {
  let text = JSON.stringify(map);
  for (const url of new Set(text.match(/data:image\/webp;base64,[\w+/=]+/g))) {
    const image = Object.assign(new Image(), { src: url });
    if (
      !(await image.decode().then(
        () => true,
        () => false,
      ))
    )
      continue;
    const canvas = Object.assign(document.createElement("canvas"), {
      width: image.width,
      height: image.height,
    });
    canvas.getContext("2d")?.drawImage(image, 0, 0);
    text = text.replaceAll(url, canvas.toDataURL("image/png"));
  }
  return JSON.parse(text);
}

export function exportRows(name: string, rows: readonly Row[]): void {
  download(`${name}.csv`, new Blob([rowsAsCsv(rows)], { type: "text/csv" }));
}

export function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
