import { indexRows } from "../../fetch/match.ts";
import { type Arm, armsOf, linkedWhere, neighboursOf, seenFrom } from "../../plan/arm.ts";
import type { HeldRows } from "../../plan/bind.ts";
import type { NodeType } from "../../plan/plan-types.ts";
import { isRanked } from "../../plan/resolve-node.ts";
import { ascending, rowsPassing } from "../../steps/evaluate.ts";
import { and, flip, keysIn, related } from "../../steps/predicate.ts";
import { firstHop, isPlain, lastHop, linkedToRows, WALKS } from "../../steps/route.ts";
import type { Link } from "../../steps/step.ts";
import type { Row } from "../../values/value.ts";
import type { Run } from "../run.ts";
import type { SelectedRows } from "../selected-rows.ts";
import { Ancestors, asCandidates, type Candidate } from "./ancestors.ts";
import { quotas, spread } from "./quotas.ts";

const MOST_ROUNDS = 12;
const FIRST_SEEDS = 6;
/** The last few places are not worth another round of queries. */
const FULL_ENOUGH = 0.98;

/**
 * Grows a connected sample from a few seeds. Each round takes the edge types in turn, a capped number of rows
 * for each shown row, and every row comes with the rows that it refers to. A round that gains little plants
 * more seeds and raises the cap. Rounds are bounded, so queries depend on the view and never on the rows.
 */
export async function sample(
  run: Run,
  selected: SelectedRows,
  counts: ReadonlyMap<string, number>,
  budget: number,
): Promise<HeldRows> {
  return new Sampler(run, selected, counts, budget).grow();
}

class Sampler {
  readonly #run: Run;
  readonly #selected: SelectedRows;
  readonly #counts: ReadonlyMap<string, number>;
  readonly #budget: number;
  readonly #quotas: ReadonlyMap<string, number>;
  readonly #nodes: readonly NodeType[];
  readonly #arms: readonly Arm[];
  readonly #ancestors: Ancestors;
  readonly #shown: ReadonlyMap<NodeType, Map<string, Row>>;
  readonly #seeds = new Map<NodeType, Candidate[]>();
  #size = 0;

  constructor(run: Run, selected: SelectedRows, counts: ReadonlyMap<string, number>, budget: number) {
    this.#run = run;
    this.#selected = selected;
    this.#counts = counts;
    this.#budget = budget;
    this.#quotas = quotas(counts, budget);
    this.#nodes = run.plan.nodes.filter(({ id }) => counts.get(id));
    this.#arms = this.#nodes
      .flatMap(({ id }) => armsOf(run.plan, id))
      .filter(({ far }) => this.#nodes.includes(far));
    this.#ancestors = new Ancestors(selected, this.#arms.filter(leadsToOne));
    this.#shown = new Map(this.#nodes.map((node) => [node, new Map()]));
  }

  async grow(): Promise<HeldRows> {
    const { starts, turns } = this.#route();
    let fanOut = Math.ceil(Math.sqrt(this.#budget) / 2);
    let seeds = FIRST_SEEDS;
    for (let round = 0; round < MOST_ROUNDS && this.#size < this.#budget * FULL_ENOUGH; round++) {
      this.#run.report(`sample, at ${this.#size} of ${this.#budget} nodes`);
      const before = this.#size;
      // Half of each quota first, so that the edges taken last find room; later, what others leave unused.
      const share = round === 0 ? 0.5 : 1.5 ** (round - 1);
      for (const node of starts) {
        const onward = turns.filter(({ near }) => near === node);
        const wanted = onward.length === 0 ? this.#budget : Math.min(seeds, this.#roomBeyond(onward, share));
        await this.#plant(node, Math.min(this.#room(node, share), wanted));
      }
      for (const arm of turns) await this.#extend(arm, fanOut, this.#room(arm.far, share));
      for (const node of this.#absent())
        await this.#plant(node, Math.min(this.#room(node, share), FIRST_SEEDS));

      const isSlow = this.#size - before < (this.#budget - this.#size) / 2;
      seeds = isSlow ? FIRST_SEEDS * 3 ** (round + 1) : 0;
      if (isSlow && round > 0) fanOut *= 2;
    }
    // A budget too small for whole families still shows every type that it can.
    for (const node of this.#absent().slice(0, this.#budget - this.#size))
      this.#show((await this.#seedsOf(node)).slice(0, 1));
    return new Map([...this.#shown].map(([node, rows]) => [node.id, [...rows.values()]]));
  }

  /** A start for each connected group of types, and the arms that fan out, in the order in which they are met. */
  #route(): { starts: NodeType[]; turns: Arm[] } {
    const countOf = ({ id }: NodeType): number => this.#counts.get(id) ?? 0;
    const fansOut = (node: NodeType): number =>
      Number(this.#arms.some((arm) => arm.near === node && !leadsToOne(arm)));
    const isTiny = (node: NodeType): number => Number(countOf(node) < FIRST_SEEDS * 5);
    const best = this.#nodes.toSorted(
      (a, b) =>
        fansOut(b) - fansOut(a) || isTiny(a) - isTiny(b) || (isTiny(a) ? -1 : 1) * (countOf(a) - countOf(b)),
    );

    const starts: NodeType[] = [];
    const met = new Set<NodeType>();
    for (const start of best) {
      if (met.has(start)) continue;
      starts.push(start);
      const group = new Set([start]);
      for (const node of group) for (const arm of this.#arms) if (arm.near === node) group.add(arm.far);
      for (const node of group) met.add(node);
    }
    return {
      starts,
      turns: [...met].flatMap((node) => this.#arms.filter((arm) => arm.near === node && !leadsToOne(arm))),
    };
  }

  async #plant(node: NodeType, count: number): Promise<void> {
    if (count <= 0) return;
    const unshown = (await this.#seedsOf(node)).filter((seed) => !this.#isShown(seed));
    await this.#admit(unshown.slice(0, count), count);
  }

  /** Rows that have a neighbour, where the type has such rows. */
  async #seedsOf(node: NodeType): Promise<Candidate[]> {
    const known = this.#seeds.get(node);
    if (known) return known;
    const arms = this.#arms
      .filter(({ near }) => near === node)
      .sort((a, b) => Number(leadsToOne(a)) - Number(leadsToOne(b)));
    let rows: Row[] = [];
    for (const where of [...arms.map((arm) => linkedWhere(arm, this.#selected.test(arm.far))), undefined]) {
      if (rows.length === 0) rows = await this.#selected.read(node, { where, limit: this.#budget });
    }
    const seeds = isRanked(node) ? asCandidates(node, rows) : spread(asCandidates(node, rows));
    this.#seeds.set(node, seeds);
    return seeds;
  }

  async #extend(arm: Arm, fanOut: number, room: number): Promise<void> {
    const { edge, end, near, far } = arm;
    const route = seenFrom(end, edge.pairs ?? edge.route);
    const { table, link, where: own } = firstHop(route);
    const nearRows = [...this.#rowsOf(arm.near).values()];
    if (room <= 0 || nearRows.length === 0) return;
    const limit = this.#rowsOf(far).size + 2 * room;
    const limitPer = isPlain(link) ? { fields: link.far, limit: fanOut } : undefined;

    let rows: Row[];
    if (route.hops.length > 1) {
      const { link: onward, where: farWhere } = lastHop(route);
      const where = and([
        linkedToRows(
          table,
          { table: near.table, link: flip(link) },
          rowsPassing(near.table, nearRows, route.start.where),
        ),
        own,
        related(far.table, onward, and([farWhere, this.#selected.test(far)])),
      ]);
      const fields = [...new Set([...onward.near, ...link.far])];
      const pairs = await this.#run.fetcher.rows({
        table,
        fields,
        where,
        orderBy: [
          ...(edge.pairs ? [{ field: WALKS, direction: "desc" as const }] : []),
          ...ascending(fields),
        ],
        limitPer,
        limit: 4 * limit,
      });
      rows = await this.#selected.read(far, {
        where: linkedToRows(far.table, { table, link: flip(onward) }, pairs),
      });
      rows = byDemand(rows, pairs, onward);
    } else {
      rows = await this.#selected.read(far, {
        where: neighboursOf(arm, nearRows),
        limitPer,
        limit,
      });
    }
    await this.#admit(
      asCandidates(far, rows)
        .filter((row) => !this.#isShown(row))
        .slice(0, 2 * room),
      room,
    );
  }

  /** Shows up to `room` candidates with their ancestors, preferring those whose ancestors are shown already. */
  async #admit(candidates: readonly Candidate[], room: number): Promise<void> {
    await this.#ancestors.load(candidates);
    const familyOf = (candidate: Candidate): Candidate[] =>
      this.#ancestors.family(candidate, (member) => this.#isShown(member));
    const cheapestFirst = candidates
      .map((candidate) => ({ candidate, cost: familyOf(candidate).length }))
      .sort((a, b) => a.cost - b.cost);
    const mostSpent = this.#size + 2 * room;
    let taken = 0;
    for (const { candidate } of cheapestFirst) {
      if (taken >= room || this.#size >= mostSpent) break;
      if (this.#isShown(candidate)) continue;
      const family = familyOf(candidate);
      const reserved = this.#absent().filter((node) => !family.some((member) => member.node === node)).length;
      if (this.#size + family.length + reserved > this.#budget) continue;
      this.#show(family);
      taken++;
    }
  }

  #show(members: readonly Candidate[]): void {
    for (const { node, id, row } of members) this.#rowsOf(node).set(id, row);
    this.#size += members.length;
  }

  #room(node: NodeType, share: number): number {
    const allowed = Math.min(
      Math.ceil((this.#quotas.get(node.id) ?? 0) * share),
      this.#counts.get(node.id) ?? 0,
    );
    return Math.min(allowed - this.#rowsOf(node).size, this.#budget - this.#size);
  }

  /** How many more seeds can each get a neighbour. A seed drawn alone would wrongly look unlinked. */
  #roomBeyond(onward: readonly Arm[], share: number): number {
    const hasMore = ({ far }: Arm): boolean => this.#rowsOf(far).size < (this.#counts.get(far.id) ?? 0);
    if (!onward.some(hasMore)) return this.#budget;
    const rooms = onward.map(({ far }) => this.#room(far, share));
    return Math.min(Math.max(...rooms), Math.floor((this.#budget - this.#size) / 2));
  }

  #absent(): NodeType[] {
    return this.#nodes.filter((node) => this.#rowsOf(node).size === 0);
  }

  #isShown({ node, id }: Candidate): boolean {
    return this.#rowsOf(node).has(id);
  }

  #rowsOf(node: NodeType): Map<string, Row> {
    return this.#shown.get(node) ?? new Map();
  }
}

function leadsToOne({ direction, route }: Arm): boolean {
  return direction === "up" && !firstHop(route).link.list;
}

/** Far rows in the order of the junction's rows, which gives each near row one neighbour before any a second. */
function byDemand(rows: readonly Row[], pairs: readonly Row[], onward: Link): Row[] {
  const find = indexRows(rows, onward.far);
  return [...new Set(pairs.flatMap((pair) => find(keysIn(pair, onward.near))))];
}
