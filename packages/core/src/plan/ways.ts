import type { Relation, Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Junction, Reference } from "../catalog/lookup.ts";
import { defaultFields } from "../catalog/table.ts";
import { ALWAYS, flip, hasKey } from "../steps/predicate.ts";
import type { Link } from "../steps/step.ts";
import type { ViewEdge } from "../view/view.ts";
import type { DirectJoin, JunctionJoin } from "./plan-types.ts";

export type Join = DirectJoin | JunctionJoin;

export interface Ends {
  readonly from: Table;
  readonly to: Table;
}

/** One way to join two tables, and how a view would ask for it. */
export interface Way {
  readonly join: Join;
  readonly relations: readonly Relation[];
  readonly spelling: Partial<ViewEdge>;
}

/** Every way that the catalog knows to join two tables. */
export function waysBetween(catalogs: CatalogLookup, { from, to }: Ends): Way[] {
  const forward = catalogs.referencesFrom(from).filter((reference) => reference.to === to);
  const backward =
    from === to ? [] : catalogs.referencesTo(from).filter((reference) => reference.from === to);
  const junctions = [...new Set(catalogs.referencesTo(from).map((reference) => reference.from))]
    .flatMap((table) => catalogs.junctionsOf(table))
    .map(
      (junction): Junction =>
        junction.sides[0].to === from
          ? junction
          : { ...junction, sides: [junction.sides[1], junction.sides[0]] },
    )
    .filter(({ sides }) => sides[0].to === from && sides[1].to === to);
  return [
    ...forward.map((reference) => directWay(reference, "from")),
    ...backward.map((reference) => directWay(reference, "to")),
    ...junctions.map((junction) => junctionWay(catalogs, junction)),
  ];
}

export function directWay({ relation, from, to }: Reference, holder: "from" | "to"): Way {
  const { fromFields, toFields, via, each, where } = relation;
  const link: Link =
    via === undefined
      ? { near: fromFields, far: toFields, ...(each && { list: "near" }) }
      : { near: from.key ?? [], far: to.key ?? [], via: { field: via, from: "near" } };
  const condition = where ? hasKey(from, Object.keys(where), [Object.values(where)]) : ALWAYS;
  const join: DirectJoin = {
    link: holder === "from" ? link : flip(link),
    holder: via === undefined ? holder : undefined,
    where: { from: ALWAYS, to: ALWAYS, [holder]: condition },
  };
  const isSpellable = via === undefined && (holder === "from" || (!each && !where));
  const spelling = isSpellable
    ? { on: fieldMap(join.link), ...(each && { each }), ...(where && { where }) }
    : { relation: relation.name };
  return { join, relations: [relation], spelling };
}

export function junctionWay(catalogs: CatalogLookup, { table, sides }: Junction): Way {
  const linkOf = ({ relation }: Reference): Link => ({ near: relation.fromFields, far: relation.toFields });
  const [from, to] = [linkOf(sides[0]), linkOf(sides[1])];
  const source = catalogs.sources.length > 1 && table.source !== undefined ? { source: table.source } : {};
  return {
    join: junctionJoin(table, from, to),
    relations: sides.map(({ relation }) => relation),
    spelling: {
      through: { ...source, table: catalogs.nameOf(table), from: fieldMap(from), to: fieldMap(to) },
    },
  };
}

export function junctionJoin(table: Table, from: Link, to: Link): JunctionJoin {
  const data = defaultFields(table).filter((field) => !from.near.includes(field) && !to.near.includes(field));
  return { table, from, to, where: ALWAYS, isFiltered: false, data };
}

function fieldMap({ near, far }: Link): Record<string, string> {
  return Object.fromEntries(near.map((field, i) => [field, far[i] ?? field]));
}
