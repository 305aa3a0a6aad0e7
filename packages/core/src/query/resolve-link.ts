import type { Relation, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { isUnique } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import { ALWAYS, hasKey } from "../steps/predicate.ts";
import { endingWhere, followedBy, type RouteHop, reverseRoute } from "../steps/route.ts";
import type { Link, Predicate } from "../steps/step.ts";
import type { Condition, Linking } from "../view/language.ts";
import { type Chain, chainsBetween, endOf } from "./chains.ts";
import type { Checker } from "./checker.ts";
import {
  asDeclared,
  type Ends,
  type Joining,
  likeliestWays,
  routeThrough,
  type Way,
  waysBetween,
} from "./ways.ts";

const MOST_CHAINS_OFFERED = 3;
const LONGEST_CHAIN_OFFERED = 5;

export interface LinkRequest extends Ends {
  readonly linking: Linking;
  readonly path: Path;
  /** Checks and lowers the conditions on the way. */
  lower(condition: Condition, table: Table, path: Path): Predicate;
  /** What only an edge can say. */
  readonly edge?: {
    /** Only rows of `from` with these values link. */
    readonly where: Relation["where"];
    /** The fields that tell each end's rows apart, where the view knows any. */
    readonly keys: Readonly<Record<"from" | "to", readonly string[] | undefined>>;
  };
}

/** Finds how two tables are joined, from what the input says and what it leaves to the catalog. */
export function resolveLink(checker: Checker, request: LinkRequest): Joining | undefined {
  const { linking, path, lower } = request;
  if (!linking.path?.length) return resolveStep(checker, request);

  let from: Table | undefined = request.from;
  const steps = linking.path.map((given, i) => {
    const step = typeof given === "string" ? { table: given } : given;
    const place = [...path, "path", i];
    const to = checker.tableBeside([from ?? request.from, request.to], step.table, step.source, place);
    const route = from && to && resolveStep(checker, { from, to, linking: step, path: place, lower })?.route;
    const where = to && step.where ? lower(step.where, to, [...place, "where"]) : ALWAYS;
    from = to;
    return route && endingWhere(route, where);
  });
  steps.push(from && resolveStep(checker, { ...request, from })?.route);
  const routes = steps.filter((route) => route !== undefined);
  return routes.length === steps.length ? { route: routes.reduce(followedBy), holder: undefined } : undefined;
}

/** Whether the input puts a condition on any table between the two ends. */
export function hasConditions({ through, path = [] }: Linking): boolean {
  const isSet = (condition: Condition | undefined): boolean => Object.keys(condition ?? {}).length > 0;
  return (
    isSet(through?.where) ||
    path.some((step) => typeof step !== "string" && (isSet(step.where) || hasConditions(step)))
  );
}

function resolveStep(checker: Checker, request: LinkRequest): Joining | undefined {
  const joining = findStep(checker, request);
  return joining && { holder: joining.holder, route: asDeclared(checker.catalogs, joining.route) };
}

function findStep(checker: Checker, request: LinkRequest): Joining | undefined {
  const { linking, path, edge } = request;
  const given = (["relation", "on", "through", "via"] as const).filter((key) => linking[key] !== undefined);
  if (given.length > 1)
    return checker.report(
      checker.invalid,
      path,
      `This has both ${given.map(quote).join(" and ")}.`,
      "Keep one.",
    );
  const stray = linking.each !== undefined ? "each" : edge?.where && "where";
  if (stray && !linking.on) {
    const hint =
      stray === "where" ? 'A condition on the table in between goes inside "through" or "path".' : undefined;
    return checker.report(
      checker.invalid,
      [...path, stray],
      `${quote(stray)} goes with "on".`,
      hint ?? 'Add "on", or remove it.',
    );
  }
  if (linking.backward && (linking.relation === undefined || request.from !== request.to)) {
    const message = '"backward" goes with a "relation" of a table to itself.';
    return checker.report(checker.invalid, [...path, "backward"], message, "Remove it.");
  }
  if (linking.through) return spelledJunction(checker, linking.through, request);
  if (linking.on) return spelledJoin(checker, linking.on, request);

  const way = chooseWay(checker, request);
  if (way && linking.backward) return { route: reverseRoute(way.route), holder: way.holder && "to" };
  if (way && !linking.via) checker.chosen.push({ path, spelling: spellingOf(way, request) });
  return way;
}

/** Outside an edge, `where` is a condition on the far rows, so a relation that needs one goes by its name. */
function spellingOf({ spelling, relations }: Way, { edge }: LinkRequest): Linking {
  return spelling.where && !edge ? { relation: relations[0]?.name } : spelling;
}

function chooseWay(checker: Checker, request: LinkRequest): Way | undefined {
  const { linking, from, to, path } = request;
  const ways = waysBetween(checker.catalogs, request);
  const between = `${quote(from.name)} and ${quote(to.name)}`;
  const named = linking.relation ?? linking.via;
  if (named !== undefined) {
    const key = linking.relation === undefined ? "via" : "relation";
    const namesOf = ({ relations }: Way): string[] =>
      relations.flatMap(({ name, via = [], aliases = [] }) => [key === "via" ? via : name, aliases].flat());
    const message = `No relation ${quote(named)} joins ${between}.`;
    return (
      ways.find((way) => namesOf(way).includes(named)) ??
      checker.report("unknown-relation", [...path, key], message, suggest(named, ways.flatMap(namesOf)))
    );
  }

  const best = likeliestWays(ways);
  if (best.length === 1) return best[0];
  if (best.length === 0)
    return checker.report(
      "no-relation",
      path,
      `No known relation joins ${between}.`,
      adviceOnJoining(checker.catalogs, request),
    );
  const choices = best.map(
    (way) => `${asChoice(spellingOf(way, request))}  (${way.relations.map(({ name }) => name).join(", ")})`,
  );
  return checker.report(
    "ambiguous-edge",
    path,
    `${best.length} relations join ${between}.`,
    `Add one of these:${choices.join("")}`,
  );
}

function adviceOnJoining(catalogs: CatalogLookup, { from, to }: Ends): string {
  const direct = `"on": { "<field of ${from.name}>": "<field of ${to.name}>" }.`;
  const chains = chainsBetween(catalogs, [from], to, { slack: 1, longest: LONGEST_CHAIN_OFFERED });
  if (chains.length === 0) return `Say how they join: ${direct}`;
  const choices = chains.slice(0, MOST_CHAINS_OFFERED).map((chain) => asChoice(spellChain(catalogs, chain)));
  return `Other tables join them. Add one of these:${choices.join("")}\n  Or say how they join directly: ${direct}`;
}

/** A chain as `through` or `path`. A step is spelled out only where its two tables have several relations. */
export function spellChain(catalogs: CatalogLookup, chain: Chain): Linking {
  const [first, second, third] = chain as [Way, ...Way[]];
  if (second?.spelling.on && !third && first.spelling.on && first.holder === "to" && !second.spelling.where) {
    const from = Object.fromEntries(Object.entries(first.spelling.on).map(([near, far]) => [far, near]));
    return { through: { table: catalogs.nameOf(endOf(first)), from, to: second.spelling.on } };
  }
  const spell = (way: Way): Linking => {
    const ways = waysBetween(catalogs, { from: way.route.start.table, to: endOf(way) });
    const isOnlyWay = ways.length === 1 && (way.holder !== "to" || way.route.start.table !== endOf(way));
    return isOnlyWay ? {} : way.spelling.where ? { relation: way.relations[0]?.name } : way.spelling;
  };
  const path = chain.slice(0, -1).map((way) => {
    const [table, linking] = [catalogs.nameOf(endOf(way)), spell(way)];
    return Object.keys(linking).length > 0 ? { table, ...linking } : table;
  });
  return { ...(path.length > 0 && { path }), ...spell(chain.at(-1) as Way) };
}

function asChoice(linking: Linking): string {
  return `\n    ${JSON.stringify(linking).slice(1, -1)}`;
}

function spelledJunction(
  checker: Checker,
  through: NonNullable<Linking["through"]>,
  request: LinkRequest,
): Joining | undefined {
  const path = [...request.path, "through"];
  const table = checker.tableBeside([request.from, request.to], through.table, through.source, path);
  if (!table) return undefined;
  const from = checkLink(checker, through.from, { from: table, to: request.from }, [...path, "from"]);
  const to = checkLink(checker, through.to, { from: table, to: request.to }, [...path, "to"]);
  const { start, hops } = routeThrough(request, table, from, to);
  const [middle, last] = hops as [RouteHop, RouteHop];
  const where = through.where ? request.lower(through.where, table, [...path, "where"]) : ALWAYS;
  return { route: { start, hops: [{ ...middle, where }, last] }, holder: undefined };
}

function spelledJoin(checker: Checker, on: Readonly<Record<string, string>>, request: LinkRequest): Joining {
  const { from, to, linking, path, edge } = request;
  const link = checkLink(checker, on, request, [...path, "on"]);
  if (linking.each && link.near.length !== 1)
    checker.report(checker.invalid, [...path, "each"], '"each" needs exactly one field in "on".');
  const fixed = Object.entries(edge?.where ?? {}).filter(([field]) =>
    checker.field(from, field, [...path, "where", field]),
  );
  const where =
    fixed.length > 0
      ? hasKey(
          from,
          fixed.map(([field]) => field),
          [fixed.map(([, value]) => value)],
        )
      : ALWAYS;
  return {
    route: {
      start: { table: from, where },
      hops: [{ table: to, link: linking.each ? { ...link, list: "near" } : link, where: ALWAYS }],
    },
    holder: holderOf(checker.catalogs, link, request),
  };
}

/** A node's own key counts as unique, since a saved view over a source with no keys has nothing else to go by. */
function holderOf(catalogs: CatalogLookup, link: Link, { from, to, edge }: LinkRequest): Joining["holder"] {
  const isToUnique = isUnique(to, link.far) || covers(link.far, edge?.keys.to);
  if (!isUnique(from, link.near) && !covers(link.near, edge?.keys.from)) {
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
    checker.report(checker.invalid, path, "This names no fields.", "Map at least one field to another.");
  for (const [near, far] of pairs) {
    // Joined to anything but its own counterpart, a masked field would be compared with values that are known.
    const isKnown =
      refersTo(checker.catalogs, from, near, to, far) || refersTo(checker.catalogs, to, far, from, near);
    const check = isKnown ? "shownField" : "field";
    checker[check](from, near, [...path, near]);
    checker[check](to, far, [...path, near]);
  }
  return { near: pairs.map(([near]) => near), far: pairs.map(([, far]) => far) };
}

function refersTo(catalogs: CatalogLookup, from: Table, near: string, to: Table, far: string): boolean {
  return catalogs
    .referencesFrom(from)
    .some(
      ({ relation, to: parent }) =>
        parent === to && relation.toFields[relation.fromFields.indexOf(near)] === far,
    );
}
