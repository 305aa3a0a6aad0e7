import type { Field, Predicate, Related, Support, Table, Value } from "@metamaps/core";
import { fieldNotes, fieldOf, type Listing, notesOf } from "../../notes.ts";
import { canHold, comparesLikeCore, sortsLikeCore, toInput } from "../../query/inputs.ts";
import { own } from "./notes.ts";

/** Capitals outside ASCII whose lower case holds an ASCII letter, which `_ilike` may not know. */
const ODD_CAPITALS = { i: "\u0130", k: "\u212a" };

export function supports(predicate: Predicate, table: Table, listing: Listing): Support {
  const { comparable = [], isPostgres } = own(listing);
  const column = (name: string): Field | undefined =>
    comparable.includes(name) ? fieldOf(table, name) : undefined;
  const equality = (names: readonly string[]): Support => {
    const fields = names.map(column);
    if (!fields.every(comparesLikeCore)) return "none";
    const mayFoldCase = fields.some(
      (field) => field?.nativeType === "citext" || (field?.nativeType === "String" && !isPostgres),
    );
    return mayFoldCase ? "superset" : "exact";
  };
  switch (predicate.op) {
    case "and":
    case "or":
    case "not":
      return "exact";
    case "null":
      // A JSON field may hold JSON's own null.
      return column(predicate.field) && column(predicate.field)?.type !== "json" ? "exact" : "none";
    case "eq":
      return equality([predicate.field]);
    case "in":
      return equality(predicate.fields);
    case "lt":
    case "lte":
    case "gt":
    case "gte": {
      const field = column(predicate.field);
      return field && sortsLikeCore(field) && canHold(field, predicate.value) ? "exact" : "none";
    }
    case "contains": {
      const field = column(predicate.field);
      const isText =
        field && !fieldNotes(field).values && ["String", "citext"].includes(field.nativeType ?? "");
      return isText && isPostgres && canHold(field, predicate.value) ? "superset" : "none";
    }
    case "related":
      return relationshipFor(table, predicate) ? "exact" : "none";
    default:
      return "none";
  }
}

/** A `bool_exp`. Under `_not` each comparison also asks for a value, since SQL's null is neither true nor false. */
export function whereOf(predicate: Predicate, table: Table, isNegated = false): Value {
  const { isNull } = own(notesOf(table).root);
  const test = (name: string, operators: Record<string, Value>): Value => ({
    [name]: { ...operators, ...(isNegated && { [isNull]: false }) },
  });
  const input = (name: string, value: Value): Value => toInput(fieldOf(table, name), value);
  switch (predicate.op) {
    case "and":
      return predicate.of.length === 0
        ? {}
        : { _and: predicate.of.map((part) => whereOf(part, table, isNegated)) };
    case "or":
      return { _or: predicate.of.map((part) => whereOf(part, table, isNegated)) };
    case "not":
      return { _not: whereOf(predicate.of, table, true) };
    case "null":
      return { [predicate.field]: { [isNull]: true } };
    case "in": {
      const { fields, values, from } = predicate;
      const [first = ""] = fields;
      const keys = values.filter(
        (key) => from || fields.every((name, i) => canHold(fieldOf(table, name), key[i] ?? null)),
      );
      if (fields.length === 1 || keys.length === 0)
        return test(first, { _in: keys.map(([value = null]) => input(first, value)) });
      return {
        _or: keys.map((key) =>
          Object.assign({}, ...fields.map((name, i) => test(name, { _eq: input(name, key[i] ?? null) }))),
        ),
      };
    }
    case "contains": {
      const { field, value } = predicate;
      const odd = Object.entries(ODD_CAPITALS).filter(([letter]) => value.includes(letter));
      const like = test(field, { _ilike: `%${loosePattern(value)}%` });
      return odd.length === 0
        ? like
        : { _or: [like, ...odd.map(([, capital]) => test(field, { _like: `%${capital}%` }))] };
    }
    case "related":
      return { [relationshipFor(table, predicate) ?? ""]: whereOf(predicate.where, predicate.table) };
    case "eq":
    case "lt":
    case "lte":
    case "gt":
    case "gte": {
      const { op, field, value } = predicate;
      return test(
        field,
        canHold(fieldOf(table, field), value) ? { [`_${op}`]: input(field, value) } : { _in: [] },
      );
    }
    default:
      throw new TypeError(`Hasura has no test for "${predicate.op}".`);
  }
}

/** How the database folds letters outside ASCII depends on its locale, so any character may stand for them. */
function loosePattern(text: string): string {
  return text.replace(/[%_\\]|\P{ASCII}/gu, (character) => {
    if ("%_\\".includes(character)) return `\\${character}`;
    if (character === "\u0307") return "%";
    return character.toUpperCase() === character ? character : "_";
  });
}

function relationshipFor(table: Table, { table: far, link }: Related): string | undefined {
  const { root, paths = [] } = notesOf(table);
  if (link.list || notesOf(far).root?.convention !== root?.convention) return undefined;
  const pairs = (near: readonly string[] = [], other: readonly string[] = []): string =>
    near
      .map((name, i) => `${name}=${other[i]}`)
      .sort()
      .join();
  return paths
    .filter((path) => path.table === notesOf(far).type && own(root).relationships?.includes(path.field))
    .find((path) =>
      link.via
        ? link.via.field === (link.via.from === "near" ? path.field : path.opposite)
        : pairs(path.near, path.far) === pairs(link.near, link.far),
    )?.field;
}
