import type { Table } from "../catalog/catalog.ts";
import { ALWAYS, flip, keysIn, keysOfRows } from "../steps/predicate.ts";
import { holdsStandIns } from "../steps/stand-in.ts";
import type { Hop } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import type { Key, Row } from "../values/value.ts";
import type { Fetching } from "./fetching.ts";
import { followFrom } from "./follow.ts";

export type Matches = (near: Row) => readonly Row[];

/** For rows at hand at both ends of a hop, finds the far rows that a near row links to, each once. */
export async function matchRows(
  fetcher: Fetching,
  near: { readonly table: Table; readonly rows: readonly Row[] },
  { table, link }: Omit<Hop, "where">,
  farRows: readonly Row[],
): Promise<Matches> {
  const find = indexRows(farRows, link.far, link.list === "far");
  if (!link.via) return (row) => find(keysIn(row, link.near, link.list === "near"));

  const farKeys = new Map<string, Key[]>();
  if (link.via.from === "near") {
    const keys = farRows.length > 0 ? keysOfRows(near.rows, link.near) : [];
    for (const { from, row } of await followFrom(fetcher, near.table, keys, { table, link, where: ALWAYS }))
      for (const key of keysIn(row, link.far)) append(farKeys, keyText(from), key);
  } else {
    const keys = near.rows.length > 0 ? keysOfRows(farRows, link.far) : [];
    const back = { table: near.table, link: flip(link), where: ALWAYS };
    for (const { from, row } of await followFrom(fetcher, table, keys, back))
      for (const key of keysIn(row, link.near)) append(farKeys, keyText(key), from);
  }
  return (row) => find(keysIn(row, link.near).flatMap((key) => farKeys.get(keyText(key)) ?? []));
}

/** Returns a function that finds the rows whose fields equal any of the given keys, each once. */
export function indexRows(
  rows: readonly Row[],
  fields: readonly string[],
  isList = false,
): (keys: readonly Key[]) => readonly Row[] {
  if (holdsStandIns(rows)) return () => rows;
  const index = new Map<string, Row[]>();
  for (const row of rows) for (const key of keysIn(row, fields, isList)) append(index, keyText(key), row);
  return (keys) =>
    keys.length === 1 && keys[0] && !isList
      ? (index.get(keyText(keys[0])) ?? [])
      : [...new Set(keys.flatMap((key) => index.get(keyText(key)) ?? []))];
}
