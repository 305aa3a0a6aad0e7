import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { placingFields } from "../view/appearance.ts";
import { edgeId, type View } from "../view/view.ts";
import { partAt } from "./drift.ts";

/** A view without its broken parts, and each thing that was taken out, in words. */
export interface Pruned {
  readonly view: View;
  readonly removed: readonly string[];
}

/** Takes out the least that each broken place needs, and then whatever hung on that. Pure. */
export function prune(view: View, broken: readonly Path[]): Pruned {
  const cuts = broken.map((path) => cutFor(view, path));
  const isCut = (...path: Path): boolean => cuts.some((cut) => startsWith(path, cut));
  const nodes = new Set(view.nodes.filter((_, i) => isCut("nodes", i)).map(({ id }) => id));
  const lostKeys = new Set(view.nodes.filter((_, i) => isCut("nodes", i, "key")).map(({ id }) => id));
  const types = new Set(nodes);
  const cutWhere = <T>(items: readonly T[] | undefined, list: Path, test: (item: T) => boolean): void => {
    for (const [i, item] of (items ?? []).entries()) if (test(item)) cuts.push([...list, i]);
  };

  cutWhere(view.edges, ["edges"], ({ from, to }) => nodes.has(from) || nodes.has(to));
  for (const [i, edge] of (view.edges ?? []).entries()) if (isCut("edges", i)) types.add(edgeId(edge));
  for (const [i, { per }] of view.nodes.entries())
    if (per !== undefined && types.has(per)) cuts.push(["nodes", i, "per"], ["nodes", i, "limit"]);
  cutWhere(view.include, ["include"], ({ node }) => lostKeys.has(node));
  for (const [i, filter] of (view.filters ?? []).entries()) {
    const target = filter.node ?? filter.edge;
    if (target === undefined && filter.kind === "multitype")
      cutWhere(filter.values, ["filters", i, "values"], (id) => nodes.has(id));
    else if (types.has(target ?? (filter.kind === "type" ? (filter.value ?? "") : "")))
      cuts.push(["filters", i]);
  }
  for (const id of types) if (view.styles && Object.hasOwn(view.styles, id)) cuts.push(["styles", id]);
  if (view.reach && nodes.has(view.reach.node)) cuts.push(["reach"]);
  for (const id of Object.keys(placingFields(view)))
    if (nodes.has(id)) cuts.push(["arrangement", "nodes", id]);

  const outermost = cuts.filter(
    (cut) => !cuts.some((other) => other.length < cut.length && startsWith(cut, other)),
  );
  const removed = [
    ...new Set(outermost.filter((cut) => valueAt(view, cut) !== undefined).map((cut) => describe(view, cut))),
  ];
  return { view: without(view, outermost) as View, removed };
}

/** A node can do without its key, label, order or layers, but an edge cannot do without a part of its join. */
function cutFor(view: View, path: Path): Path {
  const [list, index, key] = path;
  const upTo = (length: number): Path => path.slice(0, length);
  if (list === "nodes") {
    if (key === undefined || key === "table" || key === "source" || key === "groupBy" || key === "valuesOf")
      return upTo(2);
    // A condition goes whole: without one of its parts, it could say anything.
    const isList = Array.isArray(valueAt(view, upTo(3)));
    return upTo(isList && key !== "key" && key !== "distinctOn" ? 4 : 3);
  }
  if (list === "edges") return upTo(key === "fields" || key === "measures" ? 4 : 2);
  if (list === "model" && path[3] === "fields") return upTo(5);
  if (list === "model") return upTo(index === "tables" && path[3] === "key" ? 4 : 3);
  return upTo(list === "styles" || list === "arrangement" ? 3 : 2);
}

function describe(view: View, cut: Path): string {
  const item = cut.length === 4 && typeof cut[3] === "number" ? valueAt(view, cut) : undefined;
  return `${item === undefined ? "" : `${quote(item)} from `}${partAt(view, cut)}`;
}

function valueAt(view: View, path: Path): unknown {
  return path.reduce<unknown>((value, part) => (value as Record<string, unknown> | undefined)?.[part], view);
}

function without(value: unknown, cuts: readonly Path[]): unknown {
  if (cuts.length === 0 || typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).flatMap(([key, inner]) => {
    const inside = cuts.filter(([first]) => String(first) === key).map((cut) => cut.slice(1));
    return inside.some((cut) => cut.length === 0) ? [] : [[key, without(inner, inside)] as const];
  });
  return Array.isArray(value) ? kept.map(([, inner]) => inner) : Object.fromEntries(kept);
}

function startsWith(path: Path, start: Path): boolean {
  return start.every((part, i) => path[i] === part);
}
