import { type Arm, neighboursOf } from "../../plan/arm.ts";
import type { NodeType } from "../../plan/plan-types.ts";
import { rowTest } from "../../steps/evaluate.ts";
import { keysIn } from "../../steps/predicate.ts";
import { firstHop } from "../../steps/route.ts";
import { keyText } from "../../values/compare.ts";
import { append } from "../../values/lists.ts";
import type { Row } from "../../values/value.ts";
import { RowSet } from "../row-set.ts";
import type { SelectedRows } from "../selected-rows.ts";

const MOST_GENERATIONS = 5;

export interface Candidate {
  readonly node: NodeType;
  readonly id: string;
  readonly row: Row;
}

export function asCandidates(node: NodeType, rows: readonly Row[]): Candidate[] {
  return new RowSet(node).identify(rows).map(([id, row]) => ({ node, id, row }));
}

/** Finds the rows that a row refers to, and theirs in turn, so that a sample shows no track without its album. */
export class Ancestors {
  readonly #selected: SelectedRows;
  readonly #known: { readonly arm: Arm; readonly parents: Map<string, Candidate[]> }[];

  constructor(selected: SelectedRows, upArms: readonly Arm[]) {
    this.#selected = selected;
    this.#known = upArms.map((arm) => ({ arm, parents: new Map() }));
  }

  /** Reads the candidates' ancestors: at most one query for each edge type and generation. */
  async load(candidates: readonly Candidate[]): Promise<void> {
    let generation = candidates;
    for (let i = 0; i < MOST_GENERATIONS && generation.length > 0; i++) {
      const next: Candidate[][] = [];
      for (const { arm, parents } of this.#known) {
        const unasked = generation.filter((child) =>
          referenceOf(child, arm).some((key) => !parents.has(key)),
        );
        if (unasked.length === 0) continue;
        const where = neighboursOf(
          arm,
          unasked.map(({ row }) => row),
        );
        // The limit matters only where the far fields turn out to be far from unique.
        const found = asCandidates(
          arm.far,
          await this.#selected.read(arm.far, { where, limit: 2 * unasked.length }),
        );
        for (const child of unasked) for (const key of referenceOf(child, arm)) parents.set(key, []);
        for (const parent of found)
          for (const key of keysIn(parent.row, firstHop(arm.route).link.far))
            append(parents, keyText(key), parent);
        next.push(found);
      }
      generation = next.flat();
    }
  }

  /** A candidate with those of its loaded ancestors that are not shown yet. */
  family(candidate: Candidate, isShown: (member: Candidate) => boolean): Candidate[] {
    const family = [candidate];
    const isListed = (other: Candidate): boolean =>
      family.some(({ node, id }) => node === other.node && id === other.id);
    let generation = [candidate];
    for (let i = 0; i < MOST_GENERATIONS; i++) {
      const start = family.length;
      for (const { arm, parents } of this.#known) {
        for (const parent of generation
          .flatMap((child) => referenceOf(child, arm))
          .flatMap((key) => parents.get(key) ?? [])) {
          if (!isShown(parent) && !isListed(parent)) family.push(parent);
        }
      }
      generation = family.slice(start);
    }
    return family;
  }
}

function referenceOf({ node, row }: Candidate, arm: Arm): string[] {
  return node === arm.near && rowTest(node.table, arm.route.start.where)(row)
    ? keysIn(row, firstHop(arm.route).link.near).map(keyText)
    : [];
}
