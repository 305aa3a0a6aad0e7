import type { Table } from "../../catalog/catalog.ts";
import { capitalized, nounFor, spoken } from "../../catalog/nouns.ts";
import { holdsDates, isBookkeeping } from "../../catalog/roles.ts";
import type { ViewNode } from "../../view/view.ts";
import { addEnd, type End, endsOf, nounOfEnd } from "../ends.ts";
import { enough, type Idea } from "../idea.ts";
import { Sketch } from "../sketch.ts";
import { spellTable } from "../spelling.ts";
import type { Survey } from "../survey.ts";

const MOST_NODES = 120;
const POSITION =
  /\b(seq|sequence|step|ordinal|leg|hop)( (no|num|number|index))?$|\b(stop|step|visit) (order|no|number|index)$/;
const STATE =
  /\b(activity|event|action|state|status|stage|step|phase|page|task)( (name|type))?$|^concept name$/;
const CASE = /\b(case|session|trace|ticket|order|process|instance|journey|visit)\b/;

/** Rows of a table that follow each other, each at some station. */
export interface Sequence {
  readonly steps: Table;
  readonly station: End;
  readonly within: string;
  readonly order: string;
}

/** Steps are numbered, as the stops of a trip are, or they are a log: a case, an activity and a time. */
export function sequencesIn(survey: Survey, steps: Table): Sequence[] {
  const rows = steps.rows ?? 0;
  const position = steps.fields.find(({ name, type }) => type === "integer" && POSITION.test(spoken(name)));
  const order =
    position ??
    steps.fields.find(
      (field) => holdsDates(field) && (!isBookkeeping(field.name) || /creat/i.test(field.name)),
    );
  if (!order) return [];
  const referring = survey.parentsOf(steps).flatMap(({ relation }) => relation.fromFields);
  const isCase = (name: string): boolean =>
    position ? referring.includes(name) || steps.key?.includes(name) === true : CASE.test(spoken(name));
  // Of the things that group steps, the finest is the trip.
  const [within] = steps.fields
    .filter(({ name, distinct = rows }) => name !== order.name && isCase(name) && distinct <= rows / 2)
    .sort(
      (a, b) =>
        Number(referring.includes(b.name)) - Number(referring.includes(a.name)) ||
        (b.distinct ?? 0) - (a.distinct ?? 0),
    );
  if (!within) return [];
  return endsOf(survey, steps)
    .filter(({ by, there, count }) => there.length === 1 && !by.includes(within.name) && count >= 3)
    .filter((end) =>
      position ? !end.field : STATE.test(spoken(end.field?.name ?? nounFor(end.table.name, 1))),
    )
    .map((station) => ({ steps, station, within: within.name, order: order.name }));
}

export function addSequence(
  survey: Survey,
  sketch: Sketch,
  node: ViewNode,
  { steps, station, within, order }: Sequence,
  strongest?: number,
): string {
  const sequence = {
    ...spellTable(survey.catalogs, steps),
    on: station.there[0]?.on,
    within: [within],
    orderBy: [{ field: order }],
  };
  // A line weighs as much as the trips or cases that run along it.
  const id = spoken(within).replace(/ (id|key|no|number)$/, "");
  return sketch.edge(node, node, [], { id, sequence, ...(strongest && { strongest }) });
}

export function flowsIn(survey: Survey, steps: Table): Idea[] {
  return sequencesIn(survey, steps).map((sequence) => {
    const { station } = sequence;
    return {
      kind: "sequence",
      promise:
        (station.field ? 1.3 : station.merit) *
        enough(station.count, 8) *
        (0.6 + 0.4 * survey.importanceOf(steps)),
      topic: `${nounOfEnd(station)} in order`,
      reads: [steps, steps],
      write() {
        const sketch = new Sketch(survey);
        const node = addEnd(sketch, station);
        const count = sketch.count(node, station.back);
        if (station.count > MOST_NODES) sketch.keepTop(node, count, MOST_NODES);
        else sketch.keepLinked(node, station.back);
        sketch.style(addSequence(survey, sketch, node, sequence, station.count > 8 ? 4 : undefined), {
          arrow: "to",
        });
        sketch.colour(node);
        return sketch.view(`${capitalized(nounOfEnd(station))}, one after another`);
      },
    };
  });
}
