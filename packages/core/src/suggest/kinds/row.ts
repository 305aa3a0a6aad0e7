import type { Table } from "../../catalog/catalog.ts";
import { nounFor } from "../../catalog/nouns.ts";
import { roleOf } from "../../catalog/roles.ts";
import { findField } from "../../catalog/table.ts";
import type { ViewNode } from "../../view/view.ts";
import { enough, type Idea } from "../idea.ts";
import { Sketch } from "../sketch.ts";
import { down, up } from "../spelling.ts";
import type { Survey } from "../survey.ts";

const MOST_CHILDREN = 90;

/** The row that has most named rows under it, with those, and what else they belong to. */
export function largestRowOf(survey: Survey, table: Table): Idea[] {
  if (!survey.nameOf(table) || roleOf(survey.catalogs, table) !== "entity") return [];
  return survey.childrenOf(table).flatMap((reference): Idea[] => {
    const { from: child, relation } = reference;
    const most = findField(child, relation.fromFields[0] ?? "")?.frequent?.[0]?.count ?? 0;
    if (
      child === table ||
      !survey.nameOf(child) ||
      roleOf(survey.catalogs, child) !== "entity" ||
      most > MOST_CHILDREN ||
      child.sampled
    )
      return [];
    const below = survey
      .childrenOf(child)
      .filter(
        ({ from }) =>
          from !== child &&
          from !== table &&
          survey.nameOf(from) &&
          roleOf(survey.catalogs, from) === "entity",
      )
      .filter(({ from }) => (most * (from.rows ?? 0)) / (child.rows ?? 1) <= 2.5 * MOST_CHILDREN)
      .slice(0, 1);
    const write: Idea["write"] = () => {
      const sketch = new Sketch(survey);
      const centre = sketch.rows(table);
      sketch.keepTop(
        centre,
        sketch.measure(centre, [down(reference)], nounFor(child.name), { op: "count" }),
        1,
      );
      const owned = Object.assign(sketch.rows(child), { z: 1 });
      sketch.edge(owned, centre, [up(reference)]);
      const leaves = below.map((next): ViewNode => {
        const node = Object.assign(sketch.rows(next.from), { z: 2 });
        sketch.edge(node, owned, [up(next)]);
        return node;
      });
      sketch.colour(leaves[0] ?? owned, [table, child]);
      return sketch.view(`The ${nounFor(table.name, 1)} with the most ${nounFor(child.name)}`, {
        arrangement: { kind: "radial" },
      });
    };
    const promise =
      (below.length > 0 ? 0.5 : 0.35) * enough(most, 20) * (0.5 + 0.5 * survey.importanceOf(table));
    return [{ kind: "row", promise, topic: `largest ${table.name}`, reads: [child], write }];
  });
}
