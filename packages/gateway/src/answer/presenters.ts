import type { Field, NestedQuery, Row, RowQuery, Value } from "@metamaps/core";
import { setField, sizeOf, unusedName } from "@metamaps/core/internal";
import {
  type Figure,
  isCut,
  namesTaken,
  type Part,
  type RowsRequest,
  type Translation,
} from "../query/parts.ts";
import { scalarOf } from "../schema/scalars.ts";
import { valueAt } from "./json-path.ts";
import type { Spending } from "./spending.ts";

/** What one call brings to the making of its answer. */
export interface Call {
  readonly spending: Spending;
  /** The keys of each JSON path, in the order of `Presenters.paths`. */
  readonly paths: readonly (readonly string[])[];
  /** False once a value breaks its field's type, which graphql-js must then report. */
  isWellTyped: boolean;
}

/** From a row that core gave to a value of the answer. */
export type Presenter = (row: Row, call: Call) => Value;

/** What the parts of one object need of its row. */
interface Needs {
  readonly fields: Set<string>;
  readonly nested: Record<string, NestedQuery>;
  /** Names that a nested query cannot have. */
  readonly taken: ReadonlySet<string>;
}

/** Turns an operation's parts into queries, and into functions that make its answer of their rows. */
export class Presenters {
  readonly paths: { readonly given: unknown; readonly place: readonly string[] }[] = [];
  readonly queries: Readonly<Record<string, RowQuery>>;
  /** It takes a row that holds each query's rows under that query's key. */
  readonly root: Presenter;
  readonly #places: Translation["places"];
  readonly #utc: string | undefined;

  /** `utc` is written in place of the `Z` of a timestamp. */
  constructor(parts: readonly Part[], places: Translation["places"], utc: string | undefined) {
    this.#places = places;
    this.#utc = utc;
    const needs: Needs = { fields: new Set(), nested: {}, taken: new Set() };
    this.root = this.#ofRow(parts, needs, []);
    this.queries = needs.nested;
  }

  #ofRow(parts: readonly Part[], needs: Needs, path: readonly string[]): Presenter {
    return objectOf(parts, (part) => {
      if (part.kind === "column") return this.#column(part, needs, path);
      const { request } = part as Part & { kind: "rows" };
      return request.form === "aggregate"
        ? this.#aggregate(request, needs)
        : this.#rows(request, request.parts, needs);
    });
  }

  #column(
    { key, field, jsonPath }: Part & { kind: "column" },
    needs: Needs,
    path: readonly string[],
  ): Presenter {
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

  #rows(request: RowsRequest, parts: readonly Part[], parent: Needs): Presenter {
    const { type, path, form, choice } = request;
    const needs: Needs = { fields: new Set(), nested: {}, taken: namesTaken(type, choice.measures) };
    const ofRow = this.#ofRow(parts, needs, path);
    const key = this.#ask(request, { ...choice, fields: [...needs.fields], nested: needs.nested }, parent);
    return (row, call) => {
      const rows = row[key] as readonly Row[];
      const count = form === "object" ? Math.min(rows.length, 1) : rows.length;
      call.spending.rows(count, count * parts.length, path);
      if (form !== "object") return rows.map((inner) => ofRow(inner, call));
      return rows[0] ? ofRow(rows[0], call) : null;
    };
  }

  #aggregate(request: RowsRequest, parent: Needs): Presenter {
    const { choice, path } = request;
    const summary: Figure[] = [];
    let key = "";
    const presenterOf = (part: Part): Presenter => {
      if (part.kind === "nodes") return this.#rows(request, part.parts, parent);
      if (part.kind === "group") return objectOf(part.parts, presenterOf);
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
    const present = objectOf(request.parts, presenterOf);
    // An order matters to a figure only where it chooses the rows.
    const rows = isCut(choice) ? choice : choice.where && { where: choice.where };
    if (summary.length > 0) key = this.#ask(request, { ...rows, summary }, parent);
    return present;
  }

  /** Adds a query for a request, and gives the key under which its parent will hold the list of its rows. */
  #ask({ type, relationship, path }: RowsRequest, own: Omit<RowQuery, "table">, parent: Needs): string {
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

function objectOf(parts: readonly Part[], presenterOf: (part: Part) => Presenter): Presenter {
  const members = parts.map((part) => ({
    key: part.key,
    present: part.kind === "constant" ? (): Value => part.value : presenterOf(part),
  }));
  return (row, call) => {
    const object: Record<string, Value> = {};
    for (const { key, present } of members) setField(object, key, present(row, call));
    return object;
  };
}

/** Whether a value can go out as it is. A source may hold what its own schema rules out. */
function typeTest(field: Field): (value: Value) => boolean {
  const expected = { Int: "number", String: "string", Boolean: "boolean" }[scalarOf(field)];
  const mayBeNull = field.nullable !== false || field.type === "json";
  return (value) => (value === null ? mayBeNull : expected === undefined || typeof value === expected);
}
