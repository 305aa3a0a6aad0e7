import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { edgeId, type View, type ViewEdge } from "../view/view.ts";
import { visitView } from "../view/visit/view.ts";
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
  const isEdgeCut = ({ from, to }: ViewEdge, i: number): boolean =>
    nodes.has(from) || nodes.has(to) || isCut("edges", i);
  const edges = new Set(view.edges?.filter(isEdgeCut).map(edgeId));
  visitView(view, {
    type(id, path, kind) {
      // Included rows are named by their keys, so they also go when only the key does.
      const lostNodes = path[0] === "include" ? lostKeys : nodes;
      if ((kind !== "edge" && lostNodes.has(id)) || (kind !== "node" && edges.has(id))) cuts.push(path);
    },
  });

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
