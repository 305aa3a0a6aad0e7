import type { Relation, Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Junction, Reference } from "../catalog/lookup.ts";
import { isDerived, VALUE } from "../steps/derived.ts";
import { ALWAYS, flip, hasKey } from "../steps/predicate.ts";
import { firstHop, isPlain, type Route, reverseRoute } from "../steps/route.ts";
import type { Link } from "../steps/step.ts";
import type { Linking } from "../view/language.ts";

export interface Ends {
  readonly from: Table;
  readonly to: Table;
}

export interface Joining {
  readonly route: Route;
  /** Which end holds the reference. With neither, rows are linked many to many. */
  readonly holder: "from" | "to" | undefined;
}

/** One way to join two tables, and how an edge would ask for it. */
export interface Way extends Joining {
  readonly relations: readonly Relation[];
  readonly spelling: Linking & Pick<Relation, "where">;
}

/** Every way that the catalog knows to join two tables in one step. */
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
    ...waysOfValues(catalogs, { from, to }),
  ];
}

/** The ways that an input means when it names none: declared before inferred, and direct before a junction. */
export function likeliestWays(ways: readonly Way[]): Way[] {
  const rank = ({ route, relations }: Way): number =>
    (relations.some(({ origin }) => origin === "inferred") ? 2 : 0) + route.hops.length;
  const best = Math.min(...ways.map(rank));
  return ways.filter((way) => rank(way) === best);
}

export function directWay({ relation, from, to }: Reference, holder: "from" | "to"): Way {
  const { fromFields, toFields, via, each, where } = relation;
  const link: Link =
    via === undefined
      ? { near: fromFields, far: toFields, ...(each && { list: "near" }) }
      : { near: from.key ?? [], far: to.key ?? [], via: { field: via, from: "near" } };
  const forward: Route = {
    start: { table: from, where: where ? hasKey(from, Object.keys(where), [Object.values(where)]) : ALWAYS },
    hops: [{ table: to, link, where: ALWAYS }],
  };
  const route = holder === "from" ? forward : reverseRoute(forward);
  const isSpellable = via === undefined && (holder === "from" || (!each && !where));
  const spelling = isSpellable
    ? { on: fieldMap(firstHop(route).link), ...(each && { each }), ...(where && { where }) }
    : { relation: relation.name };
  return { route, holder: via === undefined ? holder : undefined, relations: [relation], spelling };
}

export function junctionWay(catalogs: CatalogLookup, { table, sides }: Junction): Way {
  const linkOf = ({ relation }: Reference): Link => ({ near: relation.fromFields, far: relation.toFields });
  const [from, to] = [linkOf(sides[0]), linkOf(sides[1])];
  const source = catalogs.sources.length > 1 && table.source !== undefined ? { source: table.source } : {};
  return {
    route: routeThrough({ from: sides[0].to, to: sides[1].to }, table, from, to),
    holder: undefined,
    relations: sides.map(({ relation }) => relation),
    spelling: {
      through: { ...source, table: catalogs.nameOf(table), from: fieldMap(from), to: fieldMap(to) },
    },
  };
}

/** Each link leads from the table in between to one end. */
export function routeThrough(ends: Ends, table: Table, from: Link, to: Link): Route {
  return {
    start: { table: ends.from, where: ALWAYS },
    hops: [
      { table, link: flip(from), where: ALWAYS },
      { table: ends.to, link: to, where: ALWAYS },
    ],
  };
}

/** A declared key links whatever its source accepts, such as "us" to "US", however the link was asked for. */
export function asDeclared(catalogs: CatalogLookup, route: Route): Route {
  const matched = (from: Table, to: Table, link: Link): Link | undefined => {
    for (const { relation, to: parent } of from.matchedFields ? catalogs.referencesFrom(from) : []) {
      const { fromFields, toFields, matchedBy } = relation;
      const places = link.near.map((field) => fromFields.indexOf(field));
      const isSame =
        parent === to &&
        fromFields.length === places.length &&
        places.every((at, i) => toFields[at] === link.far[i]);
      if (matchedBy && isSame && isPlain(link))
        return { ...link, near: places.map((at) => matchedBy[at] as string) };
    }
    return undefined;
  };
  const hops = route.hops.map((hop, i) => {
    const near = (route.hops[i - 1] ?? route.start).table;
    const backward = matched(hop.table, near, flip(hop.link));
    return { ...hop, link: matched(near, hop.table, hop.link) ?? (backward ? flip(backward) : hop.link) };
  });
  return { ...route, hops };
}

/** For a table of the distinct values of some fields, those fields as references to it. */
export function referencesToValues(values: Table): Reference[] {
  const counted = isDerived(values) ? values.derivation.table : values;
  if (!isDerived(counted) || counted.derivation.kind !== "values") return [];
  const { table: from, fields } = counted.derivation;
  return fields.map((field) => ({
    from,
    to: values,
    relation: {
      name: field,
      from: from.name,
      fromFields: [field],
      to: VALUE,
      toFields: [VALUE],
      origin: "manual",
    },
  }));
}

/** Values link to the rows that hold them, and through those rows to each other, as the two ends of an edge list do. */
function waysOfValues(catalogs: CatalogLookup, { from, to }: Ends): Way[] {
  const [near, far] = [referencesToValues(from), referencesToValues(to)];
  const pairs = near.flatMap((first, i) =>
    (from === to ? far.slice(i + 1) : far)
      .filter((second) => second.from === first.from && second.relation.name !== first.relation.name)
      .map((second) => junctionWay(catalogs, { table: first.from, sides: [first, second] })),
  );
  return [
    ...far.filter((reference) => reference.from === from).map((reference) => directWay(reference, "from")),
    ...near.filter((reference) => reference.from === to).map((reference) => directWay(reference, "to")),
    ...pairs,
  ];
}

function fieldMap({ near, far }: Link): Record<string, string> {
  return Object.fromEntries(near.map((field, i) => [field, far[i] ?? field]));
}
