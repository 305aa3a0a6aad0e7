import type { Table } from "./catalog.ts";
import type { CatalogLookup } from "./lookup.ts";
import { subjectOf, wordsOf } from "./names.ts";
import { defaultFields } from "./table.ts";

const GIVEN_NAME =
  /^(.* )?((first|given|fore|f) ?(name|nm)|name (first|given)|pr[eé]nom|vorname|voornaam|nombres?|nome)$|^(first|given)$/;
const FAMILY_NAME =
  /^(.* )?((last|family|sur|l) ?(name|nm)|name (last|family)|nom|nachname|achternaam|apellidos?|cognome|sobrenome)$|^(last|family)$/;

/** From the best label to the weakest. `~` stands for the table's own name, or a short prefix. */
const LABEL_PATTERNS = [
  /^(~ )?(display name|full name|name|nom|nombre|nome|naam|navn|namn|nazwa|bezeichnung)$/,
  /^(~ )?(title|label|headline|subject|caption|titel|titre|t[ií]tulo|titolo|libell[eé])$/,
  /^(~ )?(user ?name|nickname|handle|login|company name)$/,
  /^(~|~ description)$/,
  /^(~ )?(slug|identifier|code|sku|reference|number)$/,
];
/** `custname` in `customers`, or `CUSNM` in `CUSMST`. */
const SHORTENED = /^(.{3,}?)(name|nam|nm|descr|desc|dsc)$/;
/** Fields that can label a row with no name of its own, such as a message's text. */
const WORDING = /^(~ )?(text|body|content|message)$/;
/** These say something about a row, though they do not name it. */
const WEAK_LABEL_PATTERNS = [
  /(^| )(name|title)$|^(~ )?(description|summary|text|body|content|note|tip|message)$/,
  /^(~ )?(details?|comments?|notes|remarks?|question|descripci[oó]n|descri[cç][aã]o|descrizione|beschreibung)$/,
  /^(~ )?(filename|path|url|uri|domain|hostname)$/,
  /^(company|organi[sz]ation|city|town)$/,
  // Older systems shorten their names, as in `REPNM` and `ITEM_DESC`.
  /(name|nm)$/,
  /(dsc|desc|descr)$/,
];

/** The fields that a person would know a row by. With none, a node is labelled by its type and key. */
export function defaultLabel(
  table: Table,
  isReference: (field: string) => boolean,
  passedOver: readonly string[] = [],
): string[] {
  const ownNames = ownNamesOf(table);
  const safe = new Set(defaultFields(table).filter((name) => !passedOver.includes(name)));
  const candidates = table.fields
    .filter(({ name, type }) => (type === "text" || type === "any") && safe.has(name) && !isReference(name))
    .map(({ name }) => ({ name, words: withOwnNameMarked(wordsOf(name), ownNames) }));
  const find = (pattern: RegExp): string | undefined =>
    candidates.find(({ words }) => pattern.test(words))?.name;

  const [fullName, ...others] = LABEL_PATTERNS.map(find);
  // The L of `LName` is no table's prefix.
  const [given, family] = [GIVEN_NAME, FAMILY_NAME].map(
    (pattern) => find(pattern) ?? candidates.find(({ name }) => pattern.test(wordsOf(name).join(" ")))?.name,
  );
  // In several languages the word for a name is also that for one half of a person's.
  const hasNoFullName = fullName === undefined || fullName === given || fullName === family;
  if (given !== undefined && family !== undefined && hasNoFullName) return [given, family];
  // Where `post_title` comes before `post_name`, the name is for machines.
  const isTitled = find(/^~ name$/) !== undefined && find(/^~ (name|title)$/) === others[0];
  const best = [isTitled ? undefined : fullName, ...others].find((name) => name !== undefined);
  // With three or more references, a row is an event, and a field such as `ship_name` does not name it.
  const isEvent = table.fields.filter(({ name }) => isReference(name)).length >= 3;
  const label =
    best ?? (isEvent ? [WORDING] : WEAK_LABEL_PATTERNS).map(find).find((name) => name !== undefined);
  return label === undefined ? [] : [label];
}

/** The same, for a table whose references the catalogs know. */
export function labelFields(
  catalogs: CatalogLookup,
  table: Table,
  passedOver: readonly string[] = [],
): string[] {
  const references = new Set(catalogs.referencesFrom(table).flatMap(({ relation }) => relation.fromFields));
  return defaultLabel(table, (field) => references.has(field), passedOver);
}

/** `dim_products` may call itself "product". */
function ownNamesOf(table: Table): Set<string> {
  const all = wordsOf(table.name);
  const subject = subjectOf(all);
  const names = [all, subject, subject.slice(1)].map((words) => words.join(" "));
  return new Set(
    names.flatMap((own) => [own, own.replace(/s$/, ""), own.replace(/es$/, ""), own.replace(/ies$/, "y")]),
  );
}

function withOwnNameMarked(words: string[], ownNames: ReadonlySet<string>): string {
  for (let length = words.length; length > 0; length--) {
    const prefix = words.slice(0, length).join(" ");
    const isInitials = length === 1 && words.length > 1 && prefix.length <= 2;
    if (ownNames.has(prefix) || isInitials) return ["~", ...words.slice(length)].join(" ");
  }
  const [, start = "", kind] = SHORTENED.exec(words.join("")) ?? [];
  const isOwn = start !== "" && [...ownNames].some((own) => own.replaceAll(" ", "").startsWith(start));
  return isOwn ? `~ ${kind?.startsWith("n") ? "name" : "description"}` : words.join(" ");
}
