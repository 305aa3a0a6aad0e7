import type { Catalog, Finding, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { unusedName } from "../catalog/names.ts";
import { whyNoForeignKey } from "../export/references.ts";
import { lookupOf } from "../model/whole-catalog.ts";
import type { RowQuery } from "../query/query.ts";
import type { Condition } from "../view/language.ts";
import { parseView } from "../view/schema/view.ts";
import type { View } from "../view/view.ts";
import { FINDING_HEADINGS } from "./kinds.ts";
import { type FindingRows, rowsOfFinding } from "./rows.ts";

const MOST_PARENTS = 2;

/** The query that lists the rows that a finding is about. Pure. */
export function findingQuery(catalog: Catalog, finding: Finding): RowQuery {
  const catalogs = lookupOf(catalog);
  return queryOf(catalogs, rowsOfFinding(catalogs, finding));
}

/** The same rows as a map, beside the rows that they do refer to. Pure. */
export function findingView(catalog: Catalog, finding: Finding): View {
  const catalogs = lookupOf(catalog);
  const wanted = rowsOfFinding(catalogs, finding);
  const { table } = wanted;
  // A map would give away any personal field that it named, and its groups have their count anyway.
  const { fields: _named, measures: _count, ...rows } = queryOf(catalogs, wanted);
  const broken = wanted.kind === "orphans" ? wanted.reference.to : undefined;
  const parents = (rows.where ? catalogs.referencesFrom(table) : [])
    .filter((reference) => reference.to !== table && reference.to !== broken && !whyNoForeignKey(reference))
    .slice(0, MOST_PARENTS);
  const ids = new Set([table.name]);
  const context = parents.map(({ relation, to }) => {
    const id = unusedName(to.name, ids);
    ids.add(id);
    return {
      node: { id, ...addressOf(catalogs, to), z: 1 },
      edge: { from: table.name, to: id, on: pairs(relation.fromFields, relation.toFields) },
    };
  });
  return parseView({
    version: 1,
    title: `${FINDING_HEADINGS[finding.code] ?? finding.code}: ${finding.table}`,
    nodes: [{ id: table.name, ...rows }, ...context.map(({ node }) => node)],
    edges: context.map(({ edge }) => edge),
  });
}

export function queryOf(catalogs: CatalogLookup, wanted: FindingRows): RowQuery {
  const { table, fields } = wanted;
  const address = addressOf(catalogs, table);
  switch (wanted.kind) {
    case "orphans": {
      const { relation, to } = wanted.reference;
      const { fromFields, toFields, each, where = {} } = relation;
      const link = { ...addressOf(catalogs, to), on: pairs(fromFields, toFields), ...(each && { each }) };
      const tests: Condition[] = [
        ...filled(fromFields),
        ...Object.entries(where).map(([field, value]) => ({
          [field]: value === null ? { _is_null: true } : { _eq: value },
        })),
        ...(wanted.standIns.length > 0 ? [{ [fromFields[0] as string]: { _nin: wanted.standIns } }] : []),
        { _not: { _related: link } },
      ];
      return { ...address, fields, where: { _and: tests } };
    }
    case "repeats": {
      const on = pairs(wanted.by, wanted.by);
      return {
        ...address,
        fields,
        where: { _related: { ...address, on, measure: { op: "count" }, is: { _gt: 1 } } },
      };
    }
    case "filled":
      return { ...address, fields, where: { _and: filled(wanted.by) } };
    case "groups":
      return {
        ...address,
        groupBy: [...fields],
        measures: [{ op: "count", as: "count" }],
        ...(wanted.onlyRepeats && { having: { count: { _gt: 1 } } }),
      };
    case "all":
      return { ...address, fields };
  }
}

function addressOf(catalogs: CatalogLookup, table: Table): Pick<RowQuery, "table" | "source"> {
  return { ...(catalogs.sources.length > 1 && { source: table.source }), table: catalogs.nameOf(table) };
}

function filled(fields: readonly string[]): Condition[] {
  return fields.map((field) => ({ [field]: { _is_null: false } }));
}

function pairs(near: readonly string[], far: readonly string[]): Record<string, string> {
  return Object.fromEntries(near.map((field, i) => [field, far[i] ?? field]));
}
