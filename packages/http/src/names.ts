import pluralize from "pluralize";

/** One spelling for `artist_id`, `artistId` and `ArtistID`. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function singular(name: string): string {
  // The rules know whole words, so `allPeople` is split first.
  return name.replace(/\p{Lu}?\p{Ll}+$/u, (word) => pluralize.singular(word));
}

/** Whether a name such as `albums`, `allAlbums` or `albumConnection` says no more than "rows of this table". */
export function namesRowsOf(name: string, table: string): boolean {
  const bare = name.replace(/^(all|list|get)(?=[A-Z_])|_?(connection|list|collection)$/gi, "");
  return [name, bare].some((spelling) => fold(singular(spelling)) === fold(singular(table)));
}
