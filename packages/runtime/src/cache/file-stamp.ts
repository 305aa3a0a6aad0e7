import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";

const EXPORTED = /\.(csv|tsv|tab|psv|jsonl?|ndjson|xls[xm]|parquet|txt|dat|sql|zip)(\.gz)?$/i;

/**
 * It changes when a source's files do, whatever their number of rows. A database's file is written to all the time,
 * so it counts only when another takes its place.
 */
export async function fileStamp(path: string): Promise<string> {
  const names = await readdir(path).catch(() => undefined);
  const paths = names ? names.filter((name) => EXPORTED.test(name)).map((name) => join(path, name)) : [path];
  const stamps = paths.sort().map(async (file) => {
    const stats = await stat(file).catch(() => undefined);
    return EXPORTED.test(file) ? `${stats?.size} ${stats?.mtimeMs}` : `${stats?.ino}`;
  });
  return (await Promise.all(stamps)).join();
}
