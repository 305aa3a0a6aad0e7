import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";

const DATA_FILE = /\.(csv|tsv|tab|psv|jsonl?|ndjson|xls[xm]|parquet|txt|dat|sql|zip)(\.gz)?$/i;

/**
 * A text that changes when a source's data files are saved again. A database's file is written to all the time,
 * so its stamp changes only when another file replaces it.
 */
export async function fileStamp(path: string): Promise<string> {
  const names = await readdir(path).catch(() => undefined);
  const paths = names ? names.filter((name) => DATA_FILE.test(name)).map((name) => join(path, name)) : [path];
  const stamps = paths.sort().map(async (file) => {
    const stats = await stat(file).catch(() => undefined);
    return DATA_FILE.test(file) ? `${stats?.size} ${stats?.mtimeMs}` : `${stats?.ino}`;
  });
  return (await Promise.all(stamps)).join();
}
