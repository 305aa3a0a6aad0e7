import type { Table } from "../../catalog/catalog.ts";
import type { Reference } from "../../catalog/lookup.ts";
import { capitalized, listed, nounFor } from "../../catalog/nouns.ts";
import { findField, isUnique } from "../../catalog/table.ts";
import { VALUE } from "../../steps/derived.ts";
import { filledShare, referredRows } from "../ends.ts";
import { enough, type Idea } from "../idea.ts";
import { rankRows } from "../ranking.ts";
import { Sketch } from "../sketch.ts";
import { up } from "../spelling.ts";
import type { Survey } from "../survey.ts";
import { categoriesOf, timesOf } from "../traits.ts";

const MOST = { ranked: 80, inTree: 300, inLayers: 70, inTime: 90, hubs: 2 };
const [START, END] = [
  /start|begin|from|open|launch|hire|first/i,
  /end|finish|until|to$|close|complet|last|due/i,
];

/** The rows that matter most, tied together by what they belong to: the largest cities, and their countries. */
export function rankingOf(survey: Survey, table: Table): Idea[] {
  const name = survey.nameOf(table);
  const ranking = rankRows(survey, table);
  const rows = table.rows ?? 0;
  const isCut = rows > ((ranking?.merit ?? 0) > 0.8 ? 1.5 : 2.5) * MOST.ranked;
  if (isCut && !ranking) return [];
  const parents = namedParentsOf(survey, table);
  const hubs = [
    ...parents.map((reference) => ({ reference, count: referredRows(reference), merit: 1 })),
    ...categoriesOf(survey, table).map((field) => ({ field, count: field.distinct ?? 0, merit: 0.7 })),
  ]
    .filter(({ count }) => count >= 2 && count < rows)
    .map((hub) => ({ ...hub, merit: hub.merit * enough(hub.count, 8) * enough(rows / hub.count, 4) }))
    .sort((a, b) => b.merit - a.merit)
    .slice(0, MOST.hubs);
  const [first] = hubs;
  const write: Idea["write"] = () => {
    const sketch = new Sketch(survey);
    const node = sketch.rows(table);
    const field = ranking?.add(sketch, node);
    if (isCut && field !== undefined) sketch.keepTop(node, field, MOST.ranked);
    let isStars = hubs.length === 1 && !isCut;
    const drawn = hubs.map((hub) => {
      const far = "field" in hub ? sketch.values(table, [hub.field.name]) : sketch.rows(hub.reference.to);
      const edge = sketch.edge(node, far, [
        "field" in hub ? { table, on: { [hub.field.name]: VALUE } } : up(hub.reference),
      ]);
      if ("field" in hub || hub === first) sketch.style(far.id, { size: hub === first ? 14 : 10 });
      const above =
        "reference" in hub && hubs.length === 1
          ? namedParentsOf(survey, hub.reference.to).find(({ to }) => to !== table)
          : undefined;
      if (above) sketch.edge(far, sketch.rows(above.to), [up(above)]);
      isStars &&= !above;
      if (hub !== first) sketch.style(edge, { opacity: 0.4 });
      return "field" in hub ? hub.field.name : hub.reference.to;
    });
    sketch.colour(node, drawn.slice(1));
    if (hubs.length === 0) return sketch.columns(capitalized(nounFor(table.name)));
    const [time] = timesOf(survey, table);
    if (time) sketch.layer(node, time.field.name, time);
    const nouns = drawn.map((hub) => nounFor(nounFor(typeof hub === "string" ? hub : hub.name), 1));
    const title = `${capitalized(nounFor(table.name))} by ${listed(nouns)}`;
    // Whole groups as separate stars say no more than lists do, and leave no room for figures.
    return isStars && !time && (first?.count ?? 0) >= 3 ? sketch.columns(title) : sketch.view(title);
  };
  const promise =
    0.7 *
    (isCut ? (ranking?.merit ?? 0) : 1) *
    (name ? 0.5 + 0.5 * name.merit : 0.3) *
    (0.15 + 0.85 * (first?.merit ?? 0)) *
    enough(rows, 30) *
    (0.5 + 0.5 * survey.importanceOf(table));
  return [
    { kind: "ranking", promise, topic: `${table.name} ranked`, reads: ranking?.reads ?? [table], write },
  ];
}

function namedParentsOf(survey: Survey, table: Table): Reference[] {
  return survey
    .parentsOf(table)
    .filter(
      (reference) => reference.to !== table && survey.nameOf(reference.to) && filledShare(reference) > 0.6,
    );
}

/** A table that refers to itself, as a tree. */
export function hierarchiesIn(survey: Survey, table: Table): Idea[] {
  const rows = table.rows ?? 0;
  const isTree = (reference: Reference): boolean =>
    reference.to === table && filledShare(reference) > 0.5 && !isUnique(table, reference.relation.fromFields);
  return survey
    .parentsOf(table)
    .filter((reference) => rows <= MOST.inTree && isTree(reference))
    .map((reference) => ({
      kind: "hierarchy",
      promise:
        (survey.nameOf(table) ? 0.9 : 0.3) * enough(rows, 40) * (0.6 + 0.4 * survey.importanceOf(table)),
      topic: `${table.name} as a tree`,
      reads: [table],
      write() {
        const sketch = new Sketch(survey);
        const node = sketch.rows(table);
        sketch.edge(node, node, [up(reference)]);
        sketch.colour(node);
        const title = `The hierarchy of ${nounFor(table.name)}`;
        return rows > MOST.inLayers
          ? sketch.view(title)
          : sketch.view(title, { arrangement: { kind: "layered" } });
      },
    }));
}

/** Named rows with dates, in lanes. */
export function timelineOf(survey: Survey, table: Table): Idea[] {
  const times = timesOf(survey, table, 0.5);
  const start = times.find(({ field }) => START.test(field.name)) ?? times[0];
  const end = times.find(
    (time) =>
      time !== start &&
      time.isYear === start?.isYear &&
      END.test(time.field.name) &&
      START.test(start.field.name),
  );
  const [rows, ranking] = [table.rows ?? 0, rankRows(survey, table)];
  const isCut = rows > 1.5 * MOST.inTime;
  if (!start || !survey.nameOf(table) || (isCut && !ranking)) return [];
  const write: Idea["write"] = () => {
    const sketch = new Sketch(survey);
    const node = sketch.rows(table);
    const field = isCut || !end ? ranking?.add(sketch, node) : undefined;
    if (isCut && field !== undefined) sketch.keepTop(node, field, MOST.inTime);
    if ((findField(table, start.field.name)?.notNull ?? rows) < rows)
      node.where = { [start.field.name]: { _is_null: false } };
    const lane = sketch.category(node);
    if (lane !== undefined) sketch.style(node.id, { color: { field: lane } });
    sketch.layer(node, start.field.name, start);
    const placing = {
      start: start.field.name,
      ...(end && { end: end.field.name }),
      ...(lane !== undefined && { lane }),
    };
    return sketch.view(`${capitalized(nounFor(table.name))} over time`, {
      arrangement: { kind: "timeline", nodes: { [node.id]: placing } },
    });
  };
  const promise =
    (end ? 0.6 : 0.42) *
    enough(rows, 30) *
    enough(start.field.distinct ?? 0, 15) *
    (0.5 + 0.5 * survey.importanceOf(table));
  return [
    { kind: "timeline", promise, topic: `${table.name} in time`, reads: ranking?.reads ?? [table], write },
  ];
}
