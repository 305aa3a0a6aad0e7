import type { Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import { looksSecret } from "../catalog/names.ts";
import { defaultFields, findField, usableKey } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Checker } from "../query/checker.ts";
import { COUNT, fieldsToRead, resolveCut, resolveOrder, resolveRowSource } from "../query/row-source.ts";
import { mayShowKey } from "../query/showable-keys.ts";
import { groupsOf, isDerived, VALUE, valuesTable } from "../steps/derived.ts";
import { ALWAYS, NEVER } from "../steps/predicate.ts";
import { fieldsForAppearance } from "../view/appearance.ts";
import { isDigestKey, rowsNamedBy } from "../view/node-id.ts";
import type { View, ViewNode } from "../view/view.ts";
import type { NodeType } from "./plan-types.ts";
import { withAnalyses } from "./resolve-analyses.ts";
import { checkLayerField } from "./resolve-layer.ts";

/** Fills a node in from the catalog. Its filters, and the fields that its edges need, are added later. */
export function resolveNode(checker: Checker, view: View, node: ViewNode, path: Path): NodeType | undefined {
  const table = tableOf(checker, node, path);
  if (!table) return undefined;
  const source = resolveRowSource(
    checker,
    table,
    node,
    path,
    node.groupBy && [{ as: COUNT, op: "count", table }],
  );
  const { results, aggregate, measures } = source;
  refuseMismatches(checker, node, path);

  const analyses: readonly string[] = view.analyze ?? [];
  const shown = withAnalyses(checker, results, view, node, path);

  const usualLabel = aggregate?.by ?? (isDerived(table) ? [VALUE] : undefined);
  const label = resolveLabel(checker, table, shown, node.label ?? usualLabel, [...path, "label"]);
  const [qualifier] = resolveLabel(checker, table, results, node.qualifier ?? [], [...path, "qualifier"]);
  const styled = fieldsForAppearance(view, node.id)
    .filter(({ field, path: place }) => checker.field(shown, field, place))
    .map(({ field }) => field);
  const listed = node.fields
    ? checker.shownFields(shown, node.fields, [...path, "fields"])
    : defaultFields(results);
  const named = [...styled, ...measures.map(({ as }) => as), ...analyses];
  const data = [...new Set([...listed, ...named])];

  const ownKey =
    aggregate?.by ??
    (node.key
      ? checker.fields(table, node.key, [...path, "key"])
      : catalogKey(checker, view, node, table, label, data));
  const key = ownKey ?? defaultFields(table);
  if (!node.key && key.some((field) => looksSecret(field, table.name))) {
    const message = `The key of ${quote(node.id)} looks like a secret, and a map shows keys. Set "key" to other fields before you publish it.`;
    checker.warnings.push({ code: "secret-key", message });
  }
  const order = resolveOrder(checker, results, node, key, path);
  const cut = resolveCut(checker, results, node, path);
  const layerFields =
    typeof node.z === "object" ? checkLayerField(checker, shown, node.z, [...path, "z"]) : [];
  const isSet = (condition: object | undefined): boolean => Object.keys(condition ?? {}).length > 0;

  return {
    ...source,
    id: node.id,
    key,
    isKeyless: ownKey === undefined,
    shown,
    label,
    isLabelNamed: node.label !== undefined,
    qualifier,
    data,
    defaulted: node.fields ? [] : data.filter((field) => !named.includes(field)),
    fields: fieldsToRead(source, [
      ...key,
      ...[...label, ...data, ...layerFields].filter(
        (field) => !analyses.includes(field) || findField(results, field),
      ),
      ...(qualifier === undefined ? [] : [qualifier]),
      ...order.map(({ field }) => field),
      ...(cut?.distinctOn ?? []),
    ]),
    z: node.z,
    order,
    cut,
    per: node.per,
    ...(node.onlyIncluded && { where: NEVER }),
    isFiltered: isSet(node.where) || (!aggregate && isSet(node.having)),
    isDrawn: true,
  };
}

/** Whether the view puts some of a type's nodes before others, rather than leaving them in the order of their keys. */
export function isRanked({ order: [first], key }: NodeType): boolean {
  return first?.field !== key[0] || first?.direction === "desc";
}

/** Whether a view names single rows of a type by their values or their digest, as only keyless rows are named. */
export function namesKeylessRows(view: View, type: string, table: Table): boolean {
  const length = defaultFields(table).length + 1;
  return rowsNamedBy(view, type).some((parts) => parts.length === length || isDigestKey(parts));
}

function tableOf(checker: Checker, node: ViewNode, path: Path): Table | undefined {
  const table = checker.table(node.table ?? node.id, node.source, path);
  if (!table || !node.valuesOf) return table;
  const fields = [...new Set(checker.fields(table, node.valuesOf, [...path, "valuesOf"]))];
  const counted = { by: [VALUE], measures: [{ as: COUNT, op: "count" as const }] };
  return fields.length > 0 ? groupsOf(valuesTable(table, fields), ALWAYS, counted) : undefined;
}

/** An inferred key is used where it gives nothing away. Ids that the view holds already keep their meaning. */
function catalogKey(
  checker: Checker,
  view: View,
  { id }: ViewNode,
  table: Table,
  label: readonly string[],
  data: readonly string[],
): string[] | undefined {
  const key = usableKey(table);
  if (!key || table.keyOrigin !== "inferred") return key;
  if (namesKeylessRows(view, id, table)) return undefined;
  return rowsNamedBy(view, id).length > 0 || mayShowKey(checker.catalogs, table, key, { label, data })
    ? key
    : undefined;
}

function refuseMismatches(checker: Checker, node: ViewNode, path: Path): void {
  if (node.key && (node.groupBy || node.valuesOf)) {
    const message = node.groupBy
      ? "A group is keyed by the fields that it is grouped by."
      : "A value is its own key.";
    checker.report("invalid-view", [...path, "key"], message, 'Remove "key".');
  }
  if (node.groupBy?.includes(COUNT)) {
    const message = `A group's own ${quote(COUNT)} would hide the field of that name.`;
    checker.report("unsupported", [...path, "groupBy"], message, "Group by other fields.");
  }
  if (node.per !== undefined && node.limit === undefined && !node.offset && !node.distinctOn)
    checker.report(
      "invalid-view",
      [...path, "per"],
      '"per" goes with "limit".',
      'Say how many to take for each row, with "limit".',
    );
}

function resolveLabel(
  checker: Checker,
  table: Table,
  results: Table,
  label: string | readonly string[] | undefined,
  path: Path,
): string[] {
  if (label === undefined) return labelFields(checker.catalogs, table);
  if (typeof label !== "string") return checker.shownFields(results, label, path);
  return checker.shownField(results, label, path) ? [label] : [];
}

/** All the fields that a label may show. */
export function labelFieldsOf({ label, qualifier }: NodeType): readonly string[] {
  return qualifier === undefined ? label : [...label, qualifier];
}
