import type { Table } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { Graph } from "../graph/graph.ts";
import type { View } from "../view/view.ts";
import type { Idea, Suggestion } from "./idea.ts";
import { judge } from "./judge.ts";
import { leadersOf } from "./kinds/leaders.ts";
import { edgeListIn, networksThrough, sharingThrough } from "./kinds/networks.ts";
import { pairsThrough } from "./kinds/pairs.ts";
import { placesIn } from "./kinds/places.ts";
import { largestRowOf } from "./kinds/row.ts";
import { hierarchiesIn, rankingOf, timelineOf } from "./kinds/rows.ts";
import { flowsIn } from "./kinds/sequences.ts";
import { wholeOf } from "./kinds/whole.ts";
import { starterView } from "./sample-view.ts";
import { Survey } from "./survey.ts";
import { isTranslation } from "./traits.ts";

const KINDS: readonly ((survey: Survey, table: Table) => Idea[])[] = [
  placesIn,
  pairsThrough,
  networksThrough,
  edgeListIn,
  sharingThrough,
  flowsIn,
  hierarchiesIn,
  rankingOf,
  leadersOf,
  timelineOf,
  largestRowOf,
];
const MOST_TABLES = 60;
const MOST_IDEAS = 20;
const MOST_OF_A_KIND = 8;
const MOST_OF_A_TABLE = 3;
/** Ideas are tried out while the rows that this reads stay below this many. The others go by their counts. */
const ROWS_FOR_TRIALS = 200_000;
/** What a map that was not tried is taken to be worth. */
const UNTRIED = 0.55;
/** Facts whose map was worth less than this get another trial only if it is cheap. */
const THICKET = 0.25;
/** Each further map of a kind is worth this much less, so that the list has variety. */
const REPETITION = 0.8;
/** A map that is worth less than this share of the best is left off the list. */
const LEAST_SHARE = 0.2;
/** Failures that concern one map, and leave others possible. */
const OWN_FAILURES = [
  "permission-denied",
  "query-failed",
  "too-large",
  "unsupported",
  "invalid-view",
  "invalid-value",
];

type Run = (view: View) => Promise<Graph>;

interface Request {
  readonly count: number;
  /** The view that the source itself offers. */
  readonly own: View | undefined;
  /** Whether the tables that `read` gives have a profile's counts. */
  readonly isCounted: boolean;
  read<T>(work: (fetcher: Fetcher) => Promise<T>): Promise<T>;
  readonly run: Run;
}

/** At least one map. Where no idea works out, that is a sample of the main tables. */
export async function suggest({ count, own, isCounted, read, run }: Request): Promise<Suggestion[]> {
  const described = async (kind: Suggestion["kind"], view: View): Promise<Suggestion> => ({
    kind,
    view: count === 1 ? view : withDescription(view, (await run(view)).sentence),
  });
  const first = own ? [await described("whole", own)] : [];
  const found = [
    ...first,
    ...(await chooseSuggestions(isCounted ? await read(gatherIdeas) : [], run, count)),
  ];
  return found.length > 0 ? found.slice(0, count) : [await described("sample", await read(starterView))];
}

function withDescription({ version, title, ...rest }: View, description: string | undefined): View {
  return {
    version,
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
    ...rest,
  };
}

/** The maps that a profiled source may have in it, the most promising first. It reads a few rows of each main table. */
async function gatherIdeas(fetcher: Fetcher): Promise<Idea[]> {
  const survey = new Survey(fetcher);
  await survey.learnNames();
  const all = [
    ...survey.tables
      .slice(0, MOST_TABLES)
      .filter((table) => !isTranslation(survey, table))
      .flatMap((table) => KINDS.flatMap((kind) => kind(survey, table))),
    ...wholeOf(survey),
  ];
  const ideas: Idea[] = [];
  for (const idea of all.filter(({ promise }) => promise > 0).sort((a, b) => b.promise - a.promise)) {
    const isRepeat = ideas.some(({ topic, kind }) => topic === idea.topic && kind === idea.kind);
    const alike = ideas.filter(({ kind }) => kind === idea.kind);
    const isCrowded =
      alike.length >= MOST_OF_A_KIND ||
      alike.filter(({ reads }) => reads[0] === idea.reads[0]).length >= MOST_OF_A_TABLE;
    if (!isRepeat && !isCrowded) ideas.push(idea);
  }
  return ideas.filter((idea, i) => i < MOST_IDEAS || ideas.find(({ kind }) => kind === idea.kind) === idea);
}

/** The best few. Only one is wanted for a first map, which is then not run here unless that is cheap. */
async function chooseSuggestions(ideas: readonly Idea[], run: Run, count: number): Promise<Suggestion[]> {
  // Facts that gave a thicket once will likely give one again.
  const outcomes = new Map<Table | undefined, number>();
  // And where no trial came out well, the rest will likely not.
  const trials: number[] = [];
  let rowsLeft = ROWS_FOR_TRIALS;
  const weighed: { idea: Idea; view: View; worth: number; sentence?: string | undefined }[] = [];
  for (const idea of ideas) {
    // A trial can only lower an idea's worth.
    if (count === 1 && weighed.some(({ worth }) => worth >= idea.promise)) break;
    const view = idea.write();
    const cost = idea.reads.reduce(
      (sum, { rows = 0, served }) => sum + (served ? ROWS_FOR_TRIALS / 4 + rows : rows),
      0,
    );
    const isNetwork = idea.kind === "pairs" || idea.kind === "sharing";
    const earlier = isNetwork ? outcomes.get(idea.reads[0]) : undefined;
    const isTried = cost <= ((earlier ?? 1) < THICKET ? rowsLeft / 10 : rowsLeft);
    if (isTried) rowsLeft -= cost;
    const graph = isTried ? await attempt(run, view) : undefined;
    const likely = trials.length > 2 ? Math.min(UNTRIED, 0.8 * Math.max(...trials)) : UNTRIED;
    const worth = idea.promise * (isTried ? (graph ? judge(graph) : 0) : (earlier ?? likely));
    if (graph) trials.push(worth / idea.promise);
    if (graph && idea.kind === "pairs") outcomes.set(idea.reads[0], Math.min(UNTRIED, worth / idea.promise));
    if (worth > 0) weighed.push({ idea, view, worth, sentence: graph?.sentence });
  }

  const least = LEAST_SHARE * Math.max(...weighed.map(({ worth }) => worth));
  const chosen: (Suggestion & { topic: string })[] = [];
  while (chosen.length < count && weighed.length > 0) {
    const value = ({ idea, worth }: (typeof weighed)[number]): number =>
      worth * REPETITION ** chosen.filter(({ kind }) => kind === idea.kind).length;
    const [{ idea, view, sentence, worth }] = weighed.sort((a, b) => value(b) - value(a)).splice(0, 1) as [
      (typeof weighed)[number],
    ];
    if (worth < least || chosen.some(({ topic }) => topic === idea.topic)) continue;
    const description = sentence ?? (count === 1 ? undefined : (await attempt(run, view))?.sentence);
    const isRepeat = chosen.some((other) => other.view.description === description);
    if (count === 1 || (description !== undefined && !isRepeat))
      chosen.push({ kind: idea.kind, topic: idea.topic, view: withDescription(view, description) });
  }
  return chosen.map(({ kind, view }) => ({ kind, view }));
}

async function attempt(run: Run, view: View): Promise<Graph | undefined> {
  try {
    return await run(view);
  } catch (error) {
    if (error instanceof MetaMapsError && OWN_FAILURES.includes(error.code)) return undefined;
    throw error;
  }
}
