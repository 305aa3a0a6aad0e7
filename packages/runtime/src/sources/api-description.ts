import { resolve } from "node:path";
import { LocalFile } from "./local-file.ts";
import { localPath } from "./paths.ts";
import { SOURCE_KINDS, SOURCES_HINT } from "./source-kinds.ts";

/** Whether a source is a local GraphQL schema or OpenAPI document: its catalog is at hand, and its rows are not. */
export async function isApiDescription(url: string): Promise<boolean> {
  if (localPath(url)?.prefix !== "") return false;
  const path = resolve(url);
  const file = await LocalFile.open(path, SOURCES_HINT).catch(() => undefined);
  for (const kind of file ? SOURCE_KINDS : []) {
    if (!(await kind.claims({ url, scheme: "", path, file }, {}))) continue;
    return (await kind.load()).schemes.some((scheme) => scheme.endsWith("+https"));
  }
  return false;
}
