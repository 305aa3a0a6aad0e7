import type { Table } from "../catalog/catalog.ts";
import { typeOf } from "../catalog/table.ts";
import { VALUE } from "../steps/derived.ts";
import { ascending, rowsPassing } from "../steps/evaluate.ts";
import { fieldsOf, flip, keysIn } from "../steps/predicate.ts";
import { linkedToRows } from "../steps/route.ts";
import type { Addition, Derivation, DerivedTable, Hop } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { encodeValue } from "../values/encode.ts";
import { type Row, setField, valuesOf } from "../values/value.ts";
import type { Fetching } from "./fetching.ts";
import { indexRows } from "./match.ts";
import { groupsFor } from "./narrow.ts";

/** Past this many rows, their groups are worked out all at once rather than looked up by key. */
const MOST_ROWS_LOOKED_UP = 10_000;

type Extend = (rows: readonly Row[]) => Row[];

/** The rows of a table that its source cannot work out. The source still does what it can of the parts. */
export async function* deriveInCore(
  fetcher: Fetching,
  derived: DerivedTable,
  fields: readonly string[],
): AsyncGenerator<readonly Row[]> {
  const { derivation } = derived;
  const { table, where } = derivation;
  switch (derivation.kind) {
    case "groups":
      return yield* fetcher.groups({ table, fields, where }, derivation.aggregate);
    case "extended":
      return yield* extendedRows(fetcher, derivation, fields);
    case "successions":
      return yield await successions(fetcher, derivation, fields);
    case "values": {
      const type = typeOf(derived, VALUE);
      for await (const page of fetcher.pages({ table, fields: derivation.fields, where })) {
        const values = page
          .flatMap((row) => valuesOf(row, derivation.fields))
          .filter((value) => value !== null);
        yield values.map((value) => ({
          [VALUE]: typeof value === "object" ? value : encodeValue(type, value),
        }));
      }
      fetcher.rehearsal?.note(`gather the values of ${derivation.fields.join(", ")}`);
    }
  }
}

/** Copies of rows at hand, with the fields that the additions give them: one look-up for each addition. */
export async function withAdditions(
  fetcher: Fetching,
  table: Table,
  rows: readonly Row[],
  additions: readonly Addition[],
): Promise<readonly Row[]> {
  if (additions.length === 0) return rows;
  const extend = await extender(fetcher, table, additions, ({ table: groups, link, nearWhere }) => ({
    table: groups,
    where: linkedToRows(groups, { table, link: flip(link) }, rowsPassing(table, rows, nearWhere)),
  }));
  return extend(rows);
}

/** The fields of a row by which it finds its additions. */
export function fieldsForAdditions(additions: readonly Addition[]): string[] {
  return additions.flatMap(({ link, nearWhere }) => [...link.near, ...fieldsOf(nearWhere)]);
}

async function extender(
  fetcher: Fetching,
  table: Table,
  additions: readonly Addition[],
  wanted: (addition: Addition) => Pick<Hop, "table" | "where">,
): Promise<Extend> {
  const finders: ReturnType<typeof indexRows>[] = [];
  for (const addition of additions) {
    const fields = [...addition.link.far, ...addition.fields.map(({ field }) => field)];
    finders.push(indexRows(await fetcher.rows({ ...wanted(addition), fields }), addition.link.far));
  }
  return (rows) => {
    const linked = additions.map(({ nearWhere }) => new Set(rowsPassing(table, rows, nearWhere)));
    return rows.map((row) => {
      const copy = { ...row };
      additions.forEach(({ link, fields }, i) => {
        const [group] = linked[i]?.has(row) ? (finders[i]?.(keysIn(row, link.near)) ?? []) : [];
        for (const { field, as, ifNone } of fields) setField(copy, as, group?.[field] ?? ifNone);
      });
      return copy;
    });
  };
}

async function* extendedRows(
  fetcher: Fetching,
  derivation: Derivation & { kind: "extended" },
  wanted: readonly string[],
): AsyncGenerator<readonly Row[]> {
  const { table, where, additions } = derivation;
  const added = additions.flatMap(({ fields }) => fields.map(({ as }) => as));
  const fields = [
    ...new Set([...wanted.filter((name) => !added.includes(name)), ...fieldsForAdditions(additions)]),
  ];
  let waiting: readonly Row[] = [];
  let extend: Extend | undefined;
  for await (const page of fetcher.pages({ table, fields, where })) {
    waiting = waiting.concat(page);
    if (!extend && waiting.length <= MOST_ROWS_LOOKED_UP) continue;
    extend ??= await extender(fetcher, table, additions, (addition) => groupsFor(addition, derivation));
    yield extend(waiting);
    waiting = [];
  }
  if (!extend) yield await withAdditions(fetcher, table, waiting, additions);
}

async function successions(
  fetcher: Fetching,
  { table, where, within, orderBy, next }: Derivation & { kind: "successions" },
  wanted: readonly string[],
): Promise<Row[]> {
  const own = wanted.filter((name) => !next.some(({ as }) => as === name));
  const fields = [...new Set([...own, ...within, ...next.map(({ field }) => field)])];
  const rows = await fetcher.rows({ table, fields, where, orderBy: [...ascending(within), ...orderBy] });
  fetcher.rehearsal?.note("pair each row with the next");
  const sequenceOf = (row: Row | undefined): string | undefined => row && keyText(valuesOf(row, within));
  return rows.map((row, i) => {
    const following = sequenceOf(rows[i + 1]) === sequenceOf(row) ? rows[i + 1] : undefined;
    const copy = { ...row };
    for (const { field, as } of next) setField(copy, as, following?.[field] ?? null);
    return copy;
  });
}
