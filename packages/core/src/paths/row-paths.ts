import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { roleOf } from "../catalog/roles.ts";
import { usableKey } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import { listNames } from "../errors/suggest.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { Graph } from "../graph/graph.ts";
import { disclose } from "../publish/disclose.ts";
import { Draft } from "../suggest/draft.ts";
import { findRow, keyFilters, type RowAddress } from "../suggest/row-view.ts";
import { counted, formatCount } from "../values/count.ts";
import { append } from "../values/lists.ts";
import type { TaskOptions } from "../values/task.ts";
import { type Key, valuesOf } from "../values/value.ts";
import type { GraphNode } from "../view/graph-node.ts";
import { nodeId } from "../view/node-id.ts";
import { DEFAULT_MAX_NODES, type View } from "../view/view.ts";
import { type Chain, listChains } from "./chains.ts";
import { Moves } from "./moves.ts";
import { barring, checkSettings, type PathSettings, tableNamed } from "./options.ts";
import { type Stop, type Stride, searchBetween } from "./search.ts";
import { tellChain } from "./words.ts";

const DEFAULTS = { maxSteps: 12, maxChains: 100, maxRows: 500_000 };

export type PathEnd = Omit<RowAddress, "depth">;

export interface RowPaths {
  /** The answer in a sentence. */
  readonly summary: string;
  /** The length of the shortest chains, or null where there is none. */
  readonly steps: number | null;
  /** How many there are, of which `chains` lists the first. */
  readonly total: number;
  readonly chains: readonly { readonly nodes: readonly string[]; readonly text: string }[];
  /** The listed chains, to draw from left to right, or else just the two rows. Its view can be saved. */
  readonly graph: Graph;
}

/** What a search found, before its rows are read for the map. */
export interface FoundChains extends Pick<RowPaths, "summary" | "steps" | "total"> {
  readonly view: View;
  readonly chains: readonly { readonly ids: readonly string[]; readonly strides: readonly Stride[] }[];
  readonly endIds: readonly string[];
}

export async function findChains(
  fetcher: Fetcher,
  ends: { readonly from: PathEnd; readonly to: PathEnd },
  options: PathSettings & TaskOptions,
): Promise<FoundChains> {
  const { catalogs } = fetcher;
  const settings = checkSettings(options);
  const {
    maxSteps = DEFAULTS.maxSteps,
    maxChains = DEFAULTS.maxChains,
    maxRows = DEFAULTS.maxRows,
  } = settings;
  const tables = Object.entries(ends).map(([end, { table, source }]) =>
    tableNamed(catalogs, table, [end], source),
  );
  const bars = barring(catalogs, settings, tables);
  const moves = new Moves(catalogs, tables, bars);
  const stopAt = async (table: Table, { key: given }: PathEnd): Promise<Stop> => {
    const { key, row } = await findRow(fetcher, table, given, moves.fieldsOf(table));
    return { table, key: valuesOf(row, key), row };
  };
  const [first, last] = [
    await stopAt(tables[0] as Table, ends.from),
    await stopAt(tables[1] as Table, ends.to),
  ];

  const isBarred = (table: Table): boolean => bars(table) !== undefined;
  const report = (message: string): void => options.onProgress?.({ stage: "fetch", message });
  const outcome = await searchBetween({ fetcher, moves, isBarred, maxSteps, maxRows, report }, first, last);
  if (outcome.kind !== "found") {
    const lookups = moves.lookups.map((table) => catalogs.nameOf(table));
    const summary = [
      outcome.kind === "far"
        ? `No chain of ${counted(maxSteps, "step")} or fewer links the two rows. Allow more with the option \`maxSteps\`.`
        : "No chain links the two rows.",
      ...(lookups.length > 0
        ? [`Lookups were avoided: ${listNames(lookups)}. Allow them with the option \`lookups\`.`]
        : []),
    ].join(" ");
    return { summary, steps: null, total: 0, ...drawn(catalogs, moves, [first, last], []) };
  }
  const { steps } = outcome;
  const { total, chains } = listChains(
    first,
    outcome.strides,
    maxChains,
    (table) => roleOf(catalogs, table) === "fact",
  );
  const rest =
    chains.length === total
      ? ""
      : chains.length === maxChains
        ? ` The first ${formatCount(maxChains)} are shown.`
        : ` Many link the same things and differ only in a record, such as which sale, so only ${formatCount(chains.length)} ${chains.length === 1 ? "is" : "are"} shown.`;
  const summary = `${counted(total, "shortest chain")}, of ${counted(steps, "step")}.${rest}`;
  return { summary, steps, total, ...drawn(catalogs, moves, [first, last], chains) };
}

/** A view of exactly the chains' rows. Its z is the distance from the first. */
function drawn(
  catalogs: CatalogLookup,
  moves: Moves,
  [first, last]: readonly [Stop, Stop],
  chains: readonly Chain[],
): Pick<FoundChains, "view" | "chains" | "endIds"> {
  const strides = chains.flat(2);
  const draft = new Draft(catalogs);
  const keys = new Map<string, Key[]>();
  const stops = new Set([first, ...strides.map(({ to }) => to), last]);
  for (const stop of stops) {
    const { table } = stop;
    const extra = { ...(!usableKey(table) && { key: moves.keyOf(table) }), onlyIncluded: true };
    const node = draft.node(table, stop === first ? {} : extra);
    if (stop !== first) append(keys, node, stop.key);
  }
  for (const along of new Set(strides.map((stride) => stride.along))) {
    if ("sides" in along) draft.junction(along, { narrows: false });
    else draft.reference(along, { narrows: false });
  }
  const node = draft.node(first.table);
  const view: View = {
    version: 1,
    nodes: draft.nodes,
    edges: draft.edges,
    filters: keyFilters(node, moves.keyOf(first.table), first.row),
    include: [...keys].map(([type, listed]) => ({ node: type, keys: listed as never })),
    reach: { node, depth: 0 },
    ...(stops.size > DEFAULT_MAX_NODES && { maxNodes: stops.size }),
    arrangement: { kind: "layered", direction: "right" },
  };
  const idOf = ({ table, key }: Stop): string => nodeId(draft.node(table), key);
  const listed = chains.map((chain) => {
    const own = chain.map(([stride]) => stride as Stride);
    return { ids: [first, ...own.map(({ to }) => to)].map(idOf), strides: own };
  });
  return { view, chains: listed, endIds: [first, last].map(idOf) };
}

/** The chains in words, which say no more of a row than the map's picture would. */
export function tellChains(found: FoundChains, graph: Graph, redact: boolean | undefined): RowPaths {
  const shown = disclose(graph, { audience: "backup", redact }).graph;
  const byId = new Map(graph.nodes.map(({ id }, i) => [id, shown.nodes[i] as GraphNode]));
  const nodeOf = (id: string): GraphNode => {
    const node = byId.get(id);
    if (node) return node;
    throw new MetaMapsError("unknown-row", "A row of the chain has just been deleted.", {
      hint: "Ask again.",
    });
  };
  const title = `From ${found.endIds.map((id) => nodeOf(id).label).join(" to ")}`;
  const chains = found.chains.map(({ ids, strides }) => {
    const nodes = ids.map(nodeOf);
    return { nodes: nodes.map(({ id }) => id), text: tellChain(nodes, strides) };
  });
  const { summary, steps, total } = found;
  const map = redact ? shown : graph;
  const sample =
    total > chains.length ? ` (${formatCount(chains.length)} of ${counted(total, "chain")})` : "";
  return { summary, steps, total, chains, graph: { ...map, view: { ...map.view, title: title + sample } } };
}
