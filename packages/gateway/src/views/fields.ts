import type { Path } from "@metamaps/core";
import { graphqlName, type Namespace, type NodeType, quote } from "@metamaps/core/internal";
import { astFromValue, type GraphQLInputType, type GraphQLSchema, print, type ValueNode } from "graphql";
import type { Input } from "../query/parts.ts";
import { isEmpty } from "../query/where.ts";
import { columnName, type RowType } from "../schema/model.ts";
import { Conditions } from "./conditions.ts";
import { type Links, type Stride, unprintable } from "./links.ts";
import { aggregateOf, functionOf, singleStrides, stridesOf, type ViewMeasure } from "./measures.ts";

/** Writes single fields of a document, with their arguments. */
export class Fields {
  readonly #schema: GraphQLSchema;
  readonly #links: Links;

  constructor(schema: GraphQLSchema, links: Links) {
    this.#schema = schema;
    this.#links = links;
  }

  list(name: string, type: RowType, where: Input, more: readonly string[] = []): string {
    const args = [...(isEmpty(where) ? [] : [`where: ${this.#literal(where, type)}`]), ...more];
    return args.length > 0 ? `${name}(${args.join(", ")})` : name;
  }

  /** The arguments that take a type's first rows. */
  cut({ table, cut, order }: NodeType, measures: readonly ViewMeasure[], path: Path): string[] {
    if (!cut) return [];
    const type = this.#links.typeOf(table);
    const { offset, limit } = cut;
    const distinctOn = [...new Set(cut.distinctOn)];
    const isLed =
      order.slice(0, distinctOn.length).filter(({ field }) => distinctOn.includes(field)).length ===
      distinctOn.length;
    if (
      (!isLed && (offset > 0 || limit !== undefined)) ||
      measures.some(({ as = "" }) => distinctOn.includes(as))
    )
      throw unprintable(
        [...path, "distinctOn"],
        "Hasura's dialect takes distinct rows only by the first columns of their order",
      );
    const first = isLed ? [] : distinctOn.map((field) => ({ field, direction: "asc", nullsFirst: false }));
    const terms = [...first, ...order].map(({ field, direction, nullsFirst }) => {
      const usual = direction === "asc" ? !nullsFirst : nullsFirst;
      const word = usual ? direction : `${direction}_nulls_${nullsFirst ? "first" : "last"}`;
      const measure = measures.find(({ as }) => as === field);
      const keys = measure ? this.#orderKeys(type, measure, [...path, "orderBy"]) : [columnName(type, field)];
      return keys.reduceRight((inner, key) => `{${key}: ${inner}}`, word);
    });
    return [
      `order_by: [${terms.join(", ")}]`,
      ...(distinctOn.length > 0
        ? [`distinct_on: [${distinctOn.map((field) => columnName(type, field))}]`]
        : []),
      ...(offset > 0 ? [`offset: ${offset}`] : []),
      ...(limit === undefined ? [] : [`limit: ${limit}`]),
    ];
  }

  /** A field under the measure's name, which holds it. */
  measure(type: RowType, measure: ViewMeasure, names: Namespace, path: Path): string {
    const alias = names.claim([graphqlName(measure.as ?? "")]);
    const { leading, last } = this.#split(type, measure, path);
    const within = (inner: string): string => leading.reduceRight((text, key) => `${key} { ${text} }`, inner);
    if (last !== undefined) return `${alias}: ${within(last)}`;
    const { strides, columns, isDistinct, field } = aggregateOf(
      this.#links,
      type,
      measure,
      path,
      leading.length,
    );
    const { name, target } = (strides[0] as Stride).relationship;
    const counted = columns.length > 0 ? `count(columns: [${columns}], distinct: ${isDistinct})` : "count";
    const figure = field ? `${functionOf(measure)} { ${columns} }` : counted;
    const where = new Conditions(this.#links, path).onward(strides);
    return `${alias}: ${within(`${this.list(`${name}_aggregate`, target, where)} { aggregate { ${figure} } }`)}`;
  }

  #orderKeys(type: RowType, measure: ViewMeasure, path: Path): string[] {
    const { leading, last } = this.#split(type, measure, path);
    if (last !== undefined) return [...leading, last];
    const { strides, columns, field } = aggregateOf(this.#links, type, measure, path, leading.length);
    const { relationship, where = {} } = strides[0] as Stride;
    // Under a row that is not there, Hasura's count is null, and a view's 0.
    if (strides.length > 1 || !isEmpty(where) || (!field && columns.length + leading.length > 0))
      throw unprintable(path, `Hasura's dialect cannot sort by ${quote(measure.as)}`);
    return [
      ...leading,
      `${relationship.name}_aggregate`,
      ...(field ? [functionOf(measure), ...columns] : ["count"]),
    ];
  }

  /** The object relationships that a measure sets out by, and its column if it is just the value at their end. */
  #split(type: RowType, measure: ViewMeasure, path: Path): { leading: string[]; last: string | undefined } {
    const strides = stridesOf(this.#links, type, measure, path);
    const isValue = singleStrides(strides) === strides.length && ["min", "max"].includes(measure.op);
    const single = strides.slice(
      0,
      isValue ? undefined : Math.min(singleStrides(strides), strides.length - 1),
    );
    const end = (strides.at(-1) as Stride).relationship.target;
    return {
      leading: single.map(({ relationship }) => relationship.name),
      last: isValue ? columnName(end, measure.field ?? "") : undefined,
    };
  }

  #literal(where: Input, { name }: RowType): string {
    try {
      return print(
        astFromValue(where, this.#schema.getType(`${name}_bool_exp`) as GraphQLInputType) as ValueNode,
      );
    } catch (error) {
      throw unprintable(["filters"], `A value does not fit its field (${(error as Error).message})`);
    }
  }
}
