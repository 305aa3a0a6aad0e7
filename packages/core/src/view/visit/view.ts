import type { Path } from "../../errors/error.ts";
import type { Value } from "../../values/value.ts";
import { fieldsForAppearance } from "../appearance.ts";
import type { Filter } from "../filter.ts";
import { edgeId, type View, type ViewEdge, type ViewNode } from "../view.ts";
import { testedFields, visitRows } from "./conditions.ts";
import type { Visitor } from "./visitor.ts";

type Visit<Part> = (part: Part, visitor: Visitor, view: View) => Part;

/** Null marks a part that names nothing. A new key of the view does not compile until it is listed here. */
const PARTS: { readonly [Key in keyof Required<View>]: Visit<NonNullable<View[Key]>> | null } = {
  edges: (edges, visitor, view) => edges.map((edge, i) => visitEdge(edge, ["edges", i], visitor, view)),
  nodes: (nodes, visitor) => nodes.map((node, i) => visitNode(node, ["nodes", i], visitor)),
  include(include, visitor) {
    for (const [i, { node }] of include.entries()) visitor.type?.(node, ["include", i], "node");
    return include;
  },
  filters: (filters, visitor, view) =>
    filters.map((one, i) => visitFilter(one, ["filters", i], visitor, view)),
  styles(styles, visitor) {
    for (const type of Object.keys(styles)) {
      visitor.type?.(type, ["styles", type], "either");
      for (const { field, path } of fieldsForAppearance({ styles }, type)) visitor.field?.(type, field, path);
    }
    return styles;
  },
  reach(reach, visitor) {
    visitor.type?.(reach.node, ["reach"], "node");
    return reach;
  },
  arrangement(arrangement, visitor) {
    for (const type of "nodes" in arrangement ? Object.keys(arrangement.nodes) : []) {
      visitor.type?.(type, ["arrangement", "nodes", type], "node");
      for (const { field, path } of fieldsForAppearance({ arrangement }, type))
        visitor.field?.(type, field, path);
    }
    if (arrangement.kind !== "radial" || arrangement.center === undefined || !visitor.row) return arrangement;
    const center = visitor.row(arrangement.center);
    return { kind: "radial", ...(center !== undefined && { center }) };
  },
  pins: visitByRow,
  places: visitByRow,
  annotations: (notes, visitor) =>
    notes.flatMap((note) => {
      if (note.node === undefined || !visitor.row) return note;
      const node = visitor.row(note.node);
      return node === undefined ? [] : { ...note, node };
    }),
  model: ({ tables, relations }, visitor) => ({
    ...(tables && { tables: tables.map((table) => visitSources(table, ["source"], visitor)) }),
    ...(relations && {
      relations: relations.map((one) => visitSources(one, ["fromSource", "toSource"], visitor)),
    }),
  }),
  schema: ({ tables }, visitor) => ({
    tables: tables.map((table) => visitSources(table, ["source"], visitor)),
  }),
  $schema: null,
  version: null,
  title: null,
  description: null,
  sources: null,
  analyze: null,
  maxNodes: null,
  theme: null,
  stacked: null,
};

/** The one walk over a view. It needs no catalog, and returns the view with what the visitor replaced. */
export function visitView(view: View, visitor: Visitor): View {
  const visited = Object.entries(PARTS).flatMap(([key, visit]) => {
    const part = view[key as keyof View];
    return visit && part ? [[key, (visit as Visit<unknown>)(part, visitor, view)]] : [];
  });
  return { ...view, ...Object.fromEntries(visited) };
}

function visitNode(node: ViewNode, path: Path, visitor: Visitor): ViewNode {
  const tell = (field: string | undefined, ...rest: Path): void => {
    if (field !== undefined) visitor.field?.(node.id, field, [...path, ...rest]);
  };
  for (const key of ["key", "label", "qualifier", "fields", "valuesOf", "groupBy", "distinctOn"] as const) {
    const named = node[key];
    if (Array.isArray(named)) for (const [i, field] of named.entries()) tell(field, key, i);
    else tell(named, key);
  }
  for (const key of ["where", "having"] as const)
    for (const field of testedFields(node[key])) tell(field, key);
  for (const [i, { field }] of (node.orderBy ?? []).entries()) tell(field, "orderBy", i);
  if (typeof node.z === "object") tell(node.z.field, "z");
  // Without its `per`, a limit would mean something else, so both depend on the edge.
  if (node.per !== undefined)
    for (const key of ["per", "limit"]) visitor.type?.(node.per, [...path, key], "edge");
  return visitRows(node, node.id, visitor);
}

function visitEdge({ where, ...edge }: ViewEdge, path: Path, visitor: Visitor, view: View): ViewEdge {
  for (const end of [edge.from, edge.to]) visitor.type?.(end, path, "node");
  for (const [i, field] of (edge.fields ?? []).entries())
    visitor.field?.(edgeId(edge), field, [...path, "fields", i]);
  const table = tableOf(view, edge.from);
  const fixed = Object.entries(where ?? {}).map(([field, value]) => [
    field,
    visitor.value ? visitor.value(value, { table, field, type: edge.from }) : value,
  ]);
  return { ...visitRows(edge, table, visitor), ...(where && { where: Object.fromEntries(fixed) }) };
}

function visitFilter(filter: Filter, path: Path, visitor: Visitor, view: View): Filter {
  const type = filter.node ?? filter.edge;
  if (type === undefined) {
    if (filter.kind === "type" && filter.value !== undefined) visitor.type?.(filter.value, path, "node");
    if (filter.kind === "multitype")
      for (const [i, id] of (filter.values ?? []).entries())
        visitor.type?.(id, [...path, "values", i], "node");
    return filter;
  }
  visitor.type?.(type, path, filter.node === undefined ? "edge" : "node");
  if (filter.field !== undefined) visitor.field?.(type, filter.field, path);
  const at = { table: tableOf(view, type), field: filter.field ?? "", type };
  const visit = (value: Value): Value => (visitor.value ? visitor.value(value, at) : value);
  const entries = Object.entries(filter).map(([key, value]) => {
    if (!["value", "values", "min", "max"].includes(key) || value === undefined) return [key, value];
    return [key, Array.isArray(value) ? value.map(visit) : visit(value)];
  });
  return Object.fromEntries(entries) as Filter;
}

function visitByRow<Place>(byId: Record<string, Place>, { row }: Visitor): Record<string, Place> {
  if (!row) return byId;
  const entries = Object.entries(byId).map(([id, place]) => [row(id), place]);
  return Object.fromEntries(entries.filter(([id]) => id !== undefined));
}

function visitSources<Part>(part: Part, keys: readonly (keyof Part)[], { source }: Visitor): Part {
  const named = keys.flatMap((key) =>
    source && part[key] !== undefined ? [[key, source(part[key] as string)]] : [],
  );
  return { ...part, ...Object.fromEntries(named) };
}

function tableOf({ nodes = [] }: View, type: string): string {
  return nodes.find(({ id }) => id === type)?.table ?? type;
}
