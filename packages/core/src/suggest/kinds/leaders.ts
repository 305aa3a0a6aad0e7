import type { Table } from "../../catalog/catalog.ts";
import { capitalized, nounFor, spoken } from "../../catalog/nouns.ts";
import { findField } from "../../catalog/table.ts";
import type { View } from "../../view/view.ts";
import { addEnd, type End, endsOf, nounOfEnd } from "../ends.ts";
import { enough, type Idea } from "../idea.ts";
import { rankRows } from "../ranking.ts";
import { Sketch } from "../sketch.ts";
import { down, up } from "../spelling.ts";
import type { Survey } from "../survey.ts";

const GROUPS = { least: 3, most: 26, mostColoured: 9 };
/** About as many as a page of lists holds. */
const MOST_ROWS = 84;
const MOST_OF_A_GROUP = 10;
const HEADING_SIZES: [number, number] = [6, 13];

/** Named rows in lists, one for each group that they fall into: the five most rented films of each category. */
export function leadersOf(survey: Survey, table: Table): Idea[] {
  const name = survey.nameOf(table);
  const ranking = rankRows(survey, table);
  const rows = table.rows ?? 0;
  const isCut = rows > 1.25 * MOST_ROWS;
  if (!name || (isCut && !ranking)) return [];
  return [...endsOf(survey, table), ...junctionEndsOf(survey, table)]
    .filter(
      ({ count, there }) =>
        count >= GROUPS.least && count <= GROUPS.most && rows >= 2.5 * count && there.length <= 2,
    )
    .map((group): Idea => {
      const write = (): View => {
        const sketch = new Sketch(survey);
        const [node, hub] = [sketch.rows(table), addEnd(sketch, group)];
        const edge = sketch.edge(node, hub, group.there);
        const field = ranking?.add(sketch, node);
        const { steps = [], noun: counted = nounFor(table.name) } = ranking?.counted ?? {};
        const total = sketch.measure(hub, [...group.back, ...steps], counted, { op: "count" });
        sketch.style(hub.id, { size: { field: total, range: HEADING_SIZES } });
        if (!isCut && group.count < (group.table.rows ?? 0)) sketch.keepLinked(hub, group.back);
        // Their groups tell twins apart.
        delete node.qualifier;
        const groups = nounFor(nounOfEnd(group), 1);
        const noun = nounFor(table.name);
        sketch.colour(node, [group.field?.name ?? group.table]);
        if (!isCut || field === undefined) return sketch.columns(`${capitalized(noun)} by ${groups}`);
        sketch.keepTop(node, field, Math.min(MOST_OF_A_GROUP, Math.floor(MOST_ROWS / group.count)), edge);
        return sketch.columns(`The top ${noun} of each ${groups}, by ${spoken(field)}`);
      };
      const promise =
        0.85 *
        (ranking?.merit ?? 0.7) *
        (0.15 + 0.85 * name.merit) *
        Math.sqrt(group.merit) *
        enough(group.count, 8) *
        enough(rows, 40) *
        (0.3 + 0.7 * survey.importanceOf(table));
      return {
        kind: "ranking",
        promise,
        topic: `${table.name} in lists`,
        reads: ranking?.reads ?? [table],
        write,
      };
    });
}

/** A junction that has one row for each of the table's is a reference in all but form. */
function junctionEndsOf(survey: Survey, table: Table): End[] {
  return survey.childrenOf(table).flatMap((reference) => {
    const { from: junction, relation } = reference;
    const referred = findField(junction, relation.fromFields[0] ?? "")?.distinct;
    if (junction === table || referred !== junction.rows || (referred ?? 0) < 0.9 * (table.rows ?? 0))
      return [];
    return endsOf(survey, junction)
      .filter(
        ({ field, there, by }) =>
          !field && there.length === 1 && !by.some((name) => relation.fromFields.includes(name)),
      )
      .map((end) => ({ ...end, there: [down(reference), ...end.there], back: [...end.back, up(reference)] }));
  });
}
