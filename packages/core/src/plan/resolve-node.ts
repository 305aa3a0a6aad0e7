import type { Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import { looksSecret } from "../catalog/names.ts";
import { defaultFields, usableKey } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { groupTable } from "../steps/aggregate.ts";
import { ascending } from "../steps/evaluate.ts";
import { ALWAYS } from "../steps/predicate.ts";
import { fieldsForAppearance } from "../view/appearance.ts";
import type { View, ViewNode } from "../view/view.ts";
import type { Checker } from "./checker.ts";
import type { NodeType } from "./plan-types.ts";
import { resolveAggregate } from "./resolve-group.ts";
import { checkLayerField } from "./resolve-layer.ts";

/** Fills a node in from the catalog. Its filters, and the fields that its edges need, are added later. */
export function resolveNode(checker: Checker, view: View, node: ViewNode, path: Path): NodeType | undefined {
  const rowTable = checker.table(node.table ?? node.id, node.source, path);
  if (!rowTable) return undefined;
  const aggregate = resolveAggregate(checker, rowTable, node, path);
  const table = aggregate ? groupTable(rowTable, aggregate) : rowTable;

  const ownKey = node.key ? checker.fields(table, node.key, [...path, "key"]) : usableKey(table);
  const key = ownKey ?? defaultFields(table);
  if (!node.key && key.some((field) => looksSecret(field, table.name))) {
    const message = `The key of ${quote(node.id)} looks like a secret, and a map shows keys. Set "key" to other fields before you publish it.`;
    checker.warnings.push({ code: "secret-key", message });
  }

  const label = resolveLabel(checker, table, node.label ?? (aggregate && key), [...path, "label"]);
  const styled = fieldsForAppearance(view, node.id)
    .filter(({ field, path: place }) => checker.field(table, field, place))
    .map(({ field }) => field);
  const listed = node.fields ? checker.fields(table, node.fields, [...path, "fields"]) : defaultFields(table);
  const data = [...new Set([...listed, ...styled, ...(aggregate?.measures.map(({ as }) => as) ?? [])])];
  const orderBy = (node.orderBy ?? [])
    .filter(({ field }, i) => checker.sortableField(table, field, [...path, "orderBy", i, "field"]))
    .map(({ field, direction = "asc" }) => ({ field, direction }));
  const layerFields =
    typeof node.z === "object" ? checkLayerField(checker, table, node.z, [...path, "z"]) : [];
  const ordered = orderBy.map(({ field }) => field);

  return {
    id: node.id,
    table: rowTable,
    aggregate,
    nodeTable: table,
    key,
    isKeyless: ownKey === undefined,
    label,
    data,
    defaulted: node.fields ? [] : data.filter((field) => !styled.includes(field)),
    fields: [...new Set([...key, ...label, ...data, ...ordered, ...layerFields])],
    z: node.z,
    order: [...orderBy, ...ascending(key.filter((field) => !ordered.includes(field)))],
    limit: node.limit,
    where: ALWAYS,
    isFiltered: false,
    isDrawn: true,
  };
}

/** Whether the view puts some of a type's nodes before others, rather than leaving them in the order of their keys. */
export function isRanked({ order: [first], key }: NodeType): boolean {
  return first?.field !== key[0] || first?.direction === "desc";
}

function resolveLabel(checker: Checker, table: Table, label: ViewNode["label"], path: Path): string[] {
  if (label === undefined) return labelFields(checker.catalogs, table);
  if (typeof label !== "string") return checker.fields(table, label, path);
  return checker.field(table, label, path) ? [label] : [];
}
