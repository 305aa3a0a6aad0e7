import type { Table } from "../catalog/catalog.ts";
import type { Reference } from "../catalog/lookup.ts";
import { nounFor } from "../catalog/nouns.ts";
import { roleOf } from "../catalog/roles.ts";
import { isUnique } from "../catalog/table.ts";
import type { ViewNode } from "../view/view.ts";
import { reachMerit, referredRows } from "./ends.ts";
import type { Sketch } from "./sketch.ts";
import { down, type Step } from "./spelling.ts";
import type { Survey } from "./survey.ts";
import { amountsOf, isSize, timesOf } from "./traits.ts";

interface Ranking {
  readonly reads: readonly Table[];
  /** From 0 to 1: how sure it is that the highest rows matter most. */
  readonly merit: number;
  /** Sizes the nodes, and returns the field that it goes by. */
  add(sketch: Sketch, node: ViewNode): string;
  /** Where it goes by a count that adds up: the walk to the rows that are counted, and their noun. */
  readonly counted?: { readonly steps: readonly Step[]; readonly noun: string };
}

/** What says which of a table's rows matter most: how many rows refer to each, or else an amount of its own. */
export function rankRows(survey: Survey, table: Table): Ranking | undefined {
  const [amount] = amountsOf(survey, table);
  const childrenOf = (parent: Table): Reference[] =>
    survey
      .childrenOf(parent)
      .filter(
        ({ from, relation }) =>
          from !== parent &&
          !isUnique(from, relation.fromFields) &&
          roleOf(survey.catalogs, from) !== "detail",
      );
  // A film's copies have no names, and stand for the film in their rentals.
  const isCopy = ({ from }: Reference): boolean =>
    !survey.nameOf(from) && timesOf(survey, from).every(({ isYear }) => isYear);
  const walks = childrenOf(table).flatMap((step) => [
    [step],
    ...(isCopy(step) ? childrenOf(step.from).map((next) => [step, next]) : []),
  ]);
  const rowsOf = (walk: readonly Reference[]): number => walk.at(-1)?.from.rows ?? 0;
  const meritOf = ([first]: readonly Reference[]): number =>
    reachMerit(referredRows(first as Reference), table);
  const [most] = walks
    .filter((walk) => rowsOf(walk) >= (amount ? 3 : 1) * (table.rows ?? 0))
    .sort((a, b) => rowsOf(b) * meritOf(b) ** 8 - rowsOf(a) * meritOf(a) ** 8);
  if (most) {
    const counted = { steps: most.map(down), noun: countedNoun(survey, most.at(-1) as Reference) };
    return {
      reads: most.map(({ from }) => from).reverse(),
      merit: meritOf(most),
      add: (sketch, node) => sketch.count(node, counted.steps, counted.noun),
      // Two films may share an actor, so their counts of actors do not add up.
      ...(counted.noun === nounFor(counted.steps.at(-1)?.table.name ?? "") && { counted }),
    };
  }
  return (
    amount && {
      reads: [table],
      merit: isSize(amount) ? 1 : 0.5,
      add(sketch, node) {
        sketch.style(node.id, { size: { field: amount.name } });
        return amount.name;
      },
    }
  );
}

/** To count a film's rows in a junction is to count its actors. */
function countedNoun(survey: Survey, { from, relation }: Reference): string {
  const other = survey
    .parentsOf(from)
    .find(
      (next) =>
        next.relation !== relation && isUnique(from, [...relation.fromFields, ...next.relation.fromFields]),
    );
  return nounFor((other?.to ?? from).name);
}
