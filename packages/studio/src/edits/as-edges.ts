import type { Filter, View } from "@metamaps/core";
import { type CatalogLookup, edgeId, type Reference } from "@metamaps/core/internal";
import { junctionHop, typeFor, withOwnEdge, withType } from "./joins.ts";
import { removeType } from "./types.ts";

/** The view with a table's rows as weighted edges between two that it refers to. Its condition and filters go with it. */
export function asEdges(view: View, lookup: CatalogLookup, sides: readonly [Reference, Reference]): View {
  const table = sides[0].from;
  const type = typeFor(view, lookup, table);
  const withEnds = sides.reduce((next, { to }) => withType(next, lookup, to), view);
  const [from = "", to = ""] = sides.map((side) => typeFor(withEnds, lookup, side.to)?.id);
  const isEnd = type !== undefined && [from, to].includes(type.id);
  const leaving = isEnd ? undefined : type;
  const { through } = junctionHop(lookup, { table, sides }).join;
  const next = withOwnEdge(leaving ? removeType(withEnds, leaving.id) : withEnds, {
    id: table.name,
    from,
    to,
    through: through && { ...through, where: leaving?.where },
  });
  const edge = next.edges?.map(edgeId).at(-1);
  const moved = (view.filters ?? [])
    .filter(
      ({ node, field }) => leaving && node === leaving.id && table.fields.some(({ name }) => name === field),
    )
    .map(({ node: _node, ...filter }) => ({ ...filter, edge }) as Filter);
  return moved.length > 0 ? { ...next, filters: [...(next.filters ?? []), ...moved] } : next;
}
