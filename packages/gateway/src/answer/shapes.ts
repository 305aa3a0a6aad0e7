import type { Field, NestedQuery, Row, RowQuery, Value } from "@metamaps/core";
import { setField, sizeOf, unusedName } from "@metamaps/core/internal";
import {
  type Figure,
  isCut,
  namesTaken,
  type Part,
  type Reading,
  type Selection,
} from "../query/selection.ts";
import { scalarOf } from "../schema/scalars.ts";
import { valueAt } from "./json-path.ts";
import type { Spending } from "./spending.ts";

/** What one call brings to the making of its answer. */
export interface Call {
  readonly spending: Spending;
  /** The keys of each JSON path, in the order of `Shapes.paths`. */
  readonly paths: readonly (readonly string[])[];
  /** False once a value breaks its field's type, which graphql-js must then report. */
  isWellTyped: boolean;
}

/** From a row that core gave to a value of the answer. */
export type Shape = (row: Row, call: Call) => Value;

/** What the parts of one object need of its row. */
interface Needs {
  readonly fields: Set<string>;
  readonly nested: Record<string, NestedQuery>;
  /** Names that a nested query cannot have. */
  readonly taken: ReadonlySet<string>;
}

/** Turns an operation's parts into queries, and into functions that make its answer of their rows. */
export class Shapes {
  readonly paths: { readonly given: unknown; readonly place: readonly string[] }[] = [];
  readonly queries: Readonly<Record<string, RowQuery>>;
  /** It takes a row that holds each query's rows under that query's key. */
  readonly root: Shape;
  readonly #places: Reading["places"];
  readonly #utc: string | undefined;

  /** `utc` is written in place of the `Z` of a timestamp. */
  constructor(parts: readonly Part[], places: Reading["places"], utc: string | undefined) {
    this.#places = places;
    this.#utc = utc;
    const needs: Needs = { fields: new Set(), nested: {}, taken: new Set() };
    this.root = this.#ofRow(parts, needs, []);
    this.queries = needs.nested;
  }

  #ofRow(parts: readonly Part[], needs: Needs, path: readonly string[]): Shape {
    return objectOf(parts, (part) => {
      if (part.kind === "column") return this.#column(part, needs, path);
      const { selection } = part as Part & { kind: "rows" };
      return selection.shape === "aggregate"
        ? this.#aggregate(selection, needs)
        : this.#rows(selection, selection.parts, needs);
    });
  }

  #column({ key, field, jsonPath }: Part & { kind: "column" }, needs: Needs, path: readonly string[]): Shape {
    const { name } = field;
    needs.fields.add(name);
    const at =
      jsonPath === undefined ? -1 : this.paths.push({ given: jsonPath, place: [...path, key, "path"] }) - 1;
    const [isOfType, spell] = [typeTest(field), this.#speller(field)];
    return (row, call) => {
      const value = at < 0 ? (row[name] ?? null) : valueAt(row[name] ?? null, call.paths[at] ?? []);
      call.isWellTyped &&= isOfType(value);
      call.spending.bytes(sizeOf(value));
      return spell ? spell(value) : value;
    };
  }

  #rows(selection: Selection, parts: readonly Part[], parent: Needs): Shape {
    const { type, path, shape, choice } = selection;
    const needs: Needs = { fields: new Set(), nested: {}, taken: namesTaken(type, choice.measures) };
    const ofRow = this.#ofRow(parts, needs, path);
    const key = this.#ask(selection, { ...choice, fields: [...needs.fields], nested: needs.nested }, parent);
    return (row, call) => {
      const rows = row[key] as readonly Row[];
      const count = shape === "object" ? Math.min(rows.length, 1) : rows.length;
      call.spending.rows(count, count * parts.length, path);
      if (shape !== "object") return rows.map((inner) => ofRow(inner, call));
      return rows[0] ? ofRow(rows[0], call) : null;
    };
  }

  #aggregate(selection: Selection, parent: Needs): Shape {
    const { choice, path } = selection;
    const summary: Figure[] = [];
    let key = "";
    const shapeOf = (part: Part): Shape => {
      if (part.kind === "nodes") return this.#rows(selection, part.parts, parent);
      if (part.kind === "group") return objectOf(part.parts, shapeOf);
      const { figure, field } = part as Part & { kind: "figure" };
      const as = String(summary.length);
      summary.push({ ...figure, as });
      const spell = field && this.#speller(field);
      return (row, call) => {
        const value = (row[key] as readonly Row[])[0]?.[as] ?? null;
        call.spending.rows(0, 1, path);
        call.spending.bytes(sizeOf(value));
        return spell ? spell(value) : value;
      };
    };
    const shape = objectOf(selection.parts, shapeOf);
    // An order matters to a figure only where it chooses the rows.
    const rows = isCut(choice) ? choice : choice.where && { where: choice.where };
    if (summary.length > 0) key = this.#ask(selection, { ...rows, summary }, parent);
    return shape;
  }

  /** Adds a query for a selection, and gives the key under which its parent will hold the list of its rows. */
  #ask({ type, relationship, path }: Selection, own: Omit<RowQuery, "table">, parent: Needs): string {
    const key = unusedName(`#${Object.keys(parent.nested).length}`, parent.taken);
    const query = relationship ? { ...relationship.far, ...own, one: false } : { ...type.address, ...own };
    parent.nested[key] = query;
    this.#places.set(query, path);
    return key;
  }

  #speller({ type }: Field): ((value: Value) => Value) | undefined {
    const utc = this.#utc;
    if (utc === undefined || type !== "timestamptz") return undefined;
    return (value) => (typeof value === "string" ? value.replace(/(?<=\d)Z$/, utc) : value);
  }
}

function objectOf(parts: readonly Part[], shapeOf: (part: Part) => Shape): Shape {
  const members = parts.map((part) => ({
    key: part.key,
    shape: part.kind === "constant" ? (): Value => part.value : shapeOf(part),
  }));
  return (row, call) => {
    const object: Record<string, Value> = {};
    for (const { key, shape } of members) setField(object, key, shape(row, call));
    return object;
  };
}

/** Whether a value can go out as it is. A source may hold what its own schema rules out. */
function typeTest(field: Field): (value: Value) => boolean {
  const expected = { Int: "number", String: "string", Boolean: "boolean" }[scalarOf(field)];
  const mayBeNull = field.nullable !== false || field.type === "json";
  return (value) => (value === null ? mayBeNull : expected === undefined || typeof value === expected);
}
