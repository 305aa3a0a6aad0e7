import type { Field, Table } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { ALWAYS, and, fieldsOf, hasOwnKey } from "../steps/predicate.ts";
import type { Predicate } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { append, chunks } from "../values/lists.ts";
import { type Row, valuesOf } from "../values/value.ts";
import { type Knot, type Member, rowKnots, tableGroups, tiesWithin } from "./order.ts";
import type { Share, Subset } from "./subset.ts";

const KEYS_AT_ONCE = 5000;
/** Rows of tables in a cycle are held until they are in order. */
const ROWS_HELD = 2000;

/** Whole rows of one table. */
export interface Batch {
  readonly table: Table;
  /** The table's fields, with the types in which they were read. */
  readonly fields: readonly Field[];
  readonly rows: readonly Row[];
}

/** What a format writes, in the order of loading. */
export type Load =
  | { readonly kind: "rows"; readonly batch: Batch }
  /** These refer to each other, so no one of them can go first. */
  | { readonly kind: "together"; readonly batches: readonly Batch[] }
  /** Sets references that were left null in a row that is in already. */
  | { readonly kind: "mend"; readonly batch: Batch; readonly names: readonly string[] };

export interface Copying {
  readonly fetcher: Fetcher;
  readonly subset: Subset;
  /** The type in which to read a field that no test and no join looks at. */
  readonly retype: (table: Table, field: Field) => Field;
  /** The door: every row passes it. */
  readonly disclose: (table: Table, row: Row) => Row;
  readonly checksEachRow: boolean;
}

/** Reads the chosen rows again, whole, a page at a time. */
export async function* loadsOf(copying: Copying): AsyncGenerator<Load> {
  const { subset, disclose } = copying;
  for (const group of tableGroups(subset)) {
    if (tiesWithin(subset, group).length === 0) {
      for await (const batch of readShare(copying, group[0] as Share))
        yield {
          kind: "rows",
          batch: { ...batch, rows: batch.rows.map((row) => disclose(batch.table, row)) },
        };
      continue;
    }
    let [knots, size]: [Knot[], number] = [[], 0];
    for (const knot of rowKnots(subset, group, copying.checksEachRow)) {
      knots.push(knot);
      size += knot.parts.reduce((sum, part) => sum + part.length, 0);
      if (size < ROWS_HELD) continue;
      yield* loadKnots(copying, knots);
      [knots, size] = [[], 0];
    }
    yield* loadKnots(copying, knots);
  }
}

/** A share's rows as the source has them: those of some members, or all. */
export async function* readShare(
  { fetcher, subset, retype }: Pick<Copying, "fetcher" | "subset" | "retype">,
  share: Share,
  members?: readonly Row[],
): AsyncGenerator<Batch> {
  const { table, identity, isKeyed } = share;
  const test = isKeyed ? ALWAYS : subset.testOf(table);
  const tested = [...share.fields, ...fieldsOf(test)];
  const fields = table.fields.map((field) => (tested.includes(field.name) ? field : retype(table, field)));
  const retyped = fields.some((field, i) => field !== table.fields[i]) ? { ...table, fields } : table;
  const names = [...new Set([...fields.map(({ name }) => name), ...share.fields])];
  const wanted = members ?? (isKeyed && !subset.isWhole(table) ? [...share.rows.values()] : undefined);
  let count = 0;
  for (const some of wanted ? chunks(wanted, KEYS_AT_ONCE) : [undefined]) {
    const where: Predicate = and([some && hasOwnKey(table, identity, some), test]);
    for await (const rows of fetcher.pages({ table: retyped, fields: names, where })) {
      count += rows.length;
      if (rows.length > 0) yield { table, fields, rows };
    }
  }
  if (count < (wanted?.length ?? share.rows.size))
    throw new MetaMapsError(
      "unknown-row",
      `Some rows of ${quote(table.name)} could not be read a second time.`,
      {
        hint: "If they were deleted meanwhile, extract again.",
      },
    );
}

async function* loadKnots(copying: Copying, knots: readonly Knot[]): AsyncGenerator<Load> {
  const wanted = new Map<Share, Row[]>();
  for (const { share, row } of knots.flatMap(({ parts }) => parts.flat())) append(wanted, share, row);
  const whole = new Map<Row | undefined, Row[]>();
  const shapes = new Map<Share, Batch["fields"]>();
  for (const [share, members] of wanted) {
    for await (const { fields, rows } of readShare(copying, share, members)) {
      shapes.set(share, fields);
      for (const row of rows)
        append(
          whole,
          share.rows.get(keyText(valuesOf(row, share.identity))),
          copying.disclose(share.table, row),
        );
    }
  }
  /** Members that follow each other in one table make one batch. */
  const batchesOf = (members: readonly Member[], waiting?: Knot["waiting"], into: Batch[] = []): Batch[] => {
    for (const member of members) {
      const { table } = member.share;
      if (into.at(-1)?.table !== table)
        into.push({ table, fields: shapes.get(member.share) ?? [], rows: [] });
      const nulls = waiting?.get(member)?.map((field) => [field, null]);
      for (const row of whole.get(member.row) ?? [])
        ((into.at(-1) as Batch).rows as Row[]).push(nulls ? { ...row, ...Object.fromEntries(nulls) } : row);
    }
    return into;
  };

  const inOrder: Batch[] = [];
  const flush = (): Load[] => inOrder.splice(0).map((batch) => ({ kind: "rows", batch }));
  const shares = [...wanted.keys()];
  for (const { parts, waiting } of knots) {
    for (const part of parts) {
      if (part.length === 1) batchesOf(part, waiting, inOrder);
      else {
        yield* flush();
        const byTable = part.toSorted((a, b) => shares.indexOf(a.share) - shares.indexOf(b.share));
        yield { kind: "together", batches: batchesOf(byTable, waiting) };
      }
    }
    if (waiting.size > 0) yield* flush();
    for (const [member, names] of waiting)
      for (const batch of batchesOf([member])) yield { kind: "mend", batch, names };
  }
  yield* flush();
}
