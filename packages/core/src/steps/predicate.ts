import type { Table } from "../catalog/catalog.ts";
import { domainOf, findField } from "../catalog/table.ts";
import { keyText, valueText } from "../values/compare.ts";
import { hasManySpellings, normalForm } from "../values/domain.ts";
import { encodeValue } from "../values/encode.ts";
import { append } from "../values/lists.ts";
import { type Key, type Row, type Value, valuesOf } from "../values/value.ts";
import { fitsDomain } from "./given-values.ts";
import { isStandIn } from "./stand-in.ts";
import type { Link, Open, Predicate, Related } from "./step.ts";

// These constructors simplify as they build, so no adapter ever sees an empty list or an empty `and`.

export const ALWAYS: Predicate = { op: "and", of: [] };
export const NEVER: Predicate = { op: "or", of: [] };

export function isAlways(predicate: Predicate): boolean {
  return predicate.op === "and" && predicate.of.length === 0;
}

export function isNever(predicate: Predicate): boolean {
  return predicate.op === "or" && predicate.of.length === 0;
}

export function isOpen(test: Predicate | Open): boolean {
  return test.op === "open";
}

export function and(parts: readonly (Predicate | undefined)[]): Predicate {
  const of = parts.flatMap((part) => conjuncts(part));
  return of.find(isNever) ?? (of.length === 1 && of[0] ? of[0] : { op: "and", of });
}

export function or(parts: readonly Predicate[]): Predicate {
  const of = parts.flatMap((part) => (part.op === "or" ? part.of : [part]));
  return of.find(isAlways) ?? (of.length === 1 && of[0] ? of[0] : { op: "or", of });
}

export function not(of: Predicate): Predicate {
  if (isAlways(of)) return NEVER;
  if (of.op === "not") return of.of;
  return isNever(of) ? ALWAYS : { op: "not", of };
}

export function related(table: Table, link: Link, where: Predicate): Predicate {
  return isNever(where) ? NEVER : { op: "related", table, link, where };
}

export function conjuncts(predicate: Predicate | undefined): readonly Predicate[] {
  if (!predicate) return [];
  return predicate.op === "and" ? predicate.of : [predicate];
}

/** The fields equal one of the keys. Each key is respelled in the fields' own types, and dropped if it cannot be. */
export function isIn(
  table: Table,
  fields: readonly string[],
  keys: readonly Key[],
  isList = false,
): Predicate {
  const unknown = keys.find(([first]) => isStandIn(first))?.filter(isStandIn);
  if (unknown?.length === fields.length) {
    const from = { node: unknown[0]?.table ?? "", fields: unknown.map(({ field }) => field) };
    const values = [from.fields.map((field) => `<${from.node}.${field}>`)];
    return { op: isList ? "overlaps" : "in", fields, values, from };
  }
  const targets = fields.map((name) => findField(table, name));
  const respell = (value: Value, i: number): Value => {
    const target = targets[i];
    if (value === null || isList || !target) return value;
    const respelled = encodeValue(target.type, value);
    const isSame = respelled === value || valueText(respelled) === valueText(value);
    return isSame && (target.loose || fitsDomain(target, respelled)) ? respelled : null;
  };
  const values = distinctKeys(keys)
    .map((key) => key.map(respell))
    .filter((key) => !key.includes(null));
  return values.length > 0 ? { op: isList ? "overlaps" : "in", fields, values } : NEVER;
}

/** Like `isIn`, except that a null in a key asks for a null. Keys with nulls in the same places share one list. */
export function hasKey(table: Table, fields: readonly string[], keys: readonly Key[]): Predicate {
  const byNulls = new Map<string, Key[]>();
  for (const key of keys) append(byNulls, key.map((value) => Number(value === null)).join(""), key);
  const tests = [...byNulls].map(([nulls, alike]) => {
    const isNull = (_: unknown, i: number): boolean => nulls[i] === "1";
    const isFilled = (_: unknown, i: number): boolean => nulls[i] !== "1";
    const filled = fields.filter(isFilled);
    const values = alike.map((key) => key.filter(isFilled));
    return and([
      filled.length > 0 ? isIn(table, filled, values) : ALWAYS,
      ...fields.filter(isNull).map((field): Predicate => ({ op: "null", field })),
    ]);
  });
  return or(tests);
}

/** The field equals one of the values that a person gave, however they spelled it. A null asks for a null. */
export function isOneOf(table: Table, field: string, values: readonly Value[]): Predicate {
  const domain = domainOf(table, field);
  if (hasManySpellings(domain))
    return or(values.map((value) => (value === null ? { op: "null", field } : { op: "eq", field, value })));
  const keys = values.map((value) => [normalForm(domain, value) ?? value]);
  return hasKey(table, [field], keys);
}

/** Like `hasKey`, for the keys of rows that were read from the table. None is dropped, not even a zero date that fits no type. */
export function hasOwnKey(table: Table, fields: readonly string[], rows: readonly Row[]): Predicate {
  const loose = { ...table, fields: table.fields.map((field) => ({ ...field, loose: true })) };
  const keys = rows.map((row) => valuesOf(row, fields));
  return hasKey(loose, fields, keys);
}

/** The keys that a row refers to: none for a null, several for a list. */
export function keysIn(row: Row, fields: readonly string[], isList = false): Key[] {
  const values = valuesOf(row, fields);
  if (!isList || isStandIn(values[0])) return values.includes(null) ? [] : [values];
  const items: readonly Value[] = Array.isArray(values[0]) ? values[0] : [];
  return items.filter((item) => item !== null).map((item) => [item]);
}

/** The keys that any of the rows refers to. A loop, because `flatMap` is several times slower. */
export function keysOfRows(rows: readonly Row[], fields: readonly string[], isList = false): Key[] {
  const keys: Key[] = [];
  for (const row of rows) for (const key of keysIn(row, fields, isList)) keys.push(key);
  return keys;
}

export function distinctKeys(keys: readonly Key[]): Key[] {
  const seen = new Map<string, Key>();
  for (const key of keys) seen.set(keyText(key), key);
  return [...seen.values()];
}

export function flip({ near, far, list, via }: Link): Link {
  const other = { near: "far", far: "near" } as const;
  return {
    near: far,
    far: near,
    ...(list && { list: other[list] }),
    ...(via && { via: { ...via, from: other[via.from] } }),
  };
}

/** The tests under a predicate's `and`, `or` and `not`. It does not enter `related`. */
export function leavesOf(predicate: Predicate): Predicate[] {
  if (predicate.op === "not") return leavesOf(predicate.of);
  return predicate.op === "and" || predicate.op === "or" ? predicate.of.flatMap(leavesOf) : [predicate];
}

export function mapLeaves(predicate: Predicate, replace: (leaf: Predicate) => Predicate): Predicate {
  if (predicate.op === "not") return not(mapLeaves(predicate.of, replace));
  if (predicate.op !== "and" && predicate.op !== "or") return replace(predicate);
  return (predicate.op === "and" ? and : or)(predicate.of.map((part) => mapLeaves(part, replace)));
}

/** Replaces each `related` test, one after another. */
export async function replaceRelated(
  predicate: Predicate,
  replace: (test: Related) => Promise<Predicate>,
): Promise<Predicate> {
  const replaced = new Map<Predicate, Predicate>();
  for (const leaf of leavesOf(predicate)) if (leaf.op === "related") replaced.set(leaf, await replace(leaf));
  return replaced.size > 0 ? mapLeaves(predicate, (leaf) => replaced.get(leaf) ?? leaf) : predicate;
}

/** The fields of its own table that a predicate reads. */
export function fieldsOf(predicate: Predicate): string[] {
  return leavesOf(predicate).flatMap((leaf) => {
    if (leaf.op === "related") return leaf.link.near;
    return "fields" in leaf ? leaf.fields : "field" in leaf ? [leaf.field] : [];
  });
}

/** The same test of a table whose fields have other names. */
export function renameFields(predicate: Predicate, rename: (field: string) => string): Predicate {
  return mapLeaves(predicate, (leaf) => {
    if (leaf.op === "related") return { ...leaf, link: { ...leaf.link, near: leaf.link.near.map(rename) } };
    if ("fields" in leaf) return { ...leaf, fields: leaf.fields.map(rename) };
    return "field" in leaf ? { ...leaf, field: rename(leaf.field) } : leaf;
  });
}
