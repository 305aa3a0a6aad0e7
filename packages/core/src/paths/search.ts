import type { Table } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { hasKey } from "../steps/predicate.ts";
import { lastHop } from "../steps/route.ts";
import { keyText } from "../values/compare.ts";
import { counted, formatCount } from "../values/count.ts";
import { append } from "../values/lists.ts";
import { type Key, type Row, valuesOf } from "../values/value.ts";
import { linksFrom } from "./links-from.ts";
import type { Move, Moves } from "./moves.ts";

/** A step that reads more than this is put off while the other end has a cheaper one. */
const ROWS_OF_A_CHEAP_STEP = 20_000;

export interface Stop {
  readonly table: Table;
  readonly key: Key;
  readonly row: Row;
}

/** One step of a chain, as it is walked from the first row to the last. */
export interface Stride {
  readonly from: Stop;
  readonly to: Stop;
  readonly along: Move["along"];
  readonly isForward: boolean;
}

export interface Search {
  readonly fetcher: Fetcher;
  readonly moves: Moves;
  /** Whether a chain may only end in this table. */
  readonly isBarred: (table: Table) => boolean;
  /** Takes a junction's word for it that the rows it names exist. */
  readonly trustsJunctions: boolean;
  readonly maxSteps: number;
  readonly maxRows: number;
  readonly report: (message: string) => void;
}

export type Outcome =
  | { readonly kind: "found"; readonly steps: number; readonly strides: readonly Stride[] }
  | { readonly kind: "apart" | "far" };

/** What one end has reached. */
interface Side {
  readonly isFirst: boolean;
  /** The steps by which each row was first reached. */
  readonly reached: Map<Stop, Stride[]>;
  frontier: readonly Stop[];
  /** The table in which its next step passed a limit, and how many limits it has passed. */
  crowd?: { readonly table: Table; readonly times: number } | undefined;
}

/** The steps of all the shortest chains between two rows. Junctions are trusted until a chain passes a missing row. */
export async function searchBetween(
  given: Omit<Search, "trustsJunctions">,
  first: Stop,
  last: Stop,
): Promise<Outcome> {
  const outcome = await meet({ ...given, trustsJunctions: true }, first, last);
  const strides = outcome.kind === "found" ? outcome.strides : [];
  const named = strides.flatMap(({ from, to, along }) => ("sides" in along ? [from, to] : []));
  for (const [table, stops] of byTable(
    [...new Set(named)].filter((stop) => stop !== first && stop !== last),
  )) {
    const where = hasKey(
      table,
      given.moves.keyOf(table),
      stops.map(({ key }) => key),
    );
    const fields = given.moves.keyOf(table);
    if ((await given.fetcher.rows({ table, fields, where, distinct: true })).length < stops.length)
      return meet({ ...given, trustsJunctions: false }, first, last);
  }
  return outcome;
}

/** Each round moves the end that has fewer rows to go on from. */
async function meet(search: Search, first: Stop, last: Stop): Promise<Outcome> {
  const { fetcher, moves, maxSteps, maxRows } = search;
  const known = new Map<Table, Map<string, Stop>>();
  const stopOf = (table: Table, row: Row, given?: Stop): Stop => {
    const stops = known.get(table) ?? new Map<string, Stop>();
    const key = given?.key ?? valuesOf(row, moves.keyOf(table));
    const stop = stops.get(keyText(key)) ?? given ?? { table, key, row };
    known.set(table, stops.set(keyText(key), stop));
    return stop;
  };
  if (stopOf(first.table, first.row, first) === stopOf(last.table, last.row, last))
    return { kind: "found", steps: 0, strides: [] };
  if (!moves.joins(first.table, last.table)) return { kind: "apart" };

  /** The rows that are one step beyond the side: among `targets`, or else all, unless they pass the limit. */
  async function step(side: Side, limit: number, targets?: Side): Promise<Map<Stop, Stride[]> | undefined> {
    const found = new Map<Stop, Stride[]>();
    const wanted = targets && byTable(targets.frontier);
    let room = limit;
    for (const [table, stops] of byTable(side.frontier)) {
      const near = new Map(stops.map((stop) => [stop.row, stop]));
      const rows = [...near.keys()];
      for (const { along, isForward, route } of moves.from(table)) {
        const far = lastHop(route).table;
        const goals = wanted
          ? (wanted.get(far) ?? [])
          : search.isBarred(far) && [side.isFirst ? last : first];
        const among = goals ? goals.filter((stop) => stop.table === far).map(({ row }) => row) : undefined;
        const reach = {
          fields: moves.fieldsOf(far),
          among,
          most: room,
          trustsJunctions: search.trustsJunctions,
        };
        const { read, links } = await linksFrom(fetcher, route, rows, reach);
        room -= read;
        if (room < 0) {
          side.crowd = { table: far, times: (side.crowd?.times ?? 0) + 1 };
          return undefined;
        }
        for (const link of links) {
          const [from, to] = [near.get(link.from) as Stop, stopOf(far, link.to)];
          if (side.reached.has(to)) continue;
          const ends = side.isFirst ? { from, to } : { from: to, to: from };
          append(found, to, { ...ends, along, isForward: isForward === side.isFirst });
        }
      }
    }
    return found;
  }

  const sides = [first, last].map(
    (stop): Side => ({ isFirst: stop === first, reached: new Map([[stop, []]]), frontier: [stop] }),
  );
  for (let steps = 0; steps < maxSteps; ) {
    const [side, other] = sides.toSorted(
      (a, b) => (a.crowd?.times ?? 0) - (b.crowd?.times ?? 0) || a.frontier.length - b.frontier.length,
    ) as [Side, Side];
    const room = Math.max(0, maxRows - side.reached.size - other.reached.size);
    search.report(`Looking for chains of ${counted(steps + 1, "step")}`);
    const { crowd } = side;
    // Two hubs may be linked to each other, and the last step counts only if it arrives. Neither needs their crowds.
    const isLast = steps + 1 === maxSteps;
    let found = crowd || isLast ? await step(side, 0, other) : undefined;
    if (!found?.size && !isLast) {
      if (crowd && crowd.times > 1) throw tooCrowded(fetcher, crowd.table, maxRows, steps + 1);
      found = await step(side, crowd ? room : Math.min(room, ROWS_OF_A_CHEAP_STEP));
    }
    if (!found) continue;
    steps++;
    if (found.size === 0) return { kind: isLast ? "far" : "apart" };
    for (const [stop, strides] of found) side.reached.set(stop, strides);
    side.frontier = [...found.keys()];
    side.crowd = undefined;
    const meetings = side.frontier.filter((stop) => other.reached.has(stop));
    if (meetings.length > 0)
      return { kind: "found", steps, strides: sides.flatMap((end) => stridesTo(end, meetings)) };
  }
  return { kind: "far" };
}

function stridesTo({ isFirst, reached }: Side, meetings: readonly Stop[]): Stride[] {
  const stops = new Set(meetings);
  const strides: Stride[] = [];
  for (const stop of stops) {
    for (const stride of reached.get(stop) ?? []) {
      strides.push(stride);
      stops.add(isFirst ? stride.from : stride.to);
    }
  }
  return strides;
}

function byTable(stops: readonly Stop[]): Map<Table, Stop[]> {
  const groups = new Map<Table, Stop[]>();
  for (const stop of stops) append(groups, stop.table, stop);
  return groups;
}

function tooCrowded({ catalogs }: Fetcher, table: Table, maxRows: number, steps: number): MetaMapsError {
  const message = `No chain has ${counted(steps, "step")} or fewer, and to look further takes more than ${formatCount(maxRows)} rows, from either end. The search stopped in ${quote(catalogs.nameOf(table))}.`;
  return new MetaMapsError("too-large", message, {
    hint: "Avoid the table of the row that so many others share (the option `avoid`), or raise the limit (the option `maxRows`).",
  });
}
