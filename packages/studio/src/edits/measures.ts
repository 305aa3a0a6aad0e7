import type { Path, View, ViewNode } from "@metamaps/core";
import { fieldsForAppearance, prune, visitView } from "@metamaps/core/internal";
import { changeType, restyle } from "./types.ts";

export type Measure = NonNullable<ViewNode["measures"]>[number];

export function measureName({ as, op, field }: Measure): string {
  return as ?? (field === undefined ? op : `${op}_${field}`);
}

/** A measure is there to be seen, so it sizes the nodes unless something else does. */
export function addMeasure(view: View, type: ViewNode, measure: Measure): View {
  const measured = changeType(view, type.id, { measures: [...(type.measures ?? []), measure] });
  const isSized = fieldsForAppearance(view, type.id).some(({ path }) => path.includes("size"));
  const isNumber = measure.op !== "min" && measure.op !== "max";
  return isSized || !isNumber
    ? measured
    : restyle(measured, type.id, { size: { field: measureName(measure) } });
}

/** Takes out a measure with whatever names it. */
export function removeMeasure(view: View, id: string, name: string): View {
  const index = view.nodes.findIndex((type) => type.id === id);
  const { measures = [] } = view.nodes[index] ?? {};
  const cuts: Path[] = [["nodes", index, "measures", measures.map(measureName).indexOf(name)]];
  visitView(view, { field: (type, field, path) => void (type === id && field === name && cuts.push(path)) });
  return prune(view, cuts).view;
}
