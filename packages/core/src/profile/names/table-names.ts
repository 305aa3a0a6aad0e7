import type { Table } from "../../catalog/catalog.ts";
import { subjectOf } from "../../catalog/names.ts";
import { memoized } from "../memoized.ts";
import { type FieldName, parseName, plainWords, rootOf } from "./field-name.ts";

const TABLE_PREFIX = /^(t|tb|tbl|dim|fact|lu|lkp|lookup|ref|d|f)$/;
const PEOPLE =
  /^(user|employ|emp|staff|person|member|account|player|agent|admin|profil|customer|faculty|teacher|professor|instructor|doctor|physician)$/;
const PLACES = /^(city|town|location|plac|airport|station|stop|port|sit|zon)$/;
const NODES = /^(nod|vertex|vertic)$/;

/** A table's name and those of its fields, without the prefixes that a naming convention adds. */
export class TableNames {
  readonly words: readonly string[];
  /** The name in the one spelling that its singular and its plural share, and each of its words likewise. */
  readonly root: string;
  readonly roots: readonly string[];
  /** The root without what an export adds to a name. */
  readonly subject: string;
  /** The role that one of its rows can play. */
  readonly plays: FieldName["role"];
  readonly #hasPrefix: boolean;
  readonly #fields = new Map<string, FieldName>();

  constructor(table: Table) {
    const all = plainWords(table.name);
    this.words = all.length > 1 && TABLE_PREFIX.test(all[0] ?? "") ? all.slice(1) : all;
    this.root = rootOf(this.words);
    this.roots = this.words.map((word) => rootOf([word]));
    this.subject = rootOf(subjectOf(this.words));
    const fields = table.fields.map(({ name }) => plainWords(name));
    const prefix = fields[0]?.[0] ?? "";
    this.#hasPrefix =
      fields.length > 1 &&
      prefix.length <= 3 &&
      !parseName([prefix]).isId &&
      fields.every((words) => words.length > 1 && words[0] === prefix);

    // Prisma names the fields of the junction `_PostToTag` A and B.
    const sides = /^_(.+?)To([A-Z].*)$/.exec(table.name);
    if (sides && table.fields.map(({ name }) => name).join() === "A,B")
      for (const [i, name] of ["A", "B"].entries())
        this.#fields.set(name, parseName([...plainWords(sides[i + 1] ?? ""), "id"]));

    const last = rootOf(subjectOf(this.words).slice(-1));
    this.plays = PEOPLE.test(last)
      ? "person"
      : PLACES.test(last)
        ? "place"
        : NODES.test(last)
          ? "node"
          : undefined;
  }

  field(name: string): FieldName {
    let known = this.#fields.get(name);
    if (!known) {
      known = parseName(plainWords(name).slice(this.#hasPrefix ? 1 : 0));
      this.#fields.set(name, known);
    }
    return known;
  }

  /** Whether a field is called what this table's own key would be: `id`, or `order_id` in `orders`. */
  isOwnId(name: string): boolean {
    const { isId, root } = this.field(name);
    return (
      isId && (root === "" || root === "row" || this.root.endsWith(root) || abbreviates(root, this.root))
    );
  }
}

export const namesOf = memoized((table: Table) => new TableNames(table));

/** `cust` for customer, and `dept` for department. */
export function abbreviates(short: string, long: string): boolean {
  if (short.length < 3 || short.length >= long.length || short[0] !== long[0]) return false;
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return long.startsWith(short) || (at === short.length && short.length <= 4);
}
