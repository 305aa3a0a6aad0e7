import type { Field, Predicate, Support, Table, Value } from "@metamaps/core";
import { portablePattern } from "@metamaps/core/kit";
import { addressOf, fieldOf, notesOf } from "../notes.ts";
import { boundOf, holdsNumbers, spellingsOf } from "./spellings.ts";

export type Stage = Record<string, Value>;
/** Puts a value among the query's parameters, and gives what stands for it. */
export type Bind = (value: Value) => Value;

/** MongoDB tests each item of an array, where we test the value. */
const NO_ARRAY = { $not: { $type: "array" } };

const OPPOSITES = { lt: "$gte", lte: "$gt", gt: "$lte", gte: "$lt" };

export function supportOf(test: Predicate, table: Table): Support {
  const usable = (name: string): Field | undefined => {
    const field = fieldOf(table, name);
    const isCollated =
      notesOf(table).collation === "fixed" &&
      field?.nativeType !== "objectId" &&
      !holdsNumbers(field?.nativeType);
    return addressOf(field) !== undefined && !isCollated ? field : undefined;
  };
  switch (test.op) {
    case "and":
    case "or":
    case "not":
      return "exact";
    case "null":
      return addressOf(fieldOf(table, test.field)) === undefined ? "none" : "exact";
    case "eq":
      return hasFewSpellings(usable(test.field)) ? "exact" : "none";
    case "in":
      return test.fields.every((name) => hasFewSpellings(usable(name))) ? "exact" : "none";
    case "overlaps":
      return usable(test.fields[0] ?? "")?.native?.items ? "exact" : "none";
    case "lt":
    case "lte":
    case "gt":
    case "gte": {
      const field = usable(test.field);
      return field && boundOf(field, test.value) !== undefined ? "exact" : "none";
    }
    case "like":
    case "contains": {
      const field = usable(test.field);
      if (field?.nativeType !== "string" || field.type !== "text") return "none";
      return test.op === "like" && !test.caseless && test.pattern.isWellFormed() ? "exact" : "superset";
    }
    default:
      return "none";
  }
}

/** A time as text has many spellings, and a DBRef holds its id further down. */
export function hasFewSpellings(field: Field | undefined): boolean {
  const { type = "json", nativeType = "" } = field ?? {};
  const isTimeAsText = /^time/.test(type) && nativeType !== "date";
  return (
    !["json", "binary"].includes(type) &&
    !isTimeAsText &&
    !/dbRef|other|binData/.test(nativeType) &&
    !(type === "any" && nativeType.includes("date"))
  );
}

/** The document of a `$match`. MongoDB's logic has two values, as ours has. */
export function matchOf(test: Predicate, table: Table, bind: Bind): Stage {
  const at = (name: string): [string, Field] => [
    addressOf(fieldOf(table, name)) ?? "",
    fieldOf(table, name) as Field,
  ];
  const onValue = (name: string, operators: Stage): Stage => ({
    [at(name)[0]]: { ...operators, ...(name !== "_id" && NO_ARRAY) },
  });
  const among = (name: string, values: readonly Value[]): Stage => ({
    $in: bind(values.flatMap((value) => spellingsOf(at(name)[1], value))),
  });
  switch (test.op) {
    case "and":
    case "or":
      return { [`$${test.op}`]: test.of.map((part) => matchOf(part, table, bind)) };
    case "not":
      return { $nor: [matchOf(test.of, table, bind)] };
    case "null":
      return onValue(test.field, { $eq: null });
    case "eq":
      return onValue(test.field, among(test.field, [test.value]));
    case "overlaps":
      return {
        [at(test.fields[0] ?? "")[0]]: { $elemMatch: among(test.fields[0] ?? "", test.values.flat()) },
      };
    case "in": {
      const { fields, values } = test;
      const ofKeys = (keys: typeof values): Stage =>
        Object.assign(
          {},
          ...fields.map((name, i) =>
            onValue(
              name,
              among(
                name,
                keys.map((key) => key[i] ?? null),
              ),
            ),
          ),
        );
      return fields.length === 1 ? ofKeys(values) : { $or: values.map((key) => ofKeys([key])) };
    }
    case "like":
    case "contains": {
      const pattern = test.op === "like" ? test.pattern : `%${test.value.replace(/[%_\\]/g, "\\$&")}%`;
      const isExact = supportOf(test, table) === "exact";
      return onValue(test.field, {
        $regex: bind({
          $regex: regexOf(isExact ? pattern : portablePattern(pattern)),
          $options: isExact ? "s" : "is",
        }),
      });
    }
    case "related":
      throw new TypeError("MongoDB is not asked for related rows.");
    default: {
      const [address, field] = at(test.field);
      const bound = bind(boundOf(field, test.value) ?? null);
      return holdsNumbers(field.nativeType)
        ? numberRange(address, field, test.op, bound)
        : onValue(test.field, { [`$${test.op}`]: bound });
    }
  }
}

/**
 * Old documents often hold a number as text, which the sample may not have met. So a plain test, which an index can
 * serve, only drops the numbers on the wrong side, and an expression decides on the few documents that are left.
 */
function numberRange(
  address: string,
  { nativeType }: Field,
  op: keyof typeof OPPOSITES,
  bound: Value,
): Stage {
  const held = `$${address}`;
  const parsed = {
    $convert: { input: held, to: nativeType?.includes("decimal") ? "decimal" : "double", onError: null },
  };
  const number = { $cond: [{ $eq: [{ $type: held }, "string"] }, parsed, held] };
  // In an expression, every other type sorts below or above all numbers.
  const isNumber: Stage[] = [
    { $gte: [number, { $toDouble: "-Infinity" }] },
    { $lte: [number, { $toDouble: "Infinity" }] },
  ];
  return {
    [address]: { $not: { [OPPOSITES[op]]: bound }, $ne: null },
    $expr: { $and: [{ [`$${op}`]: [number, bound] }, ...isNumber] },
  };
}

function regexOf(pattern: string): string {
  const parts = Array.from(pattern.matchAll(/\\(.)|./gsu), ([token, escaped]) => {
    if (token === "%" || token === "_") return token === "%" ? ".*?" : ".";
    return (escaped ?? token).replace(
      /[^\w\u0080-\u{10ffff}]/u,
      (sign) => `\\x{${sign.charCodeAt(0).toString(16)}}`,
    );
  });
  return `^${parts.join("")}\\z`.replace(/^\^(\.\*\?)+|(\.\*\?)+\\z$/g, "");
}
