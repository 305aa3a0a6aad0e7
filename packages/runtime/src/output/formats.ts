import type { RenderOptions, SchemaOptions } from "@metamaps/renderer-svg";

export const SCHEMA_FORMATS = ["svg", "png", "html", "json"] as const;

export const FORMATS = [...SCHEMA_FORMATS, "gexf", "graphml"] as const;

/** `json` is a backup. */
export type MapFormat = (typeof SCHEMA_FORMATS)[number];

/** For other graph tools. Only a map of rows has these. */
export type GraphFormat = "gexf" | "graphml";

export interface RenderMapOptions<Format extends MapFormat | GraphFormat = MapFormat> extends RenderOptions {
  readonly format: Format;
  /** Masks the fields that look personal or secret, wherever their values appear. */
  readonly redact?: boolean | undefined;
  /** The most pixels on a PNG's longer side. */
  readonly maxSide?: number | undefined;
}

export interface RenderSchemaOptions<Format extends MapFormat = MapFormat> extends SchemaOptions {
  /** `json` is the catalog itself. */
  readonly format: Format;
}
