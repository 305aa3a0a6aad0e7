import type { Order, Predicate, Query, Step, Table, Value } from "@metamaps/core";
import { type Nesting, nestingOf, pathOf } from "@metamaps/core/kit";
import { addressOf, fieldOf } from "../notes.ts";
import { groupStages, resultFields } from "./groups.ts";
import { type Bind, matchOf, type Stage } from "./match.ts";
import { spellingsOf } from "./spellings.ts";

/** A step as an aggregation pipeline in JSON, in which `{ "$param": N }` stands for a value. */
export function compile(step: Step): Query {
  const { table, fields, where, orderBy = [], limit, count, aggregate } = step;
  const params: Value[] = [];
  const bind: Bind = (value) => ({ $param: params.push(value) - 1 });
  const addresses = fields.map((name) => addressOf(fieldOf(table, name)));
  const stages: Stage[] = [
    ...documentsHolding(table, where, bind),
    ...nestingOf(table).flatMap(unwinding),
    ...(where ? [{ $match: matchOf(where, table, bind) }] : []),
    ...(aggregate ? groupStages(table, aggregate) : []),
    ...sorting(
      orderBy,
      (name) => (aggregate ? resultFields(step).get(name) : addressOf(fieldOf(table, name))) ?? "",
      aggregate ? [] : (table.key ?? []),
    ),
    ...(limit === undefined ? [] : [{ $limit: Math.max(1, limit) }]),
  ];
  if (count) stages.push({ $count: "f0" });
  else if (!aggregate && fields.length > 0 && !addresses.includes(undefined))
    stages.push({
      $project: {
        ...(!addresses.some((address) => /^_id(\.|$)/.test(address ?? "")) && { _id: 0 }),
        ...Object.fromEntries(addresses.map((address) => [address, 1])),
      },
    });
  return { language: "mongodb", text: JSON.stringify(stages), params };
}

/** A test after `$unwind` can use no index, so the documents that could hold such a row are picked first. */
function documentsHolding(table: Table, where: Predicate | undefined, bind: Bind): Stage[] {
  const nesting = nestingOf(table);
  const tests = nesting.length === 0 || !where ? [] : where.op === "and" ? where.of : [where];
  const choices = tests.flatMap((test): [string, readonly Value[]][] => {
    if (test.op === "eq") return [[test.field, [test.value]]];
    return test.op === "in"
      ? test.fields.map((name, i) => [name, test.values.map((key) => key[i] ?? null)])
      : [];
  });
  const matches = choices.flatMap(([name, values]): Stage[] => {
    const field = fieldOf(table, name);
    if (!field || nesting.some(({ position }) => position === name)) return [];
    const inherited = Object.hasOwn(nesting[0]?.inherits ?? {}, name)
      ? nesting[0]?.inherits[name]
      : undefined;
    if (!inherited && Object.hasOwn(nesting.at(-1)?.inherits ?? {}, name)) return [];
    const path = inherited ?? [...nesting.flatMap(({ at }) => at), ...pathOf(field)];
    return [{ [path.join(".")]: { $in: bind(values.flatMap((value) => spellingsOf(field, value))) } }];
  });
  return matches.length > 0 ? [{ $match: { $and: matches } }] : [];
}

/** Each document in a list, with its place and what it takes from its parent. */
function unwinding({ at, position, inherits }: Nesting): Stage[] {
  const inherited = Object.entries(inherits);
  const taken = inherited.map(([name], i) => [name, `$p${i}`]);
  return [
    {
      $project: {
        item: `$${at.join(".")}`,
        ...Object.fromEntries(inherited.map(([, path], i) => [`p${i}`, `$${path.join(".")}`])),
      },
    },
    { $unwind: { path: "$item", includeArrayIndex: "place" } },
    { $match: { $expr: { $eq: [{ $type: "$item" }, "object"] } } },
    {
      $replaceWith: {
        $mergeObjects: ["$item", Object.fromEntries([...taken, [position, { $ifNull: ["$place", 0] }]])],
      },
    },
  ];
}

/** MongoDB puts nulls first, so a rising order goes by "is null" before each field that may be. */
function sorting(
  orderBy: readonly Order[],
  address: (field: string) => string,
  neverNull: readonly string[],
): Stage[] {
  const [flags, order]: [Stage, Stage] = [{}, {}];
  for (const [i, { field, direction }] of orderBy.entries()) {
    if (Object.hasOwn(order, address(field))) continue;
    if (direction === "asc" && !neverNull.includes(field)) {
      flags[`_isNull${i}`] = { $eq: [{ $ifNull: [`$${address(field)}`, null] }, null] };
      order[`_isNull${i}`] = 1;
    }
    order[address(field)] = direction === "asc" ? 1 : -1;
  }
  return [
    ...(Object.keys(flags).length > 0 ? [{ $addFields: flags }] : []),
    ...(orderBy.length > 0 ? [{ $sort: order }] : []),
  ];
}
