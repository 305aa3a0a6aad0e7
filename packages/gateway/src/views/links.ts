import {
  type Condition,
  type Linking,
  MetaMapsError,
  type Path,
  type Relation,
  type Table,
} from "@metamaps/core";
import { type CatalogLookup, isProblem, qualifiedName, quote } from "@metamaps/core/internal";
import { inverseOf, type Model, type Relationship, type RowType } from "../schema/model.ts";

/** One relationship on the way, with what the rows that it leads to must meet. */
export interface Stride {
  readonly relationship: Relationship;
  readonly where?: Condition | undefined;
}

type Named = { readonly table: string; readonly source?: string | undefined };

/** Finds the gateway's types and relationships behind the tables and joins of a view that is spelled out. */
export class Links {
  readonly #catalogs: CatalogLookup;
  readonly #types: ReadonlyMap<Table, RowType>;

  constructor(catalogs: CatalogLookup, model: Model) {
    this.#catalogs = catalogs;
    this.#types = new Map([...model.values()].map((type) => [type.table, type]));
  }

  typeOf(table: Table): RowType {
    return this.#named({ table: qualifiedName(table), source: table.source }, []);
  }

  /** To the rows that a condition or a measure names. */
  toRows(from: RowType, far: Named & Linking & Pick<Stride, "where">, path: Path): Stride[] {
    const strides = this.between(from, this.#named(far, [from]), far, path);
    return strides.with(-1, { ...(strides.at(-1) as Stride), where: far.where });
  }

  /** An edge's own `where` is part of its relation. */
  between(
    from: RowType,
    to: RowType,
    linking: Linking,
    path: Path,
    edge?: Pick<Relation, "where"> & { id: string },
  ): Stride[] {
    const find = (near: RowType, far: RowType, step: Linking, only?: Relation["where"]): Relationship => {
      const found = [...near.relationships.values()].find(
        (one) => one.target === far && isMeant(one, near === far, step, only),
      );
      if (found) return found;
      const what = edge ? `The edge ${quote(edge.id)}` : `The join to ${quote(far.table.name)}`;
      throw unprintable(path, `${what} follows no relation of the catalog`);
    };
    const strides: Stride[] = [];
    for (const step of [...(linking.path ?? []), undefined]) {
      const near = strides.at(-1)?.relationship.target ?? from;
      const given = typeof step === "string" ? { table: step } : step;
      const far = given ? this.#named(given, [near, to]) : to;
      const { through } = given ?? linking;
      const middle = through && this.#named(through, [near, far]);
      if (middle) {
        const back = find(middle, near, { on: through.from });
        strides.push({ relationship: inverseOf(back), where: through.where });
      }
      const relationship = middle
        ? find(middle, far, { on: through.to })
        : find(near, far, given ?? linking, given ? undefined : edge?.where);
      strides.push({ relationship, where: given?.where });
    }
    return strides;
  }

  #named({ table: name, source }: Named, beside: readonly RowType[]): RowType {
    const sources = [source, ...beside.map(({ table }) => table.source), undefined];
    const tables = sources.slice(source === undefined ? 1 : 0).map((one) => this.#catalogs.table(name, one));
    return this.#types.get(tables.find((table) => !isProblem(table)) as Table) as RowType;
  }
}

/** The same way from its other end. */
export function reversed(strides: readonly Stride[]): Stride[] {
  return strides
    .map(({ relationship }, i) => ({ relationship: inverseOf(relationship), where: strides[i - 1]?.where }))
    .reverse();
}

export function unprintable(path: Path, reason: string): MetaMapsError {
  return new MetaMapsError("unsupported", `${reason}, so the view cannot be printed as GraphQL.`, { path });
}

function isMeant(
  { relation, isForward }: Relationship,
  isToItself: boolean,
  linking: Linking,
  only: Relation["where"],
): boolean {
  const { name, via, aliases = [], fromFields, toFields, each = false, where } = relation;
  const named = linking.relation ?? linking.via;
  if (named !== undefined)
    return (
      [name, via, ...aliases].includes(named) && (!isToItself || isForward !== Boolean(linking.backward))
    );
  const pairs = (fields: object = {}): string => JSON.stringify(Object.entries(fields).sort());
  const [own, other] = isForward ? [fromFields, toFields] : [toFields, fromFields];
  const on = Object.fromEntries(own.map((field, i) => [field, other[i]]));
  const isAlike =
    each === Boolean(linking.each) && pairs(where) === pairs(only) && (isForward || (!each && !where));
  return via === undefined && pairs(on) === pairs(linking.on) && isAlike;
}
