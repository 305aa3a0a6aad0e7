import type { Graph, GraphEdge } from "../graph/graph.ts";
import { fieldsHoldingSecrets, type Sensitivity, sensitiveFields } from "../privacy/fields.ts";
import { append } from "../values/lists.ts";
import type { Row, Value } from "../values/value.ts";
import { entryFor, fieldsForAppearance } from "../view/appearance.ts";
import type { GraphNode } from "../view/graph-node.ts";
import { edgeId, type ViewEdge, type ViewNode } from "../view/view.ts";

/** What a graph holds of one node type or edge type, and how much harm each field could do. */
export interface Exposure {
  readonly type: string;
  readonly table: string;
  /** The fields behind keys and labels. Undefined where a backup does not say. */
  readonly key: readonly string[] | undefined;
  readonly label: readonly string[] | undefined;
  readonly data: readonly string[];
  /** The fields that its look depends on. */
  readonly styled: readonly string[];
  /** The fields of `data` that nobody asked for by name. */
  readonly defaulted: readonly string[];
  /** Those of them that hold a secret in some row. */
  readonly hiding: readonly string[];
  readonly sensitive: ReadonlyMap<string, Sensitivity>;
}

export function exposuresOf(graph: Graph): Map<string, Exposure> {
  const { view } = graph;
  const declared = new Map<string, Partial<ViewNode> | ViewEdge>([
    ...(view.edges ?? []).map((edge) => [edgeId(edge), edge] as const),
    ...(view.nodes ?? []).map((node) => [node.id, node] as const),
  ]);
  const members = new Map<string, (GraphNode | GraphEdge)[]>();
  for (const item of [...graph.nodes, ...graph.edges]) append(members, item.type, item);

  const exposures = new Map(
    [...new Set([...declared.keys(), ...members.keys()])].map((type) => [
      type,
      exposureOf(graph, type, declared.get(type) ?? {}, members.get(type) ?? []),
    ]),
  );
  spreadAlongJoins(view.edges ?? [], exposures);
  return exposures;
}

function exposureOf(
  graph: Graph,
  type: string,
  declared: Partial<ViewNode> | ViewEdge,
  members: readonly (GraphNode | GraphEdge)[],
): Exposure & { sensitive: Map<string, Sensitivity> } {
  const info = entryFor(graph.types, type);
  const node: Partial<ViewNode> = "from" in declared ? {} : declared;
  const table = info?.table ?? ("from" in declared ? declared.through?.table : declared.table) ?? type;
  const [key, label] = [
    info?.key ?? node.key,
    info?.label ?? (node.label === undefined ? undefined : [node.label].flat()),
  ];
  const rows = members.map(({ data }): Row => data ?? {});
  const found = new Set<string>();
  for (const row of rows) for (const field in row) found.add(field);
  const data = [...found];

  const valuesOf = (field: string): Value[] => {
    if (found.has(field)) return rows.map((row) => row[field] ?? null);
    const place = key?.indexOf(field) ?? -1;
    const isLabel = label?.length === 1 && label[0] === field;
    return members.flatMap((member) =>
      "key" in member && (place >= 0 || isLabel) ? [member.key[place] ?? member.label] : [],
    );
  };
  const filtered = (graph.view.filters ?? []).flatMap(
    ({ node, edge, field }) => ((node ?? edge) === type && field) || [],
  );
  const layered = typeof node.z === "object" ? [node.z.field] : [];
  const measures = (declared.measures ?? []).map(({ op, field, as = `${op}_${field}` }) => ({
    op,
    field,
    as,
  }));
  const known = [
    ...(key ?? []),
    ...(label ?? []),
    ...data,
    ...filtered,
    ...layered,
    ...measures.flatMap(({ field }) => field ?? []),
  ];
  // A type's name, such as "buyer", may say more of its rows than its table's does.
  const sensitive = sensitiveFields(
    table === type ? table : `${type} ${table}`,
    [...new Set(known)],
    valuesOf,
  );
  for (const { op, field, as } of measures) {
    const kind =
      op === "count" || op === "distinct" ? undefined : (sensitive.get(field ?? "") ?? sensitive.get(as));
    if (kind) sensitive.set(as, kind);
    else sensitive.delete(as);
  }
  for (const [field, kind] of Object.entries(entryFor(graph.sensitive, type) ?? {}))
    sensitive.set(field, kind);
  const analyses = "from" in declared ? [] : (graph.view.analyze ?? []);
  for (const name of analyses) if (!key?.includes(name) && !label?.includes(name)) sensitive.delete(name);

  const styled = fieldsForAppearance(graph.view, type).map(({ field }) => field);
  const named = [
    ...styled,
    ...analyses,
    ...measures.map(({ as }) => as),
    ...(node.groupBy ?? []),
    ...(node.valuesOf ? (key ?? []) : []),
  ];
  const defaulted = declared.fields ? [] : data.filter((field) => !named.includes(field));
  return {
    type,
    table,
    key,
    label,
    data,
    styled,
    defaulted,
    hiding: fieldsHoldingSecrets(defaulted, rows, data),
    sensitive,
  };
}

/** A field that is joined to a private one holds the same values, whatever its name. */
function spreadAlongJoins(
  edges: readonly ViewEdge[],
  exposures: ReadonlyMap<string, { sensitive: Map<string, Sensitivity> }>,
): void {
  const pairs = edges.flatMap(({ from, to, on = {}, path }) =>
    Object.entries(path ? {} : on).map(([near, far]) => [
      { fields: exposures.get(from)?.sensitive, field: near },
      { fields: exposures.get(to)?.sensitive, field: far },
    ]),
  );
  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    for (const ends of pairs) {
      const kind = ends.map(({ fields, field }) => fields?.get(field)).find(Boolean);
      for (const { fields, field } of ends) {
        if (!kind || !fields || fields.has(field)) continue;
        fields.set(field, kind);
        isSettled = false;
      }
    }
  }
}
