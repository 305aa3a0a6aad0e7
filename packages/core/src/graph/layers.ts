import { domainOf } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { NodeType, ResolvedPlan } from "../plan/plan-types.ts";
import { layerKind } from "../plan/resolve-layer.ts";
import { valueText } from "../values/compare.ts";
import { type Domain, normalForm, valueOrder } from "../values/domain.ts";
import { isNumber } from "../values/number.ts";
import { startsWithDay } from "../values/time.ts";
import type { Row, Value } from "../values/value.ts";
import type { LayerField } from "../view/view.ts";
import type { Layer } from "./graph.ts";

const DATE_LENGTHS = { year: 4, month: 7, day: 10 };

interface Member {
  readonly type: NodeType;
  readonly row: Row;
  /** The layer of a node whose type gives none. */
  readonly fallback: number;
}

/** Each member's z, and the layers that hold any. */
export function assignLayers(
  plan: ResolvedPlan,
  members: readonly Member[],
): { zs: number[]; layers: Layer[] } {
  const layered = plan.nodes.find(({ z }) => typeof z === "object");
  const kind = layered && layerKind(layered);
  const values = members.map(({ type, row }) =>
    typeof type.z === "object" ? layerValue(plan, type, type.z, row) : undefined,
  );

  const constants = [
    ...plan.nodes.flatMap(({ z }) => (typeof z === "object" ? [] : [z ?? 0])),
    ...new Set(members.filter(({ type }) => type.z === undefined).map(({ fallback }) => fallback)),
  ];
  const isOwnLayer = (value: Value): value is number =>
    (kind === "integer" || kind === "year") && Number.isSafeInteger(value);
  const domain: Domain =
    layered && typeof layered.z === "object" && layered.z.by === undefined
      ? domainOf(layered.shown, layered.z.field)
      : { type: "any" };
  const textOf = (value: Value): string => valueText(normalForm(domain, value) ?? value);
  const distinct = new Map<string, Value>();
  for (const value of values) if (value !== undefined && value !== null) distinct.set(textOf(value), value);
  const present = [...distinct.values()];
  const numbered = present.filter((value) => !isOwnLayer(value)).sort(valueOrder(domain));

  const taken = [...constants, ...present.filter(isOwnLayer)];
  const first = taken.length > 0 ? taken.reduce((a, b) => Math.max(a, b)) + 1 : 0;
  const numberOf = new Map(numbered.map((value, i) => [textOf(value), first + i]));
  const labels = new Map<number, string>();
  const zs = members.map(({ type, fallback }, i) => {
    const value = values[i];
    let z = typeof type.z === "number" ? type.z : fallback;
    if (value === null) z = first + numbered.length;
    else if (value !== undefined) z = isOwnLayer(value) ? value : (numberOf.get(textOf(value)) ?? first);
    if (!labels.has(z)) labels.set(z, value === null ? "(none)" : valueText(value ?? z));
    return z;
  });
  return { zs, layers: [...labels].map(([z, label]) => ({ z, label })).sort((a, b) => a.z - b.z) };
}

function layerValue(plan: ResolvedPlan, type: NodeType, { field, by }: LayerField, row: Row): Value {
  const value = row[field] ?? null;
  if (value === null || by === undefined) return value;
  if (typeof by === "number" && isNumber(value))
    return Number.isFinite(Number(value)) ? binStart(Number(value), by) : value;
  if (typeof by === "string" && typeof value === "string") {
    if (value.endsWith("infinity")) return value;
    const part = value.slice(0, DATE_LENGTHS[by]);
    if (startsWithDay(value)) return by === "year" ? Number(part) : part;
  }
  throw new MetaMapsError(
    "invalid-value",
    `${quote(field)} holds ${quote(value)}, which cannot be layered by ${quote(by)}.`,
    {
      path: ["nodes", plan.nodes.indexOf(type), "z"],
      hint: 'Filter such rows out, or leave out "by".',
    },
  );
}

/** Rounds away the error of binary fractions, by which 0.3 would fall below the bin that starts at 3 × 0.1. */
function binStart(value: number, width: number): number {
  const tidy = (number: number): number => Number(number.toPrecision(15)) + 0;
  return tidy(Math.floor(tidy(value / width)) * width);
}
