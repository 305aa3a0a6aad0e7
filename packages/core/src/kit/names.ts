import pluralize from "pluralize";

/** One spelling for `artist_id`, `artistId` and `ArtistID`. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function singular(name: string): string {
  // The rules know whole words, so `allPeople` is split first.
  return name.replace(/\p{Lu}?\p{Ll}+$/u, (word) => pluralize.singular(word));
}
