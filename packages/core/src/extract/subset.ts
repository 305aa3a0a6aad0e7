import type { Table } from "../catalog/catalog.ts";
import type { Reference } from "../catalog/lookup.ts";
import { usableKey } from "../catalog/table.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { asDeclared, directWay } from "../query/ways.ts";
import { rowTest } from "../steps/evaluate.ts";
import { fieldsOf, isAlways, isIn, isNever, keysIn, or } from "../steps/predicate.ts";
import { firstHop } from "../steps/route.ts";
import type { Predicate } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import { type Key, type Row, valuesOf } from "../values/value.ts";
import type { Seed } from "./seeds.ts";

/** A relation that an extract follows, from the rows that hold it. */
export interface Tie extends Reference {
  /** The fields that it reads of those rows. */
  readonly reads: readonly string[];
  /** The keys that a row refers to, as the rows that have them spell them. */
  keysOf(row: Row): Key[];
}

/** What is known of one table's chosen rows: their keys and their references, and nothing else. */
export interface Share {
  readonly table: Table;
  /** The source itself keeps `identity` unique, so rows can be read again by it alone. */
  readonly isKeyed: boolean;
  readonly identity: readonly string[];
  readonly fields: readonly string[];
  readonly rows: Map<string, Row>;
}

/** The chosen rows, with every row that they refer to. */
export class Subset {
  readonly ties: readonly Tie[];
  readonly #fetcher: Fetcher;
  readonly #shares = new Map<Table, Share>();
  readonly #seeds = new Map<Table, Predicate[]>();
  readonly #asked = new Map<Tie, Map<string, Key>>();
  readonly #tiesFrom = new Map<Table, Tie[]>();
  readonly #unfollowed = new Map<Table, Row[]>();

  constructor(fetcher: Fetcher) {
    this.#fetcher = fetcher;
    this.ties = fetcher.catalogs.references
      .filter(
        ({ relation, from, to }) =>
          relation.via === undefined && (to.kind !== "view" || from.kind === "view"),
      )
      .map((reference) => {
        const route = asDeclared(fetcher.catalogs, directWay(reference, "from").route);
        const { near, list } = firstHop(route).link;
        const holds = rowTest(reference.from, route.start.where);
        const reads = [...reference.relation.fromFields, ...near, ...fieldsOf(route.start.where)];
        return {
          ...reference,
          reads,
          keysOf: (row) => (holds(row) ? keysIn(row, near, list === "near") : []),
        };
      });
    for (const tie of this.ties) append(this.#tiesFrom, tie.from, tie);
  }

  /** The tables that have rows, in the catalog's order. */
  get shares(): Share[] {
    return this.#fetcher.catalogs.tables.flatMap((table) => {
      const share = this.#shares.get(table);
      return share?.rows.size ? share : [];
    });
  }

  tiesFrom(table: Table): readonly Tie[] {
    return this.#tiesFrom.get(table) ?? [];
  }

  rowsOf(table: Table): Iterable<Row> {
    return this.#shares.get(table)?.rows.values() ?? [];
  }

  isWhole(table: Table): boolean {
    return this.#seeds.get(table)?.some(isAlways) ?? false;
  }

  /** The test that exactly the table's chosen rows pass. */
  testOf(table: Table): Predicate {
    const referred = [...this.#asked]
      .filter(([{ to }]) => to === table)
      .map(([{ relation }, keys]) => isIn(table, relation.toFields, [...keys.values()]));
    return or([...(this.#seeds.get(table) ?? []), ...referred]);
  }

  /** A row is followed once, so cycles end by themselves. Each round asks one query for each relation. */
  async gather(seeds: readonly Seed[], report: (table: Table) => void): Promise<void> {
    for (const { table, where } of seeds) {
      if (this.isWhole(table) || isNever(where)) continue;
      report(table);
      append(this.#seeds, table, where);
      await this.#read(table, where);
    }
    for (const [table, rows] of this.#unfollowed) {
      this.#unfollowed.delete(table);
      for (const tie of this.tiesFrom(table).filter(({ to }) => !this.isWhole(to))) {
        const keys = this.#newKeys(tie, rows);
        if (keys.length === 0) continue;
        report(tie.to);
        await this.#read(tie.to, isIn(tie.to, tie.relation.toFields, keys));
      }
    }
  }

  #newKeys(tie: Tie, rows: readonly Row[]): Key[] {
    const asked = this.#asked.get(tie) ?? new Map<string, Key>();
    this.#asked.set(tie, asked);
    const target = this.#shareOf(tie.to);
    const isByKey = target.isKeyed && keyText(target.identity) === keyText(tie.relation.toFields);
    const keys: Key[] = [];
    for (const row of rows) {
      for (const key of tie.keysOf(row)) {
        const text = keyText(key);
        if (asked.has(text) || (isByKey && target.rows.has(text))) continue;
        asked.set(text, key);
        keys.push(key);
      }
    }
    return keys;
  }

  async #read(table: Table, where: Predicate): Promise<void> {
    const { identity, fields, rows } = this.#shareOf(table);
    for await (const page of this.#fetcher.pages({ table, fields, where })) {
      for (const row of page) {
        const id = keyText(valuesOf(row, identity));
        if (rows.has(id)) continue;
        rows.set(id, row);
        append(this.#unfollowed, table, row);
      }
    }
  }

  #shareOf(table: Table): Share {
    const known = this.#shares.get(table);
    if (known) return known;
    const key = usableKey(table) ?? [];
    const fields = [
      ...new Set([
        ...key,
        ...this.tiesFrom(table).flatMap(({ reads }) => reads),
        ...this.ties.flatMap(({ to, relation }) => (to === table ? relation.toFields : [])),
      ]),
    ];
    const isEnforced = (table.keyOrigin ?? "declared") === "declared" && !table.served;
    // SQLite lets a key hold nulls, and then several rows may share it.
    const mayBeNull = table.fields.some(({ name, nullable }) => nullable && key.includes(name));
    const isKeyed = key.length > 0 && isEnforced && !mayBeNull;
    const share = { table, isKeyed, identity: isKeyed ? key : fields, fields, rows: new Map() };
    this.#shares.set(table, share);
    return share;
  }
}
