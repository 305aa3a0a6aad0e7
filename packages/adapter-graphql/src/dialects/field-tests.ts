import type { Field, Value } from "@metamaps/core";
import { longestPlainPart, portablePattern } from "@metamaps/core/kit";
import { type Clause, type FieldTest, UNSAID } from "@metamaps/http/internal";
import { fieldNotes } from "../notes.ts";
import { canHold, comparesLikeCore, isMoment, sortsLikeCore, toInput } from "../query/inputs.ts";
import type { Operator, Quirk, Template } from "./dialect.ts";
import { type FilterNotes, type Operators, operatorsOf } from "./notes.ts";
import { fill } from "./template.ts";

/** Where there is no `in`, so many values may go as an `or`. */
const MOST_ALTERNATIVES = 20;
const DAY_MS = 86_400_000;

/** The tests of one field, in a server's dialect. */
export class FieldTests {
  readonly #field: Field;
  readonly #filter: FilterNotes;
  readonly #operators: Operators;

  constructor(field: Field, filter: FilterNotes) {
    this.#field = field;
    this.#filter = filter;
    this.#operators = operatorsOf(filter, field.name);
  }

  clause(test: FieldTest): Clause<Template> {
    const field = this.#field;
    if (test.op === "null" || test.op === "notNull") {
      if (field.nullable === false) return { value: test.op === "notNull", isExact: true };
      // A JSON field may hold JSON's own null.
      return field.type === "json" ? UNSAID : this.#spell(test.op, null);
    }
    if (!comparesLikeCore(field)) return UNSAID;
    if ("pattern" in test) return this.#like(test.pattern, test.caseless, test.op === "notLike");
    if ("values" in test) return this.#among(test.values, test.op === "notIn", test.isStandIn);
    if (!("value" in test)) return UNSAID;
    return test.op === "eq" || test.op === "neq"
      ? this.#among([test.value], test.op === "neq")
      : this.#bound(test.op, test.value);
  }

  #among(given: readonly Value[], isNegated: boolean, isStandIn = false): Clause<Template> {
    const [field, operators] = [this.#field, this.#operators];
    if (!(operators.eq ?? operators.in) || this.#isLocalDate()) return UNSAID;
    const values = given
      .filter((value) => isStandIn || canHold(field, value))
      .map((value) => toInput(field, value));
    if (values.length === 0)
      return isNegated ? this.clause({ op: "notNull", field: field.name }) : { value: false, isExact: true };
    if (values.some((value) => this.#isReserved(value))) return UNSAID;
    const [one, many] = isNegated ? (["neq", "notIn"] as const) : (["eq", "in"] as const);
    const isExact = this.#isExactlyEqual();
    if (isNegated && !isExact) return UNSAID;
    if (operators[one] && values.length === 1 && !(isStandIn && operators[many]))
      return this.#spell(one, values[0] ?? null, isExact);
    if (operators[many]) return this.#spell(many, values, isExact);
    if (isNegated) return this.#not(this.#among(given, false, isStandIn));
    const { or } = this.#filter;
    if (!or || !this.#filter.and || values.length > MOST_ALTERNATIVES) return UNSAID;
    return { value: { [or]: values.map((value) => this.#spell("eq", value).value) }, isExact };
  }

  #bound(op: "lt" | "lte" | "gt" | "gte", value: Value): Clause<Template> {
    const field = this.#field;
    if (!sortsLikeCore(field) || !canHold(field, value)) return UNSAID;
    const isExact = !this.#has("nulls-compare") || field.nullable === false;
    if (!this.#isLocalDate()) return this.#spell(op, toInput(field, value), isExact);
    // Two days more cover any zone, and a time of day on the last day.
    const day = new Date(Date.parse(String(value).slice(0, 10)) + (op.startsWith("l") ? 2 : -2) * DAY_MS);
    return /^\d{4}-/.test(day.toJSON() ?? "") ? this.#spell(op, day.toJSON().slice(0, 10), false) : UNSAID;
  }

  #like(pattern: string, caseless: boolean, isNegated: boolean): Clause<Template> {
    const [field, operators] = [this.#field, this.#operators];
    if (fieldNotes(field).values || !["String", "citext"].includes(field.nativeType ?? "")) return UNSAID;
    if (!caseless && operators.like && this.#isExactlyEqual() && canHold(field, pattern)) {
      // PostgreSQL refuses a pattern that ends in its escape.
      const exact = this.#spell(
        "like",
        pattern.replace(/\\.|\\$/gsu, (pair) => (pair.length === 1 ? "\\\\" : pair)),
      );
      return isNegated ? this.#not(exact) : exact;
    }
    const part = longestPlainPart(pattern);
    if (isNegated || part === "") return UNSAID;
    if (operators.ilike) return this.#spell("ilike", portablePattern(pattern), false);
    return this.#isReserved(part) ? UNSAID : this.#spell("contains", part, false);
  }

  #spell(operator: Operator, value: Value, isExact = true): Clause<Template> {
    const template = this.#operators[operator];
    return template ? { value: fill(template, { field: this.#field.name, value }), isExact } : UNSAID;
  }

  /** Whether a null passes depends on the server, and the caller has it pass anyway. */
  #not({ value, isExact }: Clause<Template>): Clause<Template> {
    const { not } = this.#filter;
    return not && isExact && typeof value === "object" ? { value: { [not]: value }, isExact } : UNSAID;
  }

  /** A collation may take other text for equal. Only PostgreSQL has a search without case beside exact text. */
  #isExactlyEqual(): boolean {
    const { nativeType } = this.#field;
    if (nativeType !== "String") return nativeType !== "citext";
    return this.#has("exact-text") && (this.#operators.ilike ?? this.#operators.contains) !== undefined;
  }

  #isLocalDate(): boolean {
    return this.#has("local-dates") && isMoment(this.#field);
  }

  #isReserved(value: Value): boolean {
    const { reserved } = this.#filter;
    return reserved !== undefined && typeof value === "string" && new RegExp(reserved).test(value);
  }

  #has(quirk: Quirk): boolean {
    return this.#filter.quirks?.includes(quirk) ?? false;
  }
}
