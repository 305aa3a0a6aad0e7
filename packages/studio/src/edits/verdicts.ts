import type { ModelRelation, Relation, View, ViewEdge } from "@metamaps/core";
import { type CatalogLookup, edgeId, joinKey, type Reference } from "@metamaps/core/internal";
import { sortedJson } from "./compare.ts";
import { edgesFor, referenceHop } from "./joins.ts";
import { removeType } from "./types.ts";

export type Verdict = "confirmed" | "rejected";
type Ends = Pick<Relation, "from" | "fromFields" | "to" | "toSource" | "toFields" | "where">;

/** Both name any other source that they lead to in the same way. */
function isAbout(one: Ends, other: Ends, source: string): boolean {
  const keyOf = ({ toSource, ...ends }: Ends): string =>
    joinKey({ ...ends, toSource: toSource === source ? undefined : toSource });
  return keyOf(one) === keyOf(other);
}

/** A map of release 1.0 has verdicts of its own, which go before the source's. */
export function verdictOn(
  view: View,
  source: string,
  said: readonly ModelRelation[],
  relation: Ends,
): Verdict | undefined {
  const entry = [...(view.model?.relations ?? []), ...said].find((one) => isAbout(one, relation, source));
  return entry && (entry.rejected ? "rejected" : "confirmed");
}

/** The view once a join has been judged: with no verdict of its own on it, and if it no longer holds, with no edge that takes it. */
export function withoutJoin(
  view: View,
  source: string,
  join: ModelRelation,
  before: CatalogLookup,
  after: CatalogLookup,
): View {
  const find = ({ references }: CatalogLookup) =>
    references.find(({ relation, from }) => from.source === source && isAbout(relation, join, source));
  const own = view.model?.relations?.some((one) => isAbout(one, join, source));
  const relations = view.model?.relations?.filter((one) => !isAbout(one, join, source));
  const rest = own ? { ...view, model: { ...view.model, relations } } : view;
  const reference = join.rejected || !find(after) ? find(before) : undefined;
  if (!reference) return rest;
  const longer = (view.edges ?? []).filter((edge) => passesAlong(edge, reference));
  return [...edgesFor(view, before, referenceHop(reference)), ...longer].map(edgeId).reduce(removeType, rest);
}

function passesAlong(
  { through, path, on }: ViewEdge,
  { relation: { from, fromFields, toFields } }: Reference,
): boolean {
  const pairs = (near: string[], far: string[]): string =>
    sortedJson(Object.fromEntries(near.map((field, i) => [field, far[i]])));
  const [forward, backward] = [pairs(fromFields, toFields), pairs(toFields, fromFields)];
  if (through) return through.table === from && [through.from, through.to].map(sortedJson).includes(forward);
  const steps = (path ?? []).map((step) =>
    typeof step === "string" ? { table: step, on: undefined } : step,
  );
  return steps.some(
    (step, i) =>
      step.table === from &&
      (sortedJson(step.on) === backward || sortedJson(steps[i + 1]?.on ?? on) === forward),
  );
}
