import type { Table } from "../../catalog/catalog.ts";
import { capitalized, nounFor } from "../../catalog/nouns.ts";
import { findField } from "../../catalog/table.ts";
import type { View, ViewNode } from "../../view/view.ts";
import { enough, type Idea } from "../idea.ts";
import { rankRows } from "../ranking.ts";
import { Sketch } from "../sketch.ts";
import type { Survey } from "../survey.ts";
import { categoriesOf, coordinatesOf, townOf } from "../traits.ts";
import { twinEndsOf } from "./networks.ts";
import { addSequence, sequencesIn } from "./sequences.ts";

const MOST = { linked: 600, alone: 800 };
/** Few places with many routes between them would be one blot. */
const THICKET = { places: 150, routesOfAPlace: 20, strongest: 2 };
/** The largest part of a map says less than the whole, where the whole can be read. */
const PART = 0.6;

/** Rows with coordinates, on the Earth: with the routes between them, with the trips that call at them, or alone. */
export function placesIn(survey: Survey, table: Table): Idea[] {
  const coordinates = coordinatesOf(table);
  if (!coordinates) return [];
  const rows = table.rows ?? 0;
  const located = findField(table, coordinates.x)?.notNull ?? rows;
  const base =
    (survey.nameOf(table) ? 1 : 0.3) * enough(located, 20) * (0.4 + 0.6 * survey.importanceOf(table));
  const noun = capitalized(nounFor(table.name));
  const [area] = categoriesOf(survey, table);
  const largest = area?.frequent?.[0];
  // Places in a few towns hide each other, so the town that has most is offered too.
  const parts =
    area && largest && largest.count >= 20 && rows <= MOST.linked
      ? [{ field: area.name, value: largest.value }]
      : [];
  // Among many places, readers look for towns, whose names are also shorter.
  const town = located > THICKET.places ? townOf(survey, table) : undefined;
  const ideas = (
    promise: number,
    title: string,
    reads: Table[],
    fill: (sketch: Sketch, node: ViewNode) => void,
  ): Idea[] =>
    [undefined, ...parts].map((part) => ({
      kind: "places",
      promise: base * promise * (part ? PART : 1),
      topic: `${table.name} on a map${part ? ", in part" : ""}`,
      reads,
      write(): View {
        const sketch = new Sketch(survey);
        const node = sketch.rows(table);
        // Their places tell twins apart.
        delete node.qualifier;
        fill(sketch, node);
        if (town) sketch.style(node.id, { label: `{${town.name}}` });
        if (located < rows) node.where = { ...node.where, [coordinates.x]: { _is_null: false } };
        if (part) {
          node.where = { [part.field]: { _eq: part.value }, ...node.where };
          sketch.style(node.id, { color: { field: part.field } });
        }
        return sketch.view(part ? `${title}: ${part.value}` : title, {
          arrangement: { kind: "fields", geographic: true, nodes: { [node.id]: coordinates } },
        });
      },
    }));

  const referrers = [...new Set(survey.childrenOf(table).map(({ from }) => from))];
  const routes = referrers.flatMap((links) =>
    twinEndsOf(survey, links)
      .filter(([a]) => a.table === table)
      .flatMap(([a, b]) =>
        ideas(
          1.5 * enough(links.rows ?? 0, 100),
          `${noun} and their ${nounFor(links.name)}`,
          [links],
          (sketch, node) => {
            const count = sketch.count(node, a.back);
            if (a.count > MOST.linked) sketch.keepTop(node, count, MOST.linked);
            else if (a.count < rows) sketch.keepLinked(node, a.back, b.back);
            const isThicket =
              a.count <= THICKET.places && (links.rows ?? 0) > THICKET.routesOfAPlace * a.count;
            sketch.edge(node, node, [...a.back, ...b.there], {
              id: links.name,
              ...(isThicket && { strongest: THICKET.strongest }),
            });
          },
        ),
      ),
  );
  const trips = referrers.flatMap((steps) =>
    sequencesIn(survey, steps)
      .filter(({ station }) => station.table === table)
      .flatMap((sequence) =>
        ideas(
          1.55 * enough(steps.rows ?? 0, 1000),
          `${noun}, and the ways between them`,
          [steps, steps],
          (sketch, node) => {
            const { station } = sequence;
            const count = sketch.count(node, station.back);
            if (station.count > 3 * MOST.linked) sketch.keepTop(node, count, 3 * MOST.linked);
            else if (station.count < rows) sketch.keepLinked(node, station.back);
            addSequence(survey, sketch, node, sequence);
          },
        ),
      ),
  );
  const ranking = rankRows(survey, table);
  const alone = ideas(0.85, `Where the ${nounFor(table.name)} are`, [table], (sketch, node) => {
    const field = ranking?.add(sketch, node);
    if (field !== undefined && located > 1.5 * MOST.alone) sketch.keepTop(node, field, MOST.alone);
    sketch.colour(node);
  });
  return [...routes, ...trips, ...(ranking || located <= 5 * MOST.alone ? alone : [])];
}
