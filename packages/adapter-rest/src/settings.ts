import { documentSetting, type HttpSettings, httpSettings, type SchemasOf } from "@metamaps/http/internal";
import * as z from "zod";

export const DEFAULT_SAMPLE_ROWS = 5000;

export type RestSettings = HttpSettings & {
  /** An OpenAPI document or a JSON endpoint. */
  url?: string | undefined;
  /** An OpenAPI document or OData's $metadata, as a path, text or an object. `url` is then the API itself. */
  document?: string | object | undefined;
  /** In place of the server that the document names. */
  baseUrl?: string | undefined;
  /** The paths to read where there is no document, or settings by table. */
  endpoints?: string[] | Record<string, EndpointSettings> | undefined;
  /** For every table. By default it is detected. */
  paging?: Paging | undefined;
  /** The rows of each endpoint to infer its fields from. */
  sampleRows?: number | undefined;
};

export type EndpointSettings = {
  /** Below the source's URL. It defaults to the table's name. */
  path?: string | undefined;
  /** Where a response holds the rows, such as `data.items`. */
  rows?: string | undefined;
  key?: string[] | undefined;
  paging?: Paging | undefined;
};

export type Paging = {
  style: "link" | "next" | "cursor" | "page" | "offset" | "none";
  /** Takes the cursor, the page's number or the offset. */
  parameter?: string | undefined;
  /** Takes the page's size. */
  sizeParameter?: string | undefined;
  /** The number of the first page, or the offset of the first row. */
  first?: number | undefined;
  /** Where a response holds the next URL or cursor, such as `meta.next`. */
  next?: string | undefined;
};

const paging = z.strictObject({
  style: z.enum(["link", "next", "cursor", "page", "offset", "none"]),
  parameter: z.string().optional().describe("Takes the cursor, the page's number or the offset."),
  sizeParameter: z.string().optional().describe("Takes the page's size."),
  first: z
    .int()
    .nonnegative()
    .optional()
    .describe("The number of the first page, or the offset of the first row."),
  next: z.string().optional().describe("Where a response holds the next URL or cursor, such as meta.next."),
} satisfies SchemasOf<Paging>);

const endpoint = z.strictObject({
  path: z.string().optional().describe("Below the source's URL. It defaults to the table's name."),
  rows: z.string().optional().describe("Where a response holds the rows, such as data.items."),
  key: z.array(z.string()).min(1).optional(),
  paging: paging.optional(),
} satisfies SchemasOf<EndpointSettings>);

export const settingsSchema = z.strictObject({
  url: z
    .string()
    .min(1)
    .optional()
    .meta({ title: "URL", description: "An OpenAPI document or a JSON endpoint." }),
  document: documentSetting(
    "OpenAPI document",
    "Or OData's $metadata. With it, `url` is where the API itself is.",
  ),
  baseUrl: z
    .string()
    .min(1)
    .optional()
    .meta({ title: "Base URL", description: "In place of the server that the document names." }),
  endpoints: z
    .union([z.array(z.string()), z.record(z.string(), endpoint)])
    .optional()
    .meta({
      title: "Endpoints",
      description: "The paths to read where there is no document, or settings by table.",
    }),
  paging: paging
    .optional()
    .meta({ title: "Paging", description: "For every table. By default it is detected." }),
  sampleRows: z
    .int()
    .positive()
    .optional()
    .meta({
      title: "Rows to infer from",
      description: `Of each endpoint, ${DEFAULT_SAMPLE_ROWS} by default.`,
    }),
  ...httpSettings,
} satisfies SchemasOf<RestSettings>);
