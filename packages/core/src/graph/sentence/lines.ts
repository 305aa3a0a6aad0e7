import { listed, nounFor, spoken } from "../../catalog/nouns.ts";
import { isUnique, listedName } from "../../catalog/table.ts";
import type { EdgeType } from "../../plan/plan-types.ts";
import { isDerived } from "../../steps/derived.ts";
import { firstHop, middleOf } from "../../steps/route.ts";
import type { ViewEdge } from "../../view/view.ts";
import { type Speaker, sayCondition } from "./tests.ts";

/** What an edge type's lines mean, where the names of its ends do not tell. */
export function sayLine(
  edge: EdgeType,
  given: ViewEdge,
  speaker: Speaker,
  { filters, isWeighted }: { readonly filters: readonly string[]; readonly isWeighted: boolean },
): string | undefined {
  const steps = [given.through, given.sequence, ...(given.path ?? [])].filter(
    (step) => typeof step === "object",
  );
  const tests = steps.flatMap(
    ({ table, source, where }) => (where && sayCondition(where, speaker.about(table ?? "", source))) || [],
  );
  const limits = [
    edge.minWeight > 1 && `at least ${edge.minWeight}`,
    edge.strongest !== undefined &&
      `each node keeps its ${edge.strongest === 1 ? "" : `${edge.strongest} `}thickest; the rest are left out`,
  ].filter((limit) => limit !== false);
  const all = [...tests, ...filters];
  const meaning = meaningOf(edge, given, isWeighted || limits.length > 0, all.length > 0);
  return (
    meaning &&
    `${meaning}${all.length > 0 ? ` where ${all.join(" and ")}` : ""}${limits.length > 0 ? ` (${limits.join("; ")})` : ""}`
  );
}

function meaningOf(
  edge: EdgeType,
  { sequence }: ViewEdge,
  isWeighted: boolean,
  isTested: boolean,
): string | undefined {
  const { route, from, to, isSymmetric } = edge;
  if (sequence) return `lines lead from one to the next${seriesOf(sequence)}`;
  const middle = middleOf(route);
  if (middle.length === 0) return isWeighted ? "thicker lines mean more linked rows" : roleOf(edge);
  const centre = isSymmetric ? middle[(middle.length - 1) / 2] : undefined;
  // Where a path only fans out and then only gathers, each walk is one row of the table at its turn.
  const [turn, another] = middle.filter(
    ({ table, link }, i) =>
      !isUnique(table, link.far) && !isUnique(table, route.hops[i + 1]?.link.near ?? []),
  );
  const walks = centre
    ? `shared ${nounFor(centre.table.name)}`
    : turn && !another
      ? nounFor(turn.table.name)
      : `links through ${listed(middle.map(({ table }) => nounFor(table.name)))}`;
  // A table that is named by a verb, such as `takes_part_in`, says what a line means as it stands.
  const [verb] = /(?<=^rows of )“.*”$/.exec(walks) ?? [];
  if (verb) return `lines mean ${verb}${isWeighted ? ", thicker where it repeats" : ""}`;
  if (isWeighted) return `thicker lines mean more ${walks}`;
  // A junction that is named after its two ends adds nothing to them.
  const isObvious =
    !centre && from !== to && [from, to].every((id) => walks.includes(nounFor(id, 1).replace(/y$/, "")));
  return isObvious && !isTested ? undefined : `lines are ${walks}`;
}

/** " in each trip", or where the fields do not name the series, " in stop times". */
function seriesOf({ table, within = [] }: NonNullable<ViewEdge["sequence"]>): string {
  const [, series] = (within.length === 1 && /^(.{3,}) id$/.exec(spoken(within[0] ?? ""))) || [];
  return series ? ` in each ${series}` : table ? ` in ${nounFor(table)}` : "";
}

/** A reference that is not named after its target, such as `advisor`, says what the target is to the row. */
function roleOf({ route, holder }: EdgeType): string | undefined {
  const { table, link } = firstHop(route);
  const [owner, target, fields] =
    holder === "to" ? [table, route.start.table, link.far] : [route.start.table, table, link.near];
  const role = spoken(listedName(owner, fields[0] ?? "")).replace(/ ?(id|code|key|no|number|name)$/, "");
  const noun = nounFor(target.name, 1);
  const isNamedAfterTarget =
    role.length < 4 ||
    noun.startsWith(role.slice(0, 3)) ||
    noun.includes(role.slice(0, 4)) ||
    role.includes(noun.slice(0, 4));
  if (!holder || isDerived(target) || fields.length !== 1 || (owner !== target && isNamedAfterTarget))
    return undefined;
  const name = nounFor(role, 1);
  return name.includes("“")
    ? `lines mean “${role}”`
    : `lines join ${nounFor(owner.name)} to their ${nounFor(role)}`;
}
