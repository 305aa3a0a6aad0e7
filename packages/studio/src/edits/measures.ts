import type { View, ViewNode } from "@metamaps/core";
import { fieldsForAppearance, prune } from "@metamaps/core/internal";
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
  const { measures = [], orderBy = [], z, having } = view.nodes[index] ?? {};
  const at = (...path: (string | number)[]) => ["nodes", index, ...path];
  return prune(view, [
    at("measures", measures.map(measureName).indexOf(name)),
    ...orderBy.flatMap(({ field }, i) => (field === name ? [at("orderBy", i)] : [])),
    ...(typeof z === "object" && z.field === name ? [at("z")] : []),
    ...(JSON.stringify(having ?? {}).includes(`${JSON.stringify(name)}:`) ? [at("having")] : []),
    ...(view.filters ?? []).flatMap(({ node, field }, i) =>
      node === id && field === name ? [["filters", i]] : [],
    ),
    ...fieldsForAppearance(view, id).flatMap(({ field, path }) => (field === name ? [path] : [])),
  ]).view;
}
