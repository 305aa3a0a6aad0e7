import { listed, nounFor, spoken } from "../../catalog/nouns.ts";
import { isUnique, listedName } from "../../catalog/table.ts";
import type { EdgeType } from "../../plan/plan-types.ts";
import { firstHop, middleOf } from "../../steps/route.ts";
import type { ViewEdge } from "../../view/view.ts";
import { type Speaker, sayCondition } from "./tests.ts";

/** What an edge type's lines mean, where the names of its ends do not tell. It follows "a line". */
export function sayLine(
  edge: EdgeType,
  given: ViewEdge,
  speaker: Speaker,
  filters: readonly string[],
): string | undefined {
  const steps = [given.through, given.sequence, ...(given.path ?? [])].filter(
    (step) => typeof step === "object",
  );
  const tests = steps.flatMap(
    ({ table, source, where }) => (where && sayCondition(where, speaker.about(table ?? "", source))) || [],
  );
  const limits = [
    edge.minWeight > 1 && `at least ${edge.minWeight}`,
    edge.strongest !== undefined && `each keeps its ${edge.strongest} strongest`,
  ].filter((limit) => limit !== false);
  const meaning = meaningOf(edge, given) ?? (limits.length > 0 ? "counts linked rows" : undefined);
  const all = [...tests, ...filters];
  return (
    meaning &&
    `${meaning}${all.length > 0 ? ` where ${all.join(" and ")}` : ""}${limits.length > 0 ? ` (${limits.join("; ")})` : ""}`
  );
}

function meaningOf(
  { route, from, to, pairs, isSymmetric, isFiltered }: EdgeType,
  { sequence }: ViewEdge,
): string | undefined {
  if (sequence) return `leads from one to the next${sequence.table ? ` in ${nounFor(sequence.table)}` : ""}`;
  const middle = middleOf(route);
  const centre = middle[(middle.length - 1) / 2];
  if (middle.length === 0) {
    const role = firstHop(route).link.near.map((field) =>
      spoken(listedName(route.start.table, field)).replace(/ id$/, ""),
    );
    return from === to && role.length > 0 ? `follows “${role.join(", ")}”` : undefined;
  }
  if (isSymmetric && centre) return `counts the ${nounFor(centre.table.name)} that two share`;
  // Where a path only fans out and then only gathers, each walk is one row of the table at its turn.
  const turns = middle.filter(
    ({ table, link }, i) =>
      !isUnique(table, link.far) && !isUnique(table, route.hops[i + 1]?.link.near ?? []),
  );
  const [turn] = turns;
  if (!turn || turns.length > 1)
    return `counts the links through ${listed(middle.map(({ table }) => nounFor(table.name)))}`;
  if (pairs) return `counts a pair's ${nounFor(turn.table.name)}`;
  return from === to || isFiltered ? `is one of the ${nounFor(turn.table.name)}` : undefined;
}
