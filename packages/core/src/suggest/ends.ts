import type { Field, Table } from "../catalog/catalog.ts";
import type { Reference } from "../catalog/lookup.ts";
import { nounFor } from "../catalog/nouns.ts";
import { roleOf } from "../catalog/roles.ts";
import { findField } from "../catalog/table.ts";
import { VALUE } from "../steps/derived.ts";
import type { ViewNode } from "../view/view.ts";
import { nameOfValues, type Sketch } from "./sketch.ts";
import { down, type Step, up } from "./spelling.ts";
import type { Survey } from "./survey.ts";
import { categoriesOf } from "./traits.ts";

const LONGEST_WALK = 3;
const MOST_ENDS = 14;

/** Something that each row of a table has one of: a row that it refers to, maybe through others, or a field's value. */
export interface End {
  readonly table: Table;
  readonly field?: Field;
  /** The fields of the row that lead to it. */
  readonly by: readonly string[];
  /** From the row to the end, and back. */
  readonly there: readonly Step[];
  readonly back: readonly Step[];
  /** About how many different ones the rows have. */
  readonly count: number;
  /** From 0 to 1: how good its nodes are. */
  readonly merit: number;
}

export function endsOf(survey: Survey, table: Table): End[] {
  const ends: End[] = categoriesOf(survey, table).map((field) => ({
    table,
    field,
    by: [field.name],
    there: [{ table, on: { [field.name]: VALUE } }],
    back: [{ table, on: { [VALUE]: field.name } }],
    count: field.distinct ?? 0,
    merit: 0.58,
  }));
  const walks: Reference[][] = survey
    .parentsOf(table)
    .filter(({ to }) => to !== table)
    .map((reference) => [reference]);
  for (const walk of walks) {
    const { to } = walk.at(-1) as Reference;
    const name = survey.nameOf(to);
    const role = roleOf(survey.catalogs, to);
    const isDetour = (step: Reference): boolean =>
      survey.nameOf(step.to) !== undefined && roleOf(survey.catalogs, step.to) !== "fact";
    const length = walk.slice(0, -1).reduce((share, step) => share * (isDetour(step) ? 0.92 : 0.98), 1);
    const kind = role === "entity" ? 1 : role === "lookup" ? 0.95 : 0.5;
    ends.push({
      table: to,
      by: walk[0]?.relation.fromFields ?? [],
      there: walk.map(up),
      back: walk.map(down).reverse(),
      count: Math.min(...walk.map(referredRows)),
      merit:
        (name ? 0.5 + 0.5 * name.merit : 0.3) *
        kind *
        length *
        (0.55 + 0.45 * survey.importanceOf(to)) *
        walk.reduce((share, step) => share * filledShare(step), 1) ** 0.5,
    });
    const isNew = (next: Reference): boolean =>
      next.to !== table && walk.every((step) => step.to !== next.to);
    if (walk.length < LONGEST_WALK && walks.length < 10 * MOST_ENDS)
      walks.push(
        ...survey
          .parentsOf(to)
          .filter(isNew)
          .map((next) => [...walk, next]),
      );
  }
  return ends
    .filter(({ count }) => count >= 2)
    .sort((a, b) => b.merit - a.merit)
    .slice(0, MOST_ENDS);
}

export function addEnd(sketch: Sketch, { table, field }: End): ViewNode {
  return field ? sketch.values(table, [field.name]) : sketch.rows(table);
}

export function nounOfEnd({ table, field }: End): string {
  return nounFor(field ? nameOfValues(table, field.name) : (table.label ?? table.name));
}

/** How many rows of its target a reference names. */
export function referredRows({ from, to, relation }: Reference): number {
  const distinct = relation.fromFields.reduce(
    (product, name) => product * (findField(from, name)?.distinct ?? Infinity),
    1,
  );
  return Math.min(distinct, to.rows ?? 0, from.rows ?? 0);
}

/** Facts that concern few of a table's rows are a side subject. */
export function reachMerit(reached: number, { rows = 1 }: Table): number {
  return Math.min(1, reached / rows / 0.7) ** 0.35;
}

export function filledShare({ from, relation }: Reference): number {
  return (findField(from, relation.fromFields[0] ?? "")?.notNull ?? from.rows ?? 1) / (from.rows || 1);
}
