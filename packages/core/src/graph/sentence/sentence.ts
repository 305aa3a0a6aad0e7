import type { Table } from "../../catalog/catalog.ts";
import { type CatalogLookup, isProblem } from "../../catalog/lookup.ts";
import { capitalized, listed, nounFor, spoken } from "../../catalog/nouns.ts";
import type { NodeType, ResolvedPlan } from "../../plan/plan-types.ts";
import { sensitiveFieldsOf } from "../../query/sensitive-fields.ts";
import { counted, formatCount } from "../../values/count.ts";
import { fieldsForAppearance } from "../../view/appearance.ts";
import { edgeId, type ViewNode } from "../../view/view.ts";
import type { Total } from "../graph.ts";
import { sayLine } from "./lines.ts";
import { sayRanking } from "./ranking.ts";
import { type Speaker, sayCondition, sayFilter } from "./tests.ts";

const MOST_MEANINGS = 3;

/** A node type, with all that its clause is made of. */
interface Subject {
  readonly type: NodeType;
  readonly given: ViewNode;
  readonly count: number;
  /** The node type for each of whose rows its limit holds. */
  readonly owner: string | undefined;
  /** Its own conditions and filters, in words. */
  readonly tests: readonly string[];
}

interface Outcome {
  readonly totals: ReadonlyMap<string, Total>;
  /** The edge types in which some pair has several walks. */
  readonly weighted: ReadonlySet<string>;
  /** The analysis that chose the rows within the budget. */
  readonly keptBy: string | undefined;
}

/** Says which rows a map shows: "The 120 drivers with the most results and their 58 teams; thicker lines mean…". */
export function sentenceFor(
  plan: ResolvedPlan,
  catalogs: CatalogLookup,
  { totals, weighted, keptBy }: Outcome,
): string {
  const { view } = plan;
  const filtersOn = (id: string, speaker: Speaker): string[] =>
    (view.filters ?? []).flatMap(
      (filter) => ((filter.node ?? filter.edge) === id && sayFilter(filter, speaker)) || [],
    );
  const subjects = plan.nodes.map((type, i): Subject => {
    const given = view.nodes[i] as ViewNode;
    const shown = [
      ...(type.isKeyless ? [] : type.key),
      ...type.label,
      ...fieldsForAppearance(view, type.id).map(({ field }) => field),
    ];
    const speaker = speakerFor(catalogs, type, shown);
    const fixed = [given.where, given.having].flatMap(
      (condition) => (condition && sayCondition(condition, speaker)) || [],
    );
    const per = plan.edges.find(({ id }) => id === given.per);
    return {
      type,
      given,
      owner: per && (per.from === type.id ? per.to : per.from),
      count: totals.get(type.id)?.total ?? 0,
      tests: [...fixed, ...filtersOn(type.id, speaker)],
    };
  });
  const meanings = plan.edges.flatMap((edge) => {
    const given = view.edges?.find((candidate) => edgeId(candidate) === edge.id);
    const speaker = speakerFor(catalogs, { table: edge.route.hops[0]?.table }, []);
    const isDrawn = totals.has(edge.from) && totals.has(edge.to);
    const facts = { filters: filtersOn(edge.id, speaker), isWeighted: weighted.has(edge.id) };
    const meaning = given && (isDrawn || edge.isFiltered) && sayLine(edge, given, speaker, facts);
    // Where the map has lines of several kinds, a meaning says which it holds for.
    const ends = listed([...new Set([edge.from, edge.to])].map((id) => nounFor(id)));
    return meaning
      ? plan.edges.length > 1
        ? meaning.replace(/lines (?=are|mean|lead)/, `lines between ${ends} `)
        : meaning
      : [];
  });
  const lines = [...new Set(meanings)];
  const isNeeded =
    lines.length <= MOST_MEANINGS || plan.edges.some(({ isFiltered, strongest }) => isFiltered || strongest);

  const rows = view.reach ? sayReach(view.reach, subjects) : sayRows(plan, subjects);
  const shown = [...totals.values()].reduce((sum, total) => sum + total.shown, 0);
  const isSample = [...totals.values()].some(({ shown, total }) => shown < total);
  const opening = isSample
    ? `${keptBy ? `The ${counted(shown, "row")} with the highest ${keptBy} in their type` : `A sample of ${counted(shown, "row")}`}, from ${rows}`
    : capitalized(rows);
  const hulls = Object.values(view.styles ?? {}).flatMap(({ hull }) => hull?.field ?? []);
  const areas = hulls
    .slice(0, 1)
    .map(
      (field) => `each area is ${field === "community" ? "a closely linked group" : `one ${spoken(field)}`}`,
    );
  return `${[opening, ...(isNeeded ? lines : []), ...areas].join("; ")}.`;
}

function sayRows(plan: ResolvedPlan, subjects: readonly Subject[]): string {
  const drawn = subjects.filter(({ type }) => type.isDrawn);
  // A limit thins the other types, so it is told first, and they are "its".
  const thinned = thinnedAmong(plan, subjects);
  const rankOf = (subject: Subject): number => Number(isCut(subject) || thinned.has(subject));
  const chosen = drawn.filter(isChosen).sort((a, b) => rankOf(b) - rankOf(a));
  const ordered = [...chosen, ...drawn.filter((subject) => !chosen.includes(subject))];
  const clauses = ordered.map((subject, i) => {
    const causes = narrowing(plan, subject.type.id);
    const follows = ordered
      .slice(0, i)
      .some((earlier) => chosen.includes(earlier) && causes.types.has(earlier.type.id));
    const others = subjects.filter(
      (other) => other !== subject && causes.types.has(other.type.id) && isChosen(other),
    );
    const isLinked =
      causes.hasFilteredEdge || others.some(({ tests, type }) => tests.length > 0 || !type.isDrawn);
    const isIncluded = plan.include.some(({ node, keys }) => node === subject.type.id && keys.length > 0);
    const clause = sayType(subject, follows ? "their" : isLinked ? "linked" : "all", thinned.has(subject));
    return isIncluded && !subject.given.onlyIncluded ? `${clause} (some added by key)` : clause;
  });
  if (clauses.every((clause) => clause.startsWith("all ")))
    clauses.splice(1, Infinity, ...clauses.slice(1).map((clause) => clause.slice("all ".length)));
  const hidden = subjects
    .filter((subject) => !subject.type.isDrawn && isChosen(subject))
    .map(
      ({ type, given, tests }) =>
        `${nounFor(type.id)}${given.limit === undefined ? "" : ` ${sayRanking(type, given)}`}${where(tests)}`,
    );
  const all =
    listed(chosen.length > 0 && clauses.length === 2 ? [`${clauses[0]},`, clauses[1] ?? ""] : clauses) ||
    "no rows";
  return hidden.length > 0 ? `${all}, as far as they lead to ${listed(hidden)}` : all;
}

/** `scope` says what the rows are taken from, and `isThinned` that a later limit dropped some of those within its own. */
function sayType(subject: Subject, scope: "all" | "their" | "linked", isThinned: boolean): string {
  const { type, given, count, tests, owner } = subject;
  const number = count === 1 ? "one" : formatCount(count);
  const noun = `${scope === "linked" ? "linked " : ""}${nounOf(subject, scope === "their" && isCut(subject) ? 2 : count)}`;
  if (given.onlyIncluded) return `${number} chosen ${nounOf(subject, count)}`;
  const distinct = given.distinctOn ? `, one for each ${listed(given.distinctOn.map(spoken))}` : "";
  const rest = `${where(tests)}${distinct}`;
  const ranking = sayRanking(type, given);
  if (owner !== undefined && given.limit !== undefined) {
    const top = `${given.limit === 1 ? "" : `${formatCount(given.limit)} `}${nounOf(subject, given.limit)}`;
    return `for each ${nounFor(owner, 1)}, the ${top} ${ranking}${tests.length > 0 ? " of those" : ""}${rest} (${formatCount(count)} in all)`;
  }
  if (isCut(subject))
    return `the ${number} ${scope === "their" ? "of their " : ""}${noun} ${ranking}${tests.length > 0 ? " of those" : ""}${rest}`;
  if (given.limit !== undefined && isThinned)
    return `${number} of ${scope === "their" ? "their" : "the"} ${formatCount(given.limit)} ${scope === "linked" ? "linked " : ""}${nounOf(subject, 2)} ${ranking}${tests.length > 0 ? " of those" : ""}${rest}`;
  const article = scope === "their" ? "their" : scope === "all" && rest === "" && count > 1 ? "all" : "the";
  return `${article} ${number} ${noun}${rest}`;
}

function sayReach(
  { node: start, depth }: { node: string; depth?: number | undefined },
  subjects: readonly Subject[],
): string {
  const origin = subjects.find(({ type }) => type.id === start) as Subject;
  const ranking = origin.given.limit === undefined ? "" : ` ${sayRanking(origin.type, origin.given)}`;
  const counts = subjects
    .filter(({ count }) => count > 0)
    .map((subject) => `${formatCount(subject.count)} ${nounOf(subject, subject.count)}`);
  const others =
    depth === 0 ? " and the rows that were picked beside it" : ", what belongs to it and what that refers to";
  return `the ${nounOf(origin, 1)}${ranking}${where(origin.tests)}${others}: ${listed(counts) || "no rows"}`;
}

function nounOf({ type, given: { groupBy, valuesOf, table } }: Subject, count: number): string {
  const plural = count === 1 ? "" : "s";
  if (groupBy) return `group${plural} of ${nounFor(table ?? type.id)} by ${listed(groupBy.map(spoken))}`;
  return valuesOf && valuesOf.length > 1
    ? `value${plural} of ${listed(valuesOf.map(spoken))}`
    : nounFor(type.id, count);
}

function where(tests: readonly string[]): string {
  if (tests.length === 0) return "";
  // Having some related rows is the commonest test, and has a shorter form.
  const text = tests.join(" and ").replace(/^\(([^()]*)\)$/, "$1");
  const isAboutHaving =
    /^there are [^(),]*(, or there are (?!no )[^(),]*)*$/.test(text) && !text.includes(" and ");
  return isAboutHaving
    ? ` with ${text.replaceAll("there are ", "").replaceAll(", or", " or")}`
    : ` where ${text}`;
}

function isChosen({ type, given, tests }: Subject): boolean {
  return tests.length > 0 || type.cut !== undefined || given.onlyIncluded === true;
}

/** A limit that is not reached leaves nothing out. */
function isCut({ given: { limit, offset }, count }: Subject): boolean {
  return Boolean(offset) || (limit !== undefined && count >= limit);
}

/** Limits apply in the listed order, so a type may end below a limit that did leave rows out. */
function thinnedAmong(plan: ResolvedPlan, subjects: readonly Subject[]): Set<Subject> {
  const thinned = new Set<Subject>();
  for (const [i, subject] of [...subjects.entries()].reverse()) {
    const { given, type } = subject;
    if (isCut(subject) || (given.limit ?? Infinity) >= (type.table.rows ?? Infinity)) continue;
    const { types } = narrowing(plan, type.id);
    const thins = (later: Subject): boolean =>
      types.has(later.type.id) && (isCut(later) || thinned.has(later));
    if (subjects.slice(i + 1).some(thins)) thinned.add(subject);
  }
  return thinned;
}

/** The types and edges from which a selection spreads into a type. */
function narrowing({ edges }: ResolvedPlan, id: string): { types: Set<string>; hasFilteredEdge: boolean } {
  const types = new Set([id]);
  let hasFilteredEdge = false;
  for (const near of types) {
    for (const edge of edges) {
      for (const end of edge.narrows.filter((end) => edge[end] === near)) {
        types.add(edge[end === "from" ? "to" : "from"]);
        hasFilteredEdge ||= edge.isFiltered || edge.minWeight > 1;
      }
    }
  }
  types.delete(id);
  return { types, hasFilteredEdge };
}

/** No private value is stated, and text only of a field that the picture shows anyway. */
function speakerFor(
  catalogs: CatalogLookup,
  { table, measures = [] }: { table: Table | undefined } & Partial<Pick<NodeType, "measures">>,
  shown: readonly string[],
): Speaker {
  return {
    mayState(field, value) {
      const measure = measures.find(({ as }) => as === field);
      const [owner, name] = measure ? [measure.table, measure.field ?? ""] : [table, field];
      if (!owner || sensitiveFieldsOf(catalogs, owner).has(name)) return false;
      return typeof value !== "string" || shown.includes(field) || /^[\d-]{4,10}$/.test(value);
    },
    about(name, source) {
      const found = catalogs.table(name, source);
      return speakerFor(catalogs, { table: isProblem(found) ? undefined : found }, []);
    },
  };
}
