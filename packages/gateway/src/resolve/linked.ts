import type { Key, Order, Predicate, Row, Step } from "@metamaps/core";
import {
  ALWAYS,
  and,
  append,
  fieldsOf,
  flip,
  followFrom,
  isIn,
  keysIn,
  keyText,
  not,
  related,
  rowTest,
} from "@metamaps/core/internal";
import type { Relationship, RowType } from "../schema/model.ts";
import type { Reading } from "./reading.ts";

// A source may answer a read of this size in one round trip, where it would open a cursor for a larger one.
const USUAL_ROWS = 50_000;

/** Rows of one type, all of whose related rows are read together. */
export interface Parents {
  readonly type: RowType;
  readonly rows: readonly Row[];
}

export interface Wanted {
  readonly path: readonly string[];
  readonly fields: readonly string[];
  readonly where: Predicate;
  /** Only the first rows for each parent are needed. More may come. */
  readonly first?:
    | { readonly count: number; readonly order: readonly Order[]; readonly nullsFirst: readonly string[] }
    | undefined;
}

/** The fields of its own row that a relationship reads. */
export function linkFields({ link, nearWhere }: Relationship): string[] {
  return [...link.near, ...fieldsOf(nearWhere)];
}

/** For each parent, the keys that it leads to. */
export function keysOf({ type, rows }: Parents, { link, nearWhere }: Relationship): Key[][] {
  const isLinked = rowTest(type.table, nearWhere);
  return rows.map((row) => (isLinked(row) ? keysIn(row, link.near, link.list === "near") : []));
}

export function readRoot(reading: Reading, { table }: RowType, wanted: Wanted): Promise<Row[]> {
  return read(reading, { table, fields: wanted.fields, where: wanted.where }, wanted, undefined);
}

/** For each parent, its related rows in no certain order. Parents with equal keys share one list. */
export async function readLinked(
  reading: Reading,
  parents: Parents,
  relationship: Relationship,
  wanted: Wanted,
): Promise<Row[][]> {
  const { target, link, farWhere } = relationship;
  const keys = keysOf(parents, relationship);
  const fields = [...new Set([...wanted.fields, ...link.far])];
  const where = and([farWhere, wanted.where]);
  const byKey = new Map<string, Row[]>();
  if (link.via) {
    const pairs = await followed(reading, parents.type, relationship, keys.flat(), {
      ...wanted,
      fields,
      where,
    });
    reading.requireFew(pairs.length, wanted.path);
    for (const { from, row } of pairs) append(byKey, keyText(from), row);
  } else {
    const linked = and([isIn(target.table, link.far, keys.flat(), link.list === "far"), where]);
    const first = link.list ? undefined : wanted.first;
    for (const row of await read(
      reading,
      { table: target.table, fields, where: linked },
      { ...wanted, first },
      link.far,
    )) {
      for (const key of keysIn(row, link.far, link.list === "far")) append(byKey, keyText(key), row);
    }
  }
  const rowsAt = (key: Key): Row[] => byKey.get(keyText(key)) ?? [];
  return keys.map((own) =>
    own.length === 1 && !link.list ? rowsAt(own[0] ?? []) : [...new Set(own.flatMap(rowsAt))],
  );
}

async function followed(
  reading: Reading,
  parent: RowType,
  { target: { table }, link }: Relationship,
  keys: readonly Key[],
  { path, fields, where }: Wanted,
): Promise<{ from: Key; row: Row }[]> {
  const { fetcher } = reading;
  if (link.via?.from === "near")
    return followFrom(fetcher, parent.table, keys, { table, link, where }, fields);
  // The field to follow is on the far side, so its rows are found first, and followed back.
  const back = flip(link);
  const leadsHere = related(parent.table, back, isIn(parent.table, link.near, keys));
  const rows = await read(reading, { table, fields, where: and([leadsHere, where]) }, { path }, undefined);
  const byKey = new Map(
    rows.flatMap((row) => keysIn(row, link.far).map((key) => [keyText(key), row] as const)),
  );
  const farKeys = rows.flatMap((row) => keysIn(row, link.far));
  const pairs = await followFrom(fetcher, table, farKeys, { table: parent.table, link: back, where: ALWAYS });
  return pairs.flatMap((pair) => {
    const row = byKey.get(keyText(pair.from));
    return row ? keysIn(pair.row, link.near).map((from) => ({ from, row })) : [];
  });
}

async function read(
  reading: Reading,
  step: Step,
  { path, first }: Pick<Wanted, "path" | "first">,
  per: readonly string[] | undefined,
): Promise<Row[]> {
  const limit = Math.min(reading.mostRows + 1, (per ? undefined : first?.count) ?? Number.POSITIVE_INFINITY);
  const cut = first && {
    orderBy: first.order,
    ...(per && { limitPer: { fields: per, limit: first.count } }),
  };
  // Core puts nulls last. Where they are to come first, the rows with and without them are read apart.
  let wheres = [step.where ?? ALWAYS];
  for (const field of first?.nullsFirst ?? []) {
    const isNull: Predicate = { op: "null", field };
    wheres = wheres.flatMap((where) => [and([where, isNull]), and([where, not(isNull)])]);
  }
  let rows: Row[] = [];
  for (const where of wheres) {
    const upTo = (most: number): Promise<Row[]> =>
      reading.fetcher.rows({ ...step, ...cut, where, limit: most });
    let found = await upTo(Math.min(limit, USUAL_ROWS));
    if (found.length === USUAL_ROWS && limit > USUAL_ROWS) found = await upTo(limit);
    reading.requireFew(found.length, path);
    rows = rows.length > 0 ? rows.concat(found) : found;
  }
  return rows;
}
