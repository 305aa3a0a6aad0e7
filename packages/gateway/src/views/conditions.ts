import type { Comparisons, Condition, Field, Path, RelatedCondition, Value } from "@metamaps/core";
import { findField, isNumericType, quote } from "@metamaps/core/internal";
import { encodeValue } from "@metamaps/core/values";
import type { Input } from "../query/parts.ts";
import { allOf } from "../query/where.ts";
import { columnName, type RowType, TESTED_FUNCTIONS } from "../schema/model.ts";
import { operatorsOf, scalarOf } from "../schema/scalars.ts";
import { type Links, type Stride, unprintable } from "./links.ts";
import { aggregateOf, type ViewMeasure } from "./measures.ts";

const COUNTS: Field = { name: "count", type: "integer" };

/** Writes a view's conditions as `where`. They share a dialect, so only names and related rows are respelled. */
export class Conditions {
  readonly #links: Links;
  readonly #path: Path;

  constructor(links: Links, path: Path) {
    this.#links = links;
    this.#path = path;
  }

  /** `measures` are those that the condition may name. */
  of(
    type: RowType,
    condition: Condition = {},
    measures: readonly ViewMeasure[] = [],
    isNegated = false,
  ): Input {
    const inner = (part: unknown, turns = false): Input =>
      this.of(type, part as Condition, measures, isNegated !== turns);
    const parts = Object.entries(condition).map(([key, given]): Input => {
      const [measure, field] = [measures.find(({ as }) => as === key), findField(type.table, key)];
      if (measure) return this.#measured(type, measure, given as Comparisons, isNegated);
      if (Array.isArray(given)) return { [key]: given.map((part) => inner(part)) };
      if (key === "_not") return { _not: inner(given, true) };
      if (field) return { [columnName(type, key)]: this.#comparisons(field, given as Comparisons) };
      const { measure: figure, is, ...far } = given as RelatedCondition;
      if (figure && is) return this.#measured(type, { ...far, ...figure }, is, isNegated);
      return this.linked(this.#links.toRows(type, far, this.#path));
    });
    return allOf(parts);
  }

  /** Holds for a row from which the strides lead to a row that meets `end`. */
  linked(strides: readonly Stride[], end: Input = {}): Input {
    return strides[0] ? { [strides[0].relationship.name]: this.onward(strides, end) } : end;
  }

  /** What the rows of the first stride must meet for that. */
  onward([first, ...rest]: readonly Stride[], end: Input = {}): Input {
    const { relationship, where } = first as Stride;
    return allOf([this.of(relationship.target, where), this.linked(rest, end)]);
  }

  #measured(type: RowType, measure: ViewMeasure, is: Comparisons, isNegated: boolean): Input {
    const { strides, columns, isDistinct, field } = aggregateOf(this.#links, type, measure, this.#path);
    const [name, filter] = [`${strides[0]?.relationship.name}_aggregate`, this.onward(strides)];
    const test = (op: string, predicate: Input, rest: Input): Input => ({
      [name]: { [op]: { ...rest, ...(Object.keys(filter).length > 0 && { filter }), predicate } },
    });
    if (!field) {
      const counted = {
        ...(columns.length > 0 && { arguments: columns }),
        ...(isDistinct && { distinct: true }),
      };
      return test("count", this.#comparisons(COUNTS, is), counted);
    }
    const fits = (op: string): boolean =>
      op.startsWith("bool") ? field.type === "boolean" : isNumericType(field.type);
    const [op] =
      Object.entries(TESTED_FUNCTIONS).find(([own, meant]) => meant === measure.op && fits(own)) ?? [];
    if (op === undefined)
      throw unprintable(this.#path, `Hasura's dialect cannot test the ${measure.op} of ${quote(field.name)}`);
    const result: Field = { name: field.name, type: field.type === "boolean" ? "boolean" : "decimal" };
    const passes = test(op, this.#comparisons(result, is), { arguments: columns[0] });
    // In Hasura a test of a null is false, unless it asks for one. A view's may be unknown, which `_not` leaves out too.
    const ofNull = Object.entries(is).map(([operator, operand]) => {
      if (operator === "_is_null") return operand;
      return operator.endsWith("in") && operand.length === 0 ? operator === "_nin" : undefined;
    });
    const takesNull = isNegated ? !ofNull.includes(false) : ofNull.every(Boolean);
    return takesNull ? { _or: [passes, test(op, { _is_null: true }, { arguments: columns[0] })] } : passes;
  }

  #comparisons(field: Field, comparisons: Comparisons): Input {
    const { name, type } = field;
    const known: readonly string[] = operatorsOf(scalarOf(field));
    const entries = Object.entries(comparisons).map(([op, given]: [string, Value]) => {
      // graphql-js would leave out an operator that the input type lacks, and the query would return too many rows.
      if (!known.includes(op)) throw unprintable(this.#path, `The gateway has no ${op} for ${quote(name)}`);
      if (op === "_is_null" || op.endsWith("like")) return [op, given];
      if (op.endsWith("in")) return [op, (given as Value[]).map((item) => encodeValue(type, item))];
      const value = encodeValue(type, given);
      // A view may bound whole numbers by a fraction, which their scalar does not take.
      if (type !== "integer" || typeof value !== "number" || op.endsWith("eq")) return [op, value];
      return [op, (op === "_gte" || op === "_lt" ? Math.ceil : Math.floor)(value)];
    });
    return Object.fromEntries(entries);
  }
}
