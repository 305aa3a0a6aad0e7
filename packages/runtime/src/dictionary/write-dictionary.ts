import type { Catalog, Connection, GenerateOptions, Warning } from "@metamaps/core";
import type { SchemaOptions } from "@metamaps/renderer-svg";

export interface DictionaryOptions
  extends Omit<GenerateOptions, "profile">,
    Pick<SchemaOptions, "title" | "theme"> {
  /** What to describe. By default the sources are profiled. */
  readonly catalog?: Catalog | undefined;
  /** Writes Markdown from `README.md`, in place of a site from `index.html`. */
  readonly markdown?: boolean | undefined;
  /** With `false`, no value of any field is written, and so no map. */
  readonly values?: boolean | undefined;
  /** With `false`, no map is drawn. */
  readonly maps?: boolean | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** Writes a data dictionary into a folder, and gives the paths of its files there. Its code loads on demand. */
export async function writeDictionary(
  connection: Connection,
  folder: string,
  options: DictionaryOptions = {},
): Promise<string[]> {
  return (await import("./publish.ts")).publish(connection, folder, options);
}
