import type { Table } from "../../catalog/catalog.ts";
import { subjectOf, wordsOf } from "../../catalog/names.ts";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const ID_WORDS = words(
  "id ids key code cd no nr num number ref fk pk sk uuid guid uid oid ptr sku isbn abbr slug",
);
/** These also mark an id when written with no break before them, as in `custkey`. */
const GLUED_ID = /^(.{3,}?)(ids?|key|code|number|num|no)$/;
const ENDS_LIKE_AN_ID = /(val|pa|gr|liqu|sol|hybr|rap|hum|flu|ac|av|vo|andro|pyram)id$|(tur|mon|hoc)key$/;
const TABLE_PREFIXES = words("t tb tbl dim fact lu lkp lookup ref d f");
const MEASURES = words(
  "quantity qty count cnt amount amt total sum price cost fee rate rating score rank size length width height " +
    "weight depth age year yr month day week quarter hour minute second duration percent percentage pct " +
    "position sequence seq sort ordinal priority stock units points votes views stars salary balance discount " +
    "tax population area capacity min max avg days hours minutes seconds years months flag active is has",
);
const ROLES = words(
  "by author owner creator editor assignee assigned reporter manager mgr supervisor boss rep sender recipient " +
    "receiver buyer seller approver reviewer leader head host follower friend instructor advisor",
);
const PEOPLE = /^(user|employ|emp|staff|person|member|account|player|agent|admin|profil|customer)$/;
const SELF =
  /\b(parent|manager|mgr|supervisor|super|boss|reports? ?to|reply|prev|previous|next|father|mother|mentor|referr\w+|replac\w+|original|root)(id)?\b/;
const BARE_KEYS = words("name title value type label description date");

/** A field's name, taken apart. */
export interface FieldName {
  readonly words: readonly string[];
  /** The words that are left without those that only say "id". */
  readonly stem: readonly string[];
  /** The stem in the one spelling that a singular and its plural share. */
  readonly root: string;
  readonly isId: boolean;
  readonly isMeasure: boolean;
  /** It names the part that a row plays, as `author` and `parent` do, and not that row's table. */
  readonly isRole: boolean;
}

/** A table's name and those of its fields, without the prefixes that a naming convention adds. */
class TableNames {
  readonly words: readonly string[];
  /** The name in the one spelling that its singular and its plural share. */
  readonly root: string;
  /** The root without what an export adds to a name. */
  readonly subject: string;
  /** Its rows are people. */
  readonly people: "users" | "staff" | "clients" | undefined;
  readonly #prefix: string | undefined;
  readonly #fields = new Map<string, FieldName>();

  constructor(table: Table) {
    const all = wordsOf(table.name);
    this.words = all.length > 1 && TABLE_PREFIXES.has(all[0] ?? "") ? all.slice(1) : all;
    this.root = rootOf(this.words);
    const [first = [], ...others] = table.fields.map(({ name }) => wordsOf(name));
    const isShared =
      others.length > 0 && [first, ...others].every((name) => name.length > 1 && name[0] === first[0]);
    this.#prefix = isShared && (first[0]?.length ?? 0) <= 3 ? first[0] : undefined;
    this.subject = rootOf(subjectOf(this.words));

    // Prisma names the fields of the junction `_PostToTag` A and B.
    const sides = /^_(.+?)To([A-Z].*)$/.exec(table.name);
    if (sides && table.fields.map(({ name }) => name).join() === "A,B")
      for (const [i, name] of ["A", "B"].entries())
        this.#fields.set(name, parseName([...wordsOf(sides[i + 1] ?? ""), "id"]));

    const last = rootOf(subjectOf(this.words).slice(-1));
    // `team_users` has a `user_id`, since it only lists people who are kept elsewhere.
    const listsThem = table.fields
      .slice(1)
      .some(({ name }) => this.field(name).isId && this.field(name).root === last);
    if (!PEOPLE.test(last)) this.people = undefined;
    else if (/^(customer|account)/.test(this.root)) this.people = "clients";
    else this.people = last === "user" && !listsThem ? "users" : "staff";
  }

  field(name: string): FieldName {
    const known = this.#fields.get(name) ?? parseName(wordsOf(name).slice(this.#prefix ? 1 : 0));
    this.#fields.set(name, known);
    return known;
  }

  /** `shop_order` calls `shop_product` just "product", without the prefix that they share. */
  callsSibling(other: TableNames, root: string): boolean {
    const [prefix, ...rest] = other.words;
    const isSibling = other !== this && this.words.length > 1 && this.words[0] === prefix;
    return isSibling && root !== "" && root === rootOf(rest);
  }

  /** Whether a field is called what this table's own key would be: `id`, or `order_id` in `orders`. */
  isOwnId(name: string): boolean {
    const { isId, root } = this.field(name);
    return (
      isId && (root === "" || root === "row" || this.root.endsWith(root) || abbreviates(root, this.root))
    );
  }
}

const known = new WeakMap<Table, TableNames>();

export function namesOf(table: Table): TableNames {
  const names = known.get(table) ?? new TableNames(table);
  known.set(table, names);
  return names;
}

export function isIdLike(name: string): boolean {
  return parseName(wordsOf(name)).isId;
}

export function parseName(all: readonly string[]): FieldName {
  // `team_id_2` and `team_id_b` are both `team_id`.
  const isSuffix = (word: string, i: number): boolean =>
    i === all.length - 1 && word.length === 1 && all[i - 1] === "id";
  const lettered = all.filter((word, i) => !/^\d+$/.test(word) && !isSuffix(word, i));
  const last = lettered.at(-1) ?? "";
  const glued = ID_WORDS.has(last) || ENDS_LIKE_AN_ID.test(last) ? undefined : GLUED_ID.exec(last);
  const split = glued ? [...lettered.slice(0, -1), glued[1] ?? "", glued[2] ?? ""] : lettered;
  const isMark = (word: string, i: number): boolean =>
    i === split.length - 1 || (i === split.length - 2 && ID_WORDS.has(split[i + 1] ?? ""))
      ? ID_WORDS.has(word)
      : i === 0 && ["id", "fk", "pk", "cod"].includes(word);
  const stem = split.filter((word, i) => !isMark(word, i));
  const isId = stem.length < split.length;
  const counts = /^(num|number|no|n)$/.test(split[0] ?? "") && split.length > 1;
  return {
    words: split,
    stem,
    root: rootOf(stem),
    isId,
    isMeasure: !isId && (counts || split.some((word) => MEASURES.has(word))),
    isRole: split.some((word) => ROLES.has(word)) || last === "uid" || SELF.test(split.join(" ")),
  };
}

/** How strongly, from 0 to 1, a field's name says that it refers to this field of that table. */
export function nameStrength(
  name: FieldName,
  own: TableNames,
  table: TableNames,
  key: string,
  isKey: boolean,
): number {
  const target = table.field(key);
  const [whole, keyWhole] = [name.words.join(""), target.words.join("")];
  const isSelf = own === table;
  // `user_email` names both the table and the field.
  const isQualified = whole !== keyWhole && endsWithWords(name.words, keyWhole);
  const isByField = isQualified && target.stem.length > 0;
  const root = isByField ? rootOf([whole.slice(0, -keyWhole.length)]) : name.root;
  const isTelling = target.stem.length > 0 && !BARE_KEYS.has(keyWhole) && !target.isMeasure;
  const ending = (): number => (isQualified || isKey || !name.isId ? 1 : 0.7);

  if (root !== "" && root === table.root) return ending();
  const role = roleStrength(name, table);
  if (root === "" && isKey && role > 0) return role;
  if (whole === keyWhole) return isTelling && !isSelf ? (isKey ? 0.9 : target.isId ? 0.6 : 0.15) : 0;
  if (root === "") return 0;
  if (root === table.subject) return 0.8 * ending();
  if (own.callsSibling(table, root)) return 0.9 * ending();
  if (table.root.endsWith(root) && [own.root, own.words.join("")].includes(table.root.slice(0, -root.length)))
    return 0.95 * ending();
  const stemWords = isByField ? name.words.slice(0, -target.words.length) : name.stem;
  if (endsWithWords(stemWords, table.root, rootOf)) return 0.8 * ending();
  // A spreadsheet gives its "Account Manager" by name.
  if (!isKey && role > 0 && !name.isId && keyWhole.endsWith("name")) return Math.min(role, 0.55);
  if (!isKey) return isQualified && isTelling && target.isId ? 0.6 : 0;
  if (isQualified && isTelling) return 0.8;
  if (isSelf && SELF.test(name.words.join(" "))) return 0.8;
  // The looser likenesses below would also be found between generated names.
  if (name.isMeasure || /\d/.test(root + table.root.slice(0, -1))) return 0;
  const roots = name.stem.map((word) => rootOf([word]));
  if (endsWithWords(table.words, root, rootOf)) return isSelf ? 0.3 : 0.7;
  if (isTelling && root === target.root) return 0.7;
  if (roots.includes(table.root)) return name.isId ? 0.5 : 0.6;
  if (roots.at(-1) === rootOf(table.words.slice(-1))) return 0.45;
  if (role > 0) return role;
  if (root.length >= 4 && table.root.startsWith(root)) return 0.55;
  return shortensTable(name, table) ? 0.45 : 0;
}

/** `cust_no` for `customers`, and `categ_id` for `product_category`, but not `product_unit` for that table. */
function shortensTable({ stem, root, isId }: FieldName, table: TableNames): boolean {
  if (isId && stem.length === 1 && root.length > 3 && rootOf(table.words.slice(-1)).startsWith(root))
    return true;
  return stem.some((word) => {
    const short = rootOf([word]);
    // The root of "access" is no abbreviation that anyone wrote.
    const isAsWritten = word.length <= short.length + 1;
    const isSharedPrefix = stem.length > 1 && table.words.length > 1 && word === table.words[0];
    return isAsWritten && !isSharedPrefix && abbreviates(short, table.root);
  });
}

/** `assignee` may be any kind of person, but `created_by` and `write_uid` are users of the application. */
function roleStrength({ words, stem }: FieldName, { people }: TableNames): number {
  if (people === "users" && (stem.at(-1) === "by" || words.at(-1) === "uid")) return 0.8;
  if (!people || !words.some((word) => ROLES.has(word))) return 0;
  return people === "clients" ? 0.4 : 0.55;
}

/** The texts under which an index finds the tables that a name may speak of. */
export function spellingsOf(name: readonly string[]): string[] {
  return name.flatMap((word, i) => [rootOf(name.slice(i)), rootOf([word]), rootOf(name.slice(0, i + 1))]);
}

export function rootOf(name: readonly string[]): string {
  const joined = name.length === 1 ? (name[0] as string) : name.join("");
  if (!/[esn]$/.test(joined)) return joined;
  return joined
    .replace(/people$/, "person")
    .replace(/children$/, "child")
    .replace(/ies?$/, "y")
    .replace(/(?<=..)[es]{1,5}$/, "");
}

function endsWithWords(
  name: readonly string[],
  ending: string,
  spell = (some: string[]) => some.join(""),
): boolean {
  const isGlued = ending.length >= 5 && spell([...name]).endsWith(ending);
  return ending !== "" && (isGlued || name.some((_, i) => spell(name.slice(i)) === ending));
}

/** `cust` for customer, and `dept` for department. */
function abbreviates(short: string, long: string): boolean {
  if (short.length < 3 || short.length >= long.length || short[0] !== long[0]) return false;
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return long.startsWith(short) || (at === short.length && short.length <= 4);
}
