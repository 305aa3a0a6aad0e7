import * as z from "zod";
import { settingsSchema } from "../settings.ts";

const oneOrMore = <T extends z.ZodType>(item: T) => z.union([item, z.array(item)]);

const optionsSchema = z
  .strictObject({
    encoding: z.string().meta({ title: "Encoding", description: "Such as windows-1250 or shift_jis." }),
    separator: z
      .string()
      .regex(/^([^"\r\n]|tab|spaces|none)$/, "Give one character, tab, spaces or none.")
      .meta({ title: "Separator", description: "One character, tab, spaces, or none for a single field." }),
    header: z
      .union([z.int().positive(), z.boolean()])
      .meta({ title: "Header", description: "The line that names the fields, or false if none does." }),
    skip: z
      .union([oneOrMore(z.int()), z.literal("none")])
      .meta({ title: "Lines to leave out", description: "Line numbers; -1 is the last row." }),
    decimal: z.enum([".", ","]).meta({ title: "Decimal mark" }),
    dates: z.enum(["dmy", "mdy", "ymd"]).meta({ title: "Order of day, month and year" }),
    nulls: oneOrMore(z.coerce.string()).meta({
      title: "Null",
      description: String.raw`What stands for null, in place of \N and NULL.`,
    }),
    text: oneOrMore(z.coerce.string()).meta({
      title: "Text fields",
      description: "Fields to keep as they are written; * stands for any text.",
    }),
  })
  .partial();

export const fileSettingsSchema = z.strictObject({
  url: z.string().min(1).meta({ title: "Path", description: "A folder, or one file." }),
  timeout: settingsSchema.shape.timeout,
  ...optionsSchema.shape,
  cacheFolder: z.string().optional().meta({
    description: "Where converted copies of large files are kept. By default, nowhere.",
    hidden: true,
  }),
  dialect: z.enum(["postgres", "mysql", "sqlite"]).optional().meta({ title: "Dialect of a .sql file" }),
  tables: z
    .record(z.string(), optionsSchema)
    .optional()
    .meta({ title: "Options by table", description: "The same options, for one table alone." }),
});

/** What settles a file that could be read in two ways. */
export type ReadOptions = z.infer<typeof optionsSchema>;
export type FileSettings = z.infer<typeof fileSettingsSchema>;

export function optionsFor(settings: FileSettings, table: string): ReadOptions {
  return { ...settings, ...(Object.hasOwn(settings.tables ?? {}, table) && settings.tables?.[table]) };
}
