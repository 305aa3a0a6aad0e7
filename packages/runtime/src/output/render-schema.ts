import type { Catalog } from "@metamaps/core";
import type { SchemaOptions } from "@metamaps/renderer-svg";
import { drawSchema } from "@metamaps/renderer-svg/internal";
import { fontFaces } from "./fonts.ts";
import { rasterize } from "./png.ts";
import { checkFormat, type MapFormat } from "./render-map.ts";
import { writeSchemaPage } from "./schema-page.ts";

export interface RenderSchemaOptions<Format extends MapFormat = MapFormat> extends SchemaOptions {
  /** `json` is the catalog itself. */
  readonly format: Format;
}

/** A catalog's schema diagram as the content of a file. */
export function renderSchema(catalog: Catalog, options: RenderSchemaOptions<"png">): Promise<Uint8Array>;
export function renderSchema(
  catalog: Catalog,
  options: RenderSchemaOptions<"svg" | "html" | "json">,
): Promise<string>;
export function renderSchema(catalog: Catalog, options: RenderSchemaOptions): Promise<string | Uint8Array>;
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
