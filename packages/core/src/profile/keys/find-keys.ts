import type { Table } from "../../catalog/catalog.ts";
import { type CapabilitiesOf, divideAggregate } from "../../fetch/divide.ts";
import type { Aggregate, Step } from "../../steps/step.ts";
import type { Budget } from "../read/budget.ts";
import { combine } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import { columnsNamed, type Survey } from "../read/survey.ts";
import { brokenKey, canIdentify, keyMerit, partMerit } from "./merit.ts";

const MOST_PARTS_TRIED = 9;
const MOST_KEY_FIELDS = 5;
const LEAST_MERIT = 0;
const MOST_TESTS_IN_SOURCE = 4;

export type Keys = ReadonlyMap<Survey, readonly Column[]>;

/** Each table's key: the declared one, or else the unique set of fields that looks most like one. */
export async function findKeys(
  surveys: readonly Survey[],
  budget: Budget,
  capabilitiesOf: CapabilitiesOf,
): Promise<Keys> {
  const keys = new Map<Survey, readonly Column[]>();
  for (const survey of surveys) {
    await budget.breathe();
    const { key: declared } = survey.table;
    const key = declared?.length
      ? columnsNamed(survey, declared)
      : await bestKey(survey, budget, capabilitiesOf);
    if (key) keys.set(survey, key);
  }
  return keys;
}

export function isUniqueColumn({ values, filled, distinct, notNull }: Column): boolean {
  return filled > 0 && values.length === filled && distinct >= notNull;
}

async function bestKey(
  survey: Survey,
  budget: Budget,
  capabilitiesOf: CapabilitiesOf,
): Promise<Column[] | undefined> {
  const repeating: (readonly Column[])[] = [];
  for (const key of candidateKeys(survey)) {
    const isRefuted = repeating.some((set) => key.every((column) => set.includes(column)));
    if (isRefuted || !isUniqueInSample(survey, key)) continue;
    const isCounted = key.length === 1 && !survey.counted.rowsEstimated;
    if (survey.isWhole || isCounted) return key;
    const step = repeatsStep(survey.table, key);
    // Grouping in core would hold every row's key, so there the sample has to do.
    if (divideAggregate(step, step.aggregate, capabilitiesOf(survey.table)).length === 0) return key;
    const [most] = (await budget.test((fetcher) => fetcher.rows(step))) ?? [];
    if (!most || most[step.aggregate.measures[0]?.as ?? ""] === 1) return key;
    if (repeating.push(key) >= MOST_TESTS_IN_SOURCE) break;
  }
  return undefined;
}

/** From the best-looking down. A set with a unique field in it is no candidate, since that field alone is one. */
function candidateKeys(survey: Survey): Column[][] {
  const full = survey.columns.filter(
    (column) =>
      survey.held > 0 &&
      canIdentify(column) &&
      column.filled === survey.held &&
      column.notNull >= survey.rows,
  );
  const promise = (column: Column): number => partMerit(survey, column) - Math.log1p(column.position);
  const broken = brokenKey(survey);
  const parts = full
    .filter((column) => !isUniqueColumn(column) && column.distinct > 1)
    // Joined to any other field, an id with a few repeats would pass for a key.
    .filter(
      (column) => column !== broken || /version|rev|date|from/i.test(survey.table.fields[1]?.name ?? ""),
    )
    .sort((a, b) => promise(b) - promise(a))
    .slice(0, MOST_PARTS_TRIED)
    .sort((a, b) => a.position - b.position);
  const sets = Array.from({ length: 2 ** parts.length }, (_, bits) =>
    parts.filter((_part, i) => bits & (1 << i)),
  )
    .filter((set) => set.length > 1 && set.length <= MOST_KEY_FIELDS)
    .filter((set) => set.reduce((product, { distinct }) => product * distinct, 1) >= survey.rows);
  return [...full.filter(isUniqueColumn).map((column) => [column]), ...sets]
    .map((key) => ({ key, merit: keyMerit(survey, key) }))
    .filter(({ merit }) => merit >= (broken ? 3.5 : LEAST_MERIT))
    .sort((a, b) => b.merit - a.merit)
    .map(({ key }) => key);
}

function isUniqueInSample({ held }: Survey, key: readonly Column[]): boolean {
  if (key.length === 1) return true;
  const seen = new Set<number>();
  for (let row = 0; row < held; row++) {
    let code = 0;
    for (const { codes } of key) code = combine(code, codes[row] as number);
    if (seen.add(code).size <= row) return false;
  }
  return true;
}

/** Finds the key that most rows share. */
function repeatsStep(table: Table, key: readonly Column[]): Step & { aggregate: Aggregate } {
  const by = key.map(({ field }) => field.name);
  const as = by.includes("rows") ? `rows of ${by.join()}` : "rows";
  const aggregate = { by, measures: [{ as, op: "count" as const }] };
  return { table, fields: [as], aggregate, orderBy: [{ field: as, direction: "desc" }], limit: 1 };
}
