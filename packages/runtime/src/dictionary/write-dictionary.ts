import type { Connection } from "@metamaps/core";
import type { DictionaryOptions } from "./options.ts";

/** Writes a data dictionary into a folder, and gives the paths of its files there. Its code loads on demand. */
export async function writeDictionary(
  connection: Connection,
  folder: string,
  options: DictionaryOptions = {},
): Promise<string[]> {
  return (await import("./write-files.ts")).writeFiles(connection, folder, options);
}
