import type { Field, Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { spoken } from "../catalog/nouns.ts";
import { holdsDates, isBookkeeping } from "../catalog/roles.ts";
import { defaultFields, findField, usableKey } from "../catalog/table.ts";
import { valueText } from "../values/compare.ts";
import { type Row, valuesOf } from "../values/value.ts";

const MOST_FIELDS_TRIED = 16;
const USUAL_LABELS_TRIED = 3;
/** Below this, a row is better known by its type and key. */
const WORTH_SHOWING = 0.25;
const FOR_MACHINES = /\b(slug|identifier|code|sku|reference|ref|number|no|key|id|abbr\w*)$/;
const WHEREABOUTS =
  /\b(address|street|line \d|city|town|state|county|country|region|zip|post(al)? ?code|location)\b/;
const NO_NAME =
  /\b(comments?|notes?|remarks?|memo|phone|fax|e ?mail|url|uri|path|image|photo|colou?r|status|gender|sex|time ?zone|format)\b/;
/** An id, an address on the web, a document or a date. */
export const OPAQUE =
  /^[\da-f-]{16,}$|^(?=.*\d.*\d)[\da-z]{20,}$|^\w+:\/\/|@|^[[{<]|^\d{4}-\d\d-\d\d|^\d\d?[-/.](\d\d?|[a-z]{3})[-/.]\d\d/i;

/** Some fields of a table as its rows' label. */
export interface OwnName {
  readonly fields: readonly string[];
  /** From 0 to 1: how well they name the rows. */
  readonly merit: number;
  /** The field that tells twins apart, where there are any. */
  readonly qualifier: string | undefined;
}

/** The fields whose sample `bestName` needs. */
export function nameCandidates(catalogs: CatalogLookup, table: Table): string[] {
  const references = catalogs.referencesFrom(table).flatMap(({ relation }: Reference) => relation.fromFields);
  const key = usableKey(table) ?? [];
  const safe = defaultFields(table);
  const isText = (field: Field): boolean =>
    (field.type === "text" || field.type === "any") && field.sensitive !== "secret" && !holdsDates(field);
  const texts = table.fields
    .filter((field) => isText(field) && safe.includes(field.name) && !isBookkeeping(field.name))
    .map(({ name }) => name)
    .filter((name) => !references.includes(name) || (key.length === 1 && key[0] === name));
  return [...new Set([...usualLabels(catalogs, table).flat(), ...texts])].slice(0, MOST_FIELDS_TRIED);
}

/** A calendar refers to nothing, and goes by its date. */
function dayOf(catalogs: CatalogLookup, table: Table): Field | undefined {
  const isCalendar = /date|day|calendar/i.test(table.name) && catalogs.referencesFrom(table).length === 0;
  return isCalendar && !findField(table, "name")
    ? table.fields.find(({ type }) => type === "date")
    : undefined;
}

/** Names cannot say that `first_name` is mostly blank, or that `details` holds names. A few rows can. */
export function bestName(catalogs: CatalogLookup, table: Table, sample: readonly Row[]): OwnName | undefined {
  const day = dayOf(catalogs, table);
  if (day) return { fields: [day.name], merit: 0.4, qualifier: undefined };
  const usual = usualLabels(catalogs, table);
  const candidates = nameCandidates(catalogs, table);
  const labels = [
    ...usual,
    ...candidates.filter((name) => !usual.flat().includes(name)).map((name) => [name]),
  ];
  const judged = labels.map((fields, rank) => {
    const words = spoken(fields.join(" "));
    const isUsual = rank < usual.length;
    const isOwn =
      !/address|street|line/.test(words) &&
      words.split(" ").some((word) => spoken(table.name).includes(word) && WHEREABOUTS.test(word));
    const kind =
      NO_NAME.test(words) && (rank > 0 || isAside(words, table))
        ? 0.2
        : WHEREABOUTS.test(words) && !isOwn
          ? 0.5
          : FOR_MACHINES.test(words)
            ? 0.75
            : 1;
    const isPrivate =
      !isUsual && fields.some((name) => findField(table, name)?.sensitive) && !/name/.test(words);
    const prior = isPrivate ? 0 : (isUsual ? 1 - 0.12 * rank : 0.7) * kind;
    return { fields, merit: prior * evidenceFor(table, fields, sample, kind === 1 && isUsual) };
  });
  const best = judged.reduce((a, b) => (b.merit > a.merit ? b : a), { fields: [], merit: 0 });
  if (best.merit < WORTH_SHOWING) return undefined;
  // "Customer 17" says little more than the key does.
  const stems = new Set(textsOf(sample, best.fields).map((text) => text.replace(/\d+/g, "")));
  const merit = best.merit * (sample.length > 10 && stems.size === 1 ? 0.7 : 1);
  return { fields: best.fields, merit, qualifier: qualifierFor(table, best.fields, candidates, sample) };
}

/** A comment names a row only in a table of comments. */
function isAside(words: string, table: Table): boolean {
  const [, word] = /\b(comment|note|remark|memo)s?\b/.exec(words) ?? [];
  return word !== undefined && !spoken(table.name).includes(word);
}

function usualLabels(catalogs: CatalogLookup, table: Table): string[][] {
  const labels: string[][] = [];
  while (labels.length < USUAL_LABELS_TRIED) {
    const next = labelFields(catalogs, table, labels.flat());
    if (next.length === 0) break;
    labels.push(next);
  }
  return labels;
}

/** Filled, mostly distinct, short and readable. A field that is called a name may repeat: people share names. */
function evidenceFor(
  table: Table,
  fields: readonly string[],
  sample: readonly Row[],
  isCalledName: boolean,
): number {
  if (sample.length === 0) return isCalledName ? 0.8 : 0;
  const texts = textsOf(sample, fields).filter(Boolean);
  if (texts.length === 0) return 0;
  const mean = (measure: (text: string) => number): number =>
    texts.reduce((sum, text) => sum + measure(text), 0) / texts.length;
  const readable = mean((text) => {
    if (OPAQUE.test(text)) return 0;
    const letters = text.replace(/\P{L}/gu, "").length;
    const wording =
      letters === 0 ? 0.2 : /\p{Ll}{2}|\p{Lo}|\p{L}{4}/u.test(text) && letters >= text.length / 3 ? 1 : 0.6;
    return wording * Math.min(1, (20 / text.length) ** 0.3, (42 / text.length) ** 1.5);
  });
  const distinct = distinctShare(table, fields, texts);
  return (
    (texts.length / sample.length) ** 1.5 *
    readable *
    (isCalledName ? Math.max(0.3, distinct ** 0.4) : distinct ** 1.5)
  );
}

function distinctShare(
  table: Table,
  [first = "", second]: readonly string[],
  texts: readonly string[],
): number {
  const { distinct, notNull = table.rows } = findField(table, first) ?? {};
  return second === undefined && distinct && notNull
    ? Math.min(1, distinct / notNull)
    : new Set(texts).size / texts.length;
}

function qualifierFor(
  table: Table,
  label: readonly string[],
  candidates: readonly string[],
  sample: readonly Row[],
): string | undefined {
  const texts = textsOf(sample, label).filter(Boolean);
  if (texts.length === 0 || distinctShare(table, label, texts) > 0.995) return undefined;
  const key = usableKey(table) ?? [];
  const variety = (fields: readonly string[]): number => new Set(textsOf(sample, fields)).size;
  const isShort = (name: string): boolean =>
    textsOf(sample, [name]).every((text) => text.length <= 24 && !OPAQUE.test(text));
  const others = [...candidates, ...key].filter(
    (name) => !label.includes(name) && !findField(table, name)?.sensitive && isShort(name),
  );
  const most = Math.max(...others.map((name) => variety([...label, name])));
  // Of those that do it about as well, the one with the fewest values reads best: a state, before a number.
  const gain = (name: string): number => variety([...label, name]) - variety(label);
  const able = others.filter((name) => gain(name) >= 0.8 * (most - variety(label)) && variety([name]) > 1);
  return most > variety(label)
    ? able.sort((a, b) => variety([a]) - variety([b]))[0]
    : able.find((name) => key.includes(name));
}

function textsOf(rows: readonly Row[], fields: readonly string[]): string[] {
  return rows.map((row) =>
    valuesOf(row, fields)
      .map((value) => (value === null ? "" : valueText(value)))
      .join(" ")
      .trim(),
  );
}
