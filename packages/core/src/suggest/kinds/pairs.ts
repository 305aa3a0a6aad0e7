import type { Table } from "../../catalog/catalog.ts";
import { capitalized, nounFor, spoken } from "../../catalog/nouns.ts";
import { isUnique } from "../../catalog/table.ts";
import type { View, ViewNode } from "../../view/view.ts";
import { addEnd, type End, endsOf, nounOfEnd, reachMerit } from "../ends.ts";
import { enough, type Idea } from "../idea.ts";
import { fitsColumns, Sketch } from "../sketch.ts";
import { type Step, up } from "../spelling.ts";
import type { Survey } from "../survey.ts";
import { colouringOf, timesOf } from "../traits.ts";

const MOST = { many: 90, few: 40 };
const STRONGEST = 2;
/** Over so many years, when a thing began says more than what kind it is. */
const ERA = 15;

/** Two kinds of thing, joined by the rows that name one of each: drivers and teams, by results. */
export function pairsThrough(survey: Survey, facts: Table): Idea[] {
  const ends = endsOf(survey, facts);
  return ends.flatMap((a, i) =>
    ends.slice(i + 1).flatMap((b): Idea[] => {
      const [many, few] = a.count >= b.count ? [a, b] : [b, a];
      const overlaps =
        a.by.some((field) => b.by.includes(field)) ||
        (!a.field && !b.field && a.there.some(({ table }) => b.there.some((step) => step.table === table)));
      // With about one row for each, the rows themselves are the better map.
      const repetition = (facts.rows ?? 0) / many.count;
      // Beside a direct reference, lines by way of other tables would be read as that reference.
      const isDetour =
        a.there.length + b.there.length > 2 &&
        survey.parentsOf(many.table).some(({ to }) => to === few.table && !few.field);
      if (overlaps || isDetour) return [];
      const promise =
        a.merit *
        b.merit *
        [a, b].reduce((merit, end) => merit * (end.field ? 1 : reachMerit(end.count, end.table)), 1) *
        enough(many.count, 60) *
        enough(few.count, 20) *
        (0.6 + 0.4 * enough(repetition, 6)) *
        (0.7 + 0.3 * survey.importanceOf(facts));
      const topic = [nounOfEnd(a), nounOfEnd(b)].sort().join();
      return [
        {
          kind: "pairs",
          promise: 1.35 * promise,
          topic,
          reads: [facts],
          write: () => write(survey, facts, many, few),
        },
      ];
    }),
  );
}

function write(survey: Survey, facts: Table, many: End, few: End): View {
  const sketch = new Sketch(survey);
  const [from, to] = [addEnd(sketch, many), addEnd(sketch, few)];
  const repeats = many.there.length + few.there.length > 2 || !isUnique(facts, [...many.by, ...few.by]);
  const perRow = (facts.rows ?? 0) / many.count;
  // Unweighted edges cannot be thinned, so fewer rows bring them.
  const most = repeats
    ? MOST.many
    : Math.round(Math.max(30, Math.min(MOST.many, 220 / Math.min(perRow, few.count))));
  const [fromCount, toCount] = [
    sketch.count(from, many.back, repeats ? undefined : nounOfEnd(few)),
    sketch.count(to, few.back, repeats ? undefined : nounOfEnd(many)),
  ];
  if (many.count > 1.3 * most) sketch.keepTop(from, fromCount, most);
  else if (many.count < (many.table.rows ?? 0) || few.count < (few.table.rows ?? 0))
    sketch.keepLinked(from, repeats || few.field ? many.back : [...many.back, ...few.there]);
  if (few.count > 1.3 * MOST.few && perRow > 1.5) sketch.keepTop(to, toCount, MOST.few);
  sketch.edge(from, to, [...many.back, ...few.there], {
    id: facts.name,
    ...(from.limit && to.limit && areSurelyLinked(facts, many, few) && { narrows: false }),
    ...(repeats && perRow > STRONGEST && few.count > STRONGEST && { strongest: STRONGEST }),
  });

  const nodes = [
    [from, many],
    [to, few],
  ] as const;
  const hasLookup = ({ table, field }: End): boolean =>
    !field && "relation" in (colouringOf(survey, table, [many.table, few.table]) ?? {});
  const byColour = hasLookup(few) && !hasLookup(many) ? [to, from] : [from, to];
  const isSmall = fitsColumns([many.count, few.count], facts.rows ?? 0);
  if (isSmall || !colourByEra(survey, sketch, facts, nodes))
    byColour.some((node) => sketch.colour(node, [many.table, few.table]));
  const title = `${capitalized(nounOfEnd(many))} and ${nounOfEnd(few)}`;
  return isSmall ? sketch.columns(title) : sketch.view(title);
}

/** Among millions of facts the top rows of both ends meet anyway, and making sure would double the scans. */
function areSurelyLinked({ rows = 0 }: Table, many: End, few: End): boolean {
  return rows > 5_000_000 && (rows * MOST.few) / (many.count * few.count) > 30;
}

/** Colours and layers the nodes by the date of their first row, or of what that row belongs to. */
export function colourByEra(
  survey: Survey,
  sketch: Sketch,
  facts: Table,
  nodes: readonly (readonly [ViewNode, End])[],
): boolean {
  const drawn = nodes.flatMap(([, { there }]) => there.map(({ table }) => table));
  const occasions: Step[][] = [
    [],
    ...survey
      .parentsOf(facts)
      .filter(({ to }) => !drawn.includes(to) && to !== facts)
      .map((reference) => [up(reference)]),
  ];
  for (const walk of occasions) {
    const table = walk[0]?.table ?? facts;
    const [time] = timesOf(survey, table).filter(({ field }) => !/birth|dob|found|open/i.test(field.name));
    if (!time || time.years < 1) continue;
    // One stray year makes a long span of a few.
    const hasEras = Math.min(time.years, time.field.distinct ?? Infinity) >= ERA;
    for (const [node, end] of nodes.filter(([, { field }]) => !field)) {
      const name = time.isYear ? `first ${spoken(time.field.name)}` : `first ${nounFor(table.name, 1)}`;
      const field = sketch.measure(node, [...end.back, ...walk], name, { op: "min", field: time.field.name });
      sketch.layer(node, field, time);
      if (hasEras) sketch.style(node.id, { color: { field } });
    }
    return hasEras;
  }
  return false;
}
