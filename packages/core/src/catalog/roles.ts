import { startsWithDay } from "../values/time.ts";
import { isDateType, isNumericType } from "../values/value.ts";
import type { Field, Role, Table } from "./catalog.ts";
import { labelFields } from "./label.ts";
import type { CatalogLookup, Reference } from "./lookup.ts";
import { wordsOf } from "./names.ts";
import { findField, isKeyedBySecret, isUnique } from "./table.ts";

/** What a framework or a database keeps for itself. */
const PLUMBING =
  /\b(migrations?|database ?changelog(lock)?|flyway|alembic|django|auth (group|permission)|active storage|oauth|(access|api|auth|refresh|reset|verification) ?tokens?|schema (versions?|info|history)|internal metadata|sysdiagrams|spatial ref sys|build version)\b|^(sqlite|pg|hdb) /;
/** These words mark housekeeping only where nothing refers to the table: a conference has sessions too. */
const UPKEEP =
  /\b(audit|logs?|changelog|cache|tmp|temp|bak|backup|old|staging|permissions?|settings|config)\b|\wmeta$/;
const CODE_LIST =
  /^(ref|lk|lu|lkp) |\b(types?|status(es)?|categor(y|ies)|kinds?|genres?|languages?|locales?|currenc(y|ies)|units?|methods?|reasons?|roles?|levels?|genders?|colou?rs?|priorit(y|ies)|codes?|lookups?|ratings?|sizes?|shapes?|modes?)$/;
const EVENT =
  /\b(orders?|invoices?|bookings?|reservations?|transactions?|payments?|sales|visits?|encounters?|trips?|rentals?|shipments?|claims?)( headers?)?$/;
const FREE_TEXT = /\b(comments?|notes?|remarks?|details?|url|uri|path|text|id|uuid|guid|number|no|time)$/;
const LANGUAGE = /\b(lang(uage)?|locale|culture)\b/;
const BOOKKEEPING_FIELD =
  /\b(last update|modified|updated?|created?|inserted|deleted|loaded|rowguid|timestamp utc)\b/;
const MOST_CODES = 30;
const MOST_NAMED_CODES = 300;
const MOST_FIELDS_OF_A_CODE = 3;

/** What the rules go by. Counts are missing until the table is profiled. */
interface Traits {
  readonly table: Table;
  readonly name: string;
  /** Its relations to and from other tables. */
  readonly outgoing: readonly Reference[];
  readonly incoming: readonly Reference[];
  /** The fields that are no key, reference or bookkeeping. */
  readonly own: readonly Field[];
  readonly isNamed: boolean;
}

/** The first rule that fits gives the role. A table that none fits is an entity. */
const RULES: readonly (readonly [Role, (traits: Traits) => boolean])[] = [
  ["housekeeping", ({ name, table }) => PLUMBING.test(name) || isKeyedBySecret(table)],
  [
    "housekeeping",
    ({ name, incoming, isNamed }) => incoming.length === 0 && !isNamed && /\bsessions?$/.test(name),
  ],
  ["housekeeping", ({ name, incoming }) => incoming.length === 0 && UPKEEP.test(name)],
  ["detail", ({ table, outgoing }) => isTranslation(table, outgoing)],
  ["detail", isExtension],
  ["lookup", isCodeList],
  ["fact", ({ isNamed, outgoing, incoming }) => !isNamed && outgoing.length >= 2 && incoming.length === 0],
  ["fact", isEvent],
  ["detail", ({ isNamed, outgoing, incoming }) => !isNamed && outgoing.length === 1 && incoming.length === 0],
];

/** What a table is for: as the model or a profile says, or else as its structure suggests. */
export function roleOf(catalogs: CatalogLookup, table: Table): Role {
  if (table.role) return table.role;
  const outgoing = catalogs.referencesFrom(table).filter(({ to }) => to !== table);
  const taken = [
    ...(table.key ?? []),
    ...catalogs.referencesFrom(table).flatMap(({ relation }) => relation.fromFields),
  ];
  const own = table.fields.filter(({ name }) => !taken.includes(name) && !isBookkeeping(name));
  const traits: Traits = {
    table,
    name: wordsOf(table.name).join(" "),
    outgoing,
    incoming: catalogs.referencesTo(table).filter(({ from }) => from !== table),
    own,
    isNamed: hasOwnNames(catalogs, table, own),
  };
  return RULES.find(([, fits]) => fits(traits))?.[0] ?? "entity";
}

/** Such a field says when a row was written, and nothing of what it stands for. */
export function isBookkeeping(field: string): boolean {
  return BOOKKEEPING_FIELD.test(wordsOf(field).join(" "));
}

/** The field of a table of translations that says which language a row is in. */
export function languageFieldOf(table: Table, outgoing: readonly Reference[]): string | undefined {
  const says = (name: string): boolean => LANGUAGE.test(wordsOf(name).join(" "));
  return table.fields.find(
    ({ name }) =>
      says(name) || outgoing.some(({ to, relation }) => says(to.name) && relation.fromFields.includes(name)),
  )?.name;
}

function isTranslation(table: Table, outgoing: readonly Reference[]): boolean {
  const language = languageFieldOf(table, outgoing);
  if (language === undefined) return false;
  const references = outgoing.flatMap(({ relation }) => relation.fromFields);
  const hasWords = table.fields.some(
    ({ name, type, distinct = Infinity }) =>
      type === "text" && name !== language && !references.includes(name) && distinct > 2,
  );
  const others = outgoing.filter(({ relation }) => !relation.fromFields.includes(language));
  const isByLanguage = [table.key, ...(table.uniques ?? [])].some((fields) => fields?.includes(language));
  const isCalledSo = /\b(names|translations?|i18n|prose|texts?)$/.test(wordsOf(table.name).join(" "));
  return hasWords && others.length > 0 && (isByLanguage || isCalledSo);
}

/** One more row for each row of another table. Where others refer to it in turn, it is a subtype, and an entity. */
function isExtension({ table, outgoing, incoming, isNamed }: Traits): boolean {
  const parents = outgoing.filter(({ relation }) => isUnique(table, relation.fromFields));
  return incoming.length === 0 && parents.length === 1 && outgoing.length === 1 && !isNamed;
}

function isCodeList({ table: { rows }, name, outgoing, incoming, own }: Traits): boolean {
  const isSlim = own.length <= MOST_FIELDS_OF_A_CODE;
  if (CODE_LIST.test(name))
    return (
      (rows ?? 0) <= MOST_NAMED_CODES &&
      outgoing.length <= 1 &&
      (isSlim || (incoming.length > 0 && own.length <= 6))
    );
  if (rows === undefined || rows > MOST_CODES || outgoing.length > 0 || own.length > 2) return false;
  return incoming.some(({ from }) => (from.rows ?? 0) >= 5 * rows);
}

/** Nameless rows with a date or an amount. They may have lines of their own, as orders do. */
function isEvent({ table, name, isNamed, outgoing, incoming, own }: Traits): boolean {
  if (outgoing.length === 0) return false;
  const isDated = own.some((field) => holdsDates(field) && !/birth|dob|hire|join|open/i.test(field.name));
  if (isDated && EVENT.test(name)) return true;
  if (isNamed) return false;
  if (isDated) return true;
  if (incoming.length === 0) return own.some(({ type }) => isNumericType(type));
  const outnumbersParents = outgoing.every(({ to }) => (table.rows ?? 0) >= (to.rows ?? 0));
  return outgoing.length >= 2 && outnumbersParents && ((table.key?.length ?? 0) > 1 || own.length <= 1);
}

/** SQLite and files often keep dates as text. */
export function holdsDates(field: Field): boolean {
  return isDateType(field.type) || spansDates(field);
}

/** Whether its least and greatest values read as dates. In SQLite, a declared type does not promise that. */
export function spansDates({ min, max }: Field): boolean {
  return [min, max].every((bound) => startsWithDay(String(bound)));
}

/** Whether its default label, or else some other text, is mostly different from row to row. */
function hasOwnNames(catalogs: CatalogLookup, table: Table, own: readonly Field[]): boolean {
  const isWordy = ({ name }: Field): boolean => !FREE_TEXT.test(wordsOf(name).join(" "));
  const [first, second] = labelFields(catalogs, table).flatMap((name) => findField(table, name) ?? []);
  const { rows } = table;
  if (first && isWordy(first) && (second || !rows || (first.distinct ?? rows) >= 0.1 * rows)) return true;
  return own.some(
    (field) =>
      field.type === "text" &&
      isWordy(field) &&
      !holdsDates(field) &&
      (field.distinct ?? 0) > 0.9 * (rows ?? 0) &&
      /^\p{L}/u.test(String(field.min ?? "")),
  );
}
