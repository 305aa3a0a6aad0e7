import type { Catalog, Finding } from "../catalog/catalog.ts";
import { unusedName } from "../catalog/names.ts";
import { MetaMapsError } from "../errors/error.ts";
import { listNames, quote, suggest } from "../errors/suggest.ts";

/** In order, from what is wrong to what is merely so. */
export const FINDING_HEADINGS: Readonly<Record<string, string>> = {
  unread: "Could not be read",
  "left-out": "Left out of the files",
  "duplicate-key": "Keys that repeat",
  orphans: "Orphans",
  "no-key": "No key at all",
  copy: "Copies",
  dependency: "Fields that belong in another table",
  "repeating-group": "Repeating groups",
  "packed-list": "Lists packed in text",
  "empty-table": "Empty tables",
  "empty-field": "Empty fields",
  "constant-field": "Constant fields",
  junction: "Junction tables",
  enum: "Enum tables",
};

/** Each finding under a name such as `orphans:Track.AlbumId`, which stays while others come and go. */
export function namedFindings({ findings }: Catalog): Map<string, Finding> {
  const [named, taken] = [new Map<string, Finding>(), new Set<string>()];
  for (const finding of findings) {
    const { code, source, table, fields } = finding;
    const name = unusedName(`${code}:${[source, table, fields[0]].filter(Boolean).join(".")}`, taken);
    taken.add(name);
    named.set(name, finding);
  }
  return named;
}

/** By its name, or by a start of it such as `orphans:Track` that fits no other. */
export function findingNamed(catalog: Catalog, name: string): Finding {
  const named = namedFindings(catalog);
  const names = [...named.keys()];
  const fitting = named.has(name)
    ? [name]
    : names.filter((known) => [":", "."].some((mark) => known.startsWith(name + mark)));
  if (fitting.length === 1) return named.get(fitting[0] as string) as Finding;
  throw fitting.length > 1
    ? new MetaMapsError("invalid-option", `Several findings start with ${quote(name)}.`, {
        hint: `Choose from ${listNames(fitting)}.`,
      })
    : new MetaMapsError("invalid-option", `There is no finding ${quote(name)}.`, {
        hint: names.length > 0 ? suggest(name, names) : "The profile found nothing to remark on.",
      });
}
