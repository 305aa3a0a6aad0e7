import type { Field, Table } from "../../catalog/catalog.ts";
import { capitalized, nounFor, spoken } from "../../catalog/nouns.ts";
import { isUnique } from "../../catalog/table.ts";
import { VALUE } from "../../steps/derived.ts";
import { isNumericType } from "../../values/value.ts";
import type { View, ViewNode } from "../../view/view.ts";
import { addEnd, type End, endsOf, nounOfEnd, reachMerit } from "../ends.ts";
import { enough, type Idea } from "../idea.ts";
import { Sketch } from "../sketch.ts";
import type { Survey } from "../survey.ts";
import { colourByEra } from "./pairs.ts";

const MOST_NODES = 140;
const STRONGEST = 2;
/** Where more than this many share a thing, sharing it says little, and the pairs are costly. */
const MOST_SHARERS = 40;
const ENDS =
  /^(source|target|from|to|src|dst|origin|dest(ination)?|sender|recipient|receiver|parent|child|head|tail|follower|followee|winner|loser)\b|\b[12ab]$/;

/** The pairs of a table's ends that lead to the same table: the two airports of a route. */
export function twinEndsOf(survey: Survey, links: Table): [End, End][] {
  const ends = endsOf(survey, links).filter(({ field, there }) => !field && there.length === 1);
  return ends.flatMap((a, i) =>
    ends
      .slice(i + 1)
      .filter((b) => b.table === a.table)
      .map((b): [End, End] => [a, b]),
  );
}

/** Rows that a table links to others of their kind. */
export function networksThrough(survey: Survey, links: Table): Idea[] {
  return twinEndsOf(survey, links).map(([a, b]) => ({
    kind: "network",
    promise:
      1.2 * a.merit ** 2 * enough(Math.min(a.count, b.count), 40) * (0.7 + 0.3 * survey.importanceOf(links)),
    topic: `${nounOfEnd(a)},${links.name}`,
    reads: [links],
    write() {
      const sketch = new Sketch(survey);
      const node = addEnd(sketch, a);
      // Links may be listed from either end, so a whole network is sized by its lines, and not by one end's count.
      if (a.count > 1.5 * MOST_NODES) sketch.keepTop(node, sketch.count(node, a.back), MOST_NODES);
      else if (a.count < 0.8 * (a.table.rows ?? 0)) sketch.keepLinked(node, a.back, b.back);
      const isDense = (links.rows ?? 0) > 4 * a.count && !isUnique(links, [...a.by, ...b.by]);
      sketch.edge(node, node, [...a.back, ...b.there], {
        id: links.name,
        ...(isDense && { strongest: STRONGEST }),
      });
      return withKinds(sketch, node, `${capitalized(nounOfEnd(a))} and their ${nounFor(links.name)}`);
    },
  }));
}

/** Things that share things: actors, by the films that they were both in. */
export function sharingThrough(survey: Survey, facts: Table): Idea[] {
  // References that are matched loosely have no index to join the table to itself by.
  if (facts.matchedFields) return [];
  const ends = endsOf(survey, facts).filter(({ field }) => !field);
  return ends.flatMap((sharer) =>
    ends.flatMap((shared): Idea[] => {
      const sharers = (facts.rows ?? 0) / shared.count;
      const isApart = !sharer.by.some((field) => shared.by.includes(field)) && sharer.table !== shared.table;
      if (
        !isApart ||
        shared.there.length > 1 ||
        sharers < 1.5 ||
        sharers > MOST_SHARERS ||
        (facts.rows ?? 0) < 2 * sharer.count
      )
        return [];
      const write = (): View => {
        const sketch = new Sketch(survey);
        const node = addEnd(sketch, sharer);
        const count = sketch.count(node, sharer.back);
        if (sharer.count > 1.5 * MOST_NODES) sketch.keepTop(node, count, MOST_NODES);
        else if (sharer.count < (sharer.table.rows ?? 0)) sketch.keepLinked(node, sharer.back);
        sketch.edge(node, node, [...sharer.back, ...shared.there, ...shared.back, ...sharer.there], {
          id: `shared ${nounOfEnd(shared)}`,
          strongest: STRONGEST,
        });
        const title = `${capitalized(nounOfEnd(sharer))} that share ${nounOfEnd(shared)}`;
        return colourByEra(survey, sketch, facts, [[node, sharer]])
          ? sketch.view(title)
          : withKinds(sketch, node, title);
      };
      const promise =
        0.62 *
        (sharer.merit * reachMerit(sharer.count, sharer.table)) ** 2 *
        enough(sharer.count, 60) *
        enough(shared.count, 100) *
        (0.7 + 0.3 * survey.importanceOf(facts));
      return [
        {
          kind: "sharing",
          promise,
          topic: `${nounOfEnd(sharer)} sharing`,
          reads: [facts, facts, facts],
          write,
        },
      ];
    }),
  );
}

/** A list of edges with no table of nodes: two fields that hold the same things. */
export function edgeListIn(survey: Survey, table: Table): Idea[] {
  const sample = survey.sampleOf(table);
  const referring = survey.parentsOf(table).flatMap(({ relation }) => relation.fromFields);
  const isDate = (name: string): boolean =>
    sample.every((row) => /^\d+[-/.]\w+[-/.]\d\d(\d\d)?\b(?!\.)/.test(String(row[name])));
  const fields = table.fields.filter(
    ({ name, distinct = 0 }) =>
      Object.hasOwn(sample[0] ?? {}, name) && distinct >= 2 && !referring.includes(name) && !isDate(name),
  );
  const areEnds = (a: Field, b: Field): boolean => {
    const values = new Set(sample.map((row) => row[a.name]));
    const isCalledSo = [a, b].every(({ name }) => ENDS.test(spoken(name)));
    const shared = sample.filter(
      (row) => row[b.name] !== null && row[a.name] !== row[b.name] && values.has(row[b.name]),
    ).length;
    return (
      a.type === b.type &&
      (isCalledSo || (a.type === "text" && (a.distinct ?? 0) >= 5 && shared >= 0.3 * sample.length))
    );
  };
  const [a, b] =
    fields.flatMap((first, i) =>
      fields
        .slice(i + 1)
        .filter((second) => areEnds(first, second))
        .map((second) => [first, second]),
    )[0] ?? [];
  if (!a || !b) return [];
  const write = (): View => {
    const sketch = new Sketch(survey);
    const node = sketch.values(table, [a.name, b.name], "node");
    if (Math.max(a.distinct ?? 0, b.distinct ?? 0) > 2 * MOST_NODES)
      sketch.keepTop(node, "count", 2 * MOST_NODES);
    const weight = table.fields.find(
      ({ name, type }) => isNumericType(type) && /^(weight|count|value|strength|amount)$/i.test(name),
    );
    const steps = [
      { table, on: { [VALUE]: a.name } },
      { table, on: { [b.name]: VALUE } },
    ];
    const edge = sketch.edge(
      node,
      node,
      steps,
      weight && { measures: [{ op: "sum", field: weight.name, as: "total" }] },
    );
    if (weight) sketch.style(edge, { size: { field: "total" } });
    return withKinds(sketch, node, capitalized(spoken(table.name)), (a.distinct ?? 0) >= 12);
  };
  return [
    {
      kind: "network",
      promise: survey.tables.length === 1 ? 2 : 0.6 * enough(a.distinct ?? 0, 30),
      topic: table.name,
      reads: [table],
      write,
    },
  ];
}

/** Colours a network by a category, or else gathers it into its communities. */
function withKinds(sketch: Sketch, node: ViewNode, title: string, isLarge = true): View {
  if (sketch.colour(node) || !isLarge) return sketch.view(title);
  sketch.style(node.id, { color: { field: "community", scale: "category" }, hull: { field: "community" } });
  return sketch.view(title, { analyze: ["community"] });
}
