import type { Catalog } from "@metamaps/core";
import { drawSchema } from "@metamaps/renderer-svg/internal";
import { fontFaces } from "./fonts.ts";
import type { RenderSchemaOptions } from "./formats.ts";
import { rasterize } from "./png.ts";
import { writeSchemaPage } from "./schema-page.ts";

export async function drawCatalog(
  catalog: Catalog,
  options: RenderSchemaOptions,
): Promise<string | Uint8Array> {
  const { format, title = "Schema" } = options;
  if (format === "json") return `${JSON.stringify(catalog, null, 2)}\n`;
  if (format === "png") return rasterize(drawSchema(catalog, options));
  const picture = drawSchema(catalog, options, fontFaces);
  return format === "svg" ? picture.svg : writeSchemaPage(picture, title);
}
