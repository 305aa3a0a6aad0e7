import type { Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import { looksSecret } from "../catalog/names.ts";
import { defaultFields, typeOf, usableKey } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { groupTable } from "../steps/aggregate.ts";
import { ascending } from "../steps/evaluate.ts";
import { ALWAYS } from "../steps/predicate.ts";
import { isDateType, isNumericType } from "../values/value.ts";
import { fieldsForAppearance } from "../view/appearance.ts";
import type { LayerField, View, ViewNode } from "../view/view.ts";
import type { Checker } from "./checker.ts";
import type { NodeType } from "./plan-types.ts";
import { resolveAggregate } from "./resolve-group.ts";

/** Fills a node in from the catalog. Its filters, and the fields that its edges need, are added later. */
export function resolveNode(checker: Checker, view: View, node: ViewNode, path: Path): NodeType | undefined {
  const rowTable = checker.table(node.table ?? node.id, node.source, path);
  if (!rowTable) return undefined;
  const aggregate = resolveAggregate(checker, rowTable, node, path);
  const table = aggregate ? groupTable(rowTable, aggregate) : rowTable;

  const ownKey = node.key ? checker.fields(table, node.key, [...path, "key"]) : usableKey(table);
  const key = ownKey ?? defaultFields(table);
  if (!node.key && key.some(looksSecret)) {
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
    .filter(({ field }, i) => checker.field(table, field, [...path, "orderBy", i, "field"]))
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

function checkLayerField(checker: Checker, table: Table, { field, by }: LayerField, path: Path): string[] {
  const type = checker.field(table, field, [...path, "field"])?.type;
  if (type === undefined) return [];
  const fits = typeof by === "number" ? isNumericType(type) : isDateType(type) || type === "text";
  if (by !== undefined && !fits && type !== "any") {
    const message = `${quote(field)} holds ${type} values, which cannot be layered by ${quote(by)}.`;
    checker.report(
      "invalid-view",
      [...path, "by"],
      message,
      'Dates go by "year", "month" or "day", and numbers by a bin width.',
    );
  }
  return [field];
}

/** An integer field, or a year, is itself the layer. Other values are numbered. */
export function layerKind({ nodeTable: table, z }: NodeType): string | undefined {
  if (typeof z !== "object") return undefined;
  if (z.by !== undefined) return typeof z.by === "number" ? `bins of ${z.by}` : z.by;
  const type = typeOf(table, z.field);
  return type === "float" ? "decimal" : type;
}

export function refuseMixedLayers(checker: Checker, nodes: readonly (NodeType | undefined)[]): void {
  const kinds = nodes.map((node) => node && layerKind(node));
  const first = kinds.find((kind) => kind !== undefined);
  kinds.forEach((kind, i) => {
    if (kind === undefined || kind === first) return;
    const message = `This z goes by ${kind}, but an earlier one goes by ${first}.`;
    checker.report(
      "invalid-view",
      ["nodes", i, "z"],
      message,
      "One view takes all its layers from one kind of field.",
    );
  });
}
