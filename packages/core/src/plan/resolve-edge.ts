import { type CatalogLookup, isProblem } from "../catalog/lookup.ts";
import { isUnique } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import { ALWAYS, hasKey } from "../steps/predicate.ts";
import type { Link } from "../steps/step.ts";
import { fieldsForAppearance } from "../view/appearance.ts";
import { edgeId, type View, type ViewEdge } from "../view/view.ts";
import type { Checker } from "./checker.ts";
import type { DirectJoin } from "./plan-types.ts";
import { type Ends, type Join, junctionJoin, type Way, waysBetween } from "./ways.ts";

interface KeyedEnds extends Ends {
  /** The fields that tell each end's rows apart, where the view or the catalog knows any. */
  readonly keys: Readonly<Record<"from" | "to", readonly string[] | undefined>>;
}

export function resolveJoin(checker: Checker, edge: ViewEdge, ends: KeyedEnds, path: Path): Join | undefined {
  const given = (["relation", "on", "through", "via"] as const).filter((key) => edge[key] !== undefined);
  if (given.length > 1) {
    return checker.report(
      "invalid-view",
      path,
      `This edge has both ${given.map(quote).join(" and ")}.`,
      "Keep one.",
    );
  }
  const stray = (["where", "each"] as const).find((key) => edge[key] !== undefined && !edge.on);
  if (stray)
    return checker.report(
      "invalid-view",
      [...path, stray],
      `${quote(stray)} goes with "on".`,
      'Add "on", or remove it.',
    );

  if (edge.through) return spelledJunction(checker, edge.through, ends, path);
  return edge.on ? spelledJoin(checker, edge, ends, path) : chooseWay(checker, edge, ends, path);
}

/** Checks the fields that an edge is asked to carry: its junction's, or else the weight between groups. */
export function withEdgeData(
  checker: Checker,
  view: View,
  edge: ViewEdge,
  join: Join,
  hasGroups: boolean,
  path: Path,
): Join {
  const listed = edge.fields?.map((field, i) => ({ field, path: [...path, "fields", i] }));
  const asked = [...(listed ?? []), ...fieldsForAppearance(view, edgeId(edge))];
  if (hasGroups || "link" in join) {
    const message = hasGroups
      ? 'An edge between groups has only a "weight".'
      : "Only an edge through a junction table has fields.";
    const stray = asked.find(({ field }) => !hasGroups || field !== "weight");
    if (stray) checker.report("invalid-view", stray.path, message, "Remove this.");
    return "link" in join ? join : { ...join, data: [] };
  }
  const known = asked.filter(({ field, path: place }) => checker.field(join.table, field, place));
  return { ...join, data: [...new Set([...(listed ? [] : join.data), ...known.map(({ field }) => field)])] };
}

function chooseWay(checker: Checker, edge: ViewEdge, ends: Ends, path: Path): Join | undefined {
  const ways = waysBetween(checker.catalogs, ends);
  const between = `${quote(ends.from.name)} and ${quote(ends.to.name)}`;
  const named = edge.relation ?? edge.via;
  if (named !== undefined) {
    const key = edge.relation === undefined ? "via" : "relation";
    const namesOf = ({ relations }: Way): string[] =>
      relations.flatMap(({ name, via = [], aliases = [] }) => [key === "via" ? via : name, aliases].flat());
    const way = ways.find((candidate) => namesOf(candidate).includes(named));
    const message = `No relation ${quote(named)} joins ${between}.`;
    return (
      way?.join ??
      checker.report("unknown-relation", [...path, key], message, suggest(named, ways.flatMap(namesOf)))
    );
  }

  const rank = ({ join, relations }: Way): number =>
    (relations.some(({ origin }) => origin === "inferred") ? 2 : 0) + ("link" in join ? 0 : 1);
  const bestRank = Math.min(...ways.map(rank));
  const best = ways.filter((way) => rank(way) === bestRank);
  if (best.length === 1) return best[0]?.join;
  if (best.length === 0) {
    const hint = `Say how they join: "on": { "<field of ${ends.from.name}>": "<field of ${ends.to.name}>" }.`;
    return checker.report("no-relation", path, `No known relation joins ${between}.`, hint);
  }
  const choices = best.map(
    ({ spelling, relations }) =>
      `\n    ${JSON.stringify(spelling).slice(1, -1)}  (${relations.map(({ name }) => name).join(", ")})`,
  );
  return checker.report(
    "ambiguous-edge",
    path,
    `${best.length} relations join ${between}.`,
    `Add one of these to the edge:${choices.join("")}`,
  );
}

function spelledJunction(
  checker: Checker,
  through: NonNullable<ViewEdge["through"]>,
  ends: Ends,
  edgePath: Path,
): Join | undefined {
  const path = [...edgePath, "through"];
  const sources = through.source === undefined ? [ends.from.source, ends.to.source] : [];
  const home = sources.find((source) => !isProblem(checker.catalogs.table(through.table, source)));
  const table = checker.table(through.table, through.source ?? home, path);
  if (!table) return undefined;
  const from = checkLink(checker, through.from, { from: table, to: ends.from }, [...path, "from"]);
  const to = checkLink(checker, through.to, { from: table, to: ends.to }, [...path, "to"]);
  return junctionJoin(table, from, to);
}

function spelledJoin(
  checker: Checker,
  { on = {}, each, where = {} }: ViewEdge,
  ends: KeyedEnds,
  path: Path,
): Join {
  const link = checkLink(checker, on, ends, [...path, "on"]);
  if (each && link.near.length !== 1)
    checker.report("invalid-view", [...path, "each"], '"each" needs exactly one field in "on".');
  const conditions = Object.keys(where).filter((field) =>
    checker.field(ends.from, field, [...path, "where", field]),
  );
  return {
    link: each ? { ...link, list: "near" } : link,
    holder: holderOf(checker.catalogs, link, ends),
    where: {
      from:
        conditions.length > 0
          ? hasKey(ends.from, conditions, [conditions.map((field) => where[field] ?? null)])
          : ALWAYS,
      to: ALWAYS,
    },
  };
}

/** A node's own key counts as unique, since a saved view over a source with no keys has nothing else to go by. */
function holderOf(catalogs: CatalogLookup, link: Link, { from, to, keys }: KeyedEnds): DirectJoin["holder"] {
  const isToUnique = isUnique(to, link.far) || covers(link.far, keys.to);
  if (!isUnique(from, link.near) && !covers(link.near, keys.from)) {
    // Of a table that declares no key we cannot tell, and go by the custom that `from` holds the reference.
    return isToUnique || !to.key?.length ? "from" : undefined;
  }
  if (!isToUnique) return "to";
  // One to one: only a known relation can tell.
  const refersBack = catalogs
    .referencesFrom(to)
    .some((back) => back.to === from && back.relation.fromFields.join() === link.far.join());
  return refersBack ? "to" : "from";
}

function covers(fields: readonly string[], key: readonly string[] | undefined): boolean {
  return key?.every((field) => fields.includes(field)) ?? false;
}

function checkLink(
  checker: Checker,
  fields: Readonly<Record<string, string>>,
  { from, to }: Ends,
  path: Path,
): Link {
  const pairs = Object.entries(fields);
  if (pairs.length === 0)
    checker.report("invalid-view", path, "This names no fields.", "Map at least one field to another.");
  for (const [near, far] of pairs) {
    checker.field(from, near, [...path, near]);
    checker.field(to, far, [...path, near]);
  }
  return { near: pairs.map(([near]) => near), far: pairs.map(([, far]) => far) };
}
