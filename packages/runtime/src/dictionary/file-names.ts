import { createHash } from "node:crypto";

const LONGEST = 80;
/** Windows keeps the first for its devices, and servers and forges show the last two in place of a folder. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|index|readme|)$/;

/**
 * For each of some distinct names, one that is safe as a file's, in a URL and as an anchor, and distinct on a disk
 * that ignores case. Any doubtful one ends in a digest of the name, so that it does not depend on their order.
 */
export function fileNames(names: readonly string[]): string[] {
  const plain = names.map((name) =>
    name
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .replace(/[^a-z0-9_]+/g, "-")
      .slice(0, LONGEST)
      .replace(/^-|-$/g, ""),
  );
  const uses = new Map<string, number>();
  for (const name of plain) uses.set(name, (uses.get(name) ?? 0) + 1);
  // No plain name has two dashes in a row.
  return plain.map((name, i) =>
    uses.get(name) === 1 && !RESERVED.test(name)
      ? name
      : `${name || "x"}--${createHash("sha256").update(JSON.stringify(names[i])).digest("hex").slice(0, 10)}`,
  );
}
