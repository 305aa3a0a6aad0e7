import { fold, singular } from "@metamaps/core/kit";

/** Whether a name such as `albums`, `allAlbums` or `albumConnection` says no more than "rows of this table". */
export function namesRowsOf(name: string, table: string): boolean {
  const bare = name.replace(/^(all|list|get)(?=[A-Z_])|_?(connection|list|collection)$/gi, "");
  return [name, bare].some((spelling) => fold(singular(spelling)) === fold(singular(table)));
}
