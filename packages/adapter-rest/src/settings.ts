import { documentSetting, httpSettings } from "@metamaps/http/internal";
import * as z from "zod";

export const DEFAULT_SAMPLE_ROWS = 5000;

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
});

const endpoint = z.strictObject({
  path: z.string().optional().describe("Below the source's URL. It defaults to the table's name."),
  rows: z.string().optional().describe("Where a response holds the rows, such as data.items."),
  key: z.array(z.string()).min(1).optional(),
  paging: paging.optional(),
});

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
});

export type RestSettings = z.infer<typeof settingsSchema>;
export type Paging = z.infer<typeof paging>;
export type EndpointSettings = z.infer<typeof endpoint>;
