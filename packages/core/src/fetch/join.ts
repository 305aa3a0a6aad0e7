import type { Table } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { groupRows, groupTable, stagesOf } from "../steps/aggregate.ts";
import { type Figure, figureOf, fromParts, merging, partsOf } from "../steps/parts.ts";
import { and, flip } from "../steps/predicate.ts";
import { linkedToRows } from "../steps/route.ts";
import type { Aggregate, Joined, Measure, Predicate } from "../steps/step.ts";
import { isSpread, measuredFields } from "../steps/tally.ts";
import { keyText } from "../values/compare.ts";
import { formatCount } from "../values/count.ts";
import { type Key, pick, type Row, type Value, valuesOf } from "../values/value.ts";
import type { Fetching } from "./fetching.ts";
import { matchRows } from "./match.ts";

const ROWS = "#rows";
const WALKS = "#all walks";
const MOST_BUNDLES = 4_000_000;

/** Walks that agree in all that still matters: their group, and the fields by which they go on. */
interface Bundle {
  readonly group: Key;
  readonly last: Row;
  count: number;
  readonly figures: Value[];
}

/**
 * An aggregate with joins, for sources that cannot do it. Each table is grouped by the fields that it joins on, by
 * its source where that can, and the groups are multiplied out here. So single walks are never held.
 */
export async function joinInCore(
  fetcher: Fetching,
  first: Table,
  where: Predicate,
  aggregate: Aggregate,
): Promise<Row[]> {
  const stages = stagesOf(first, where, aggregate);
  const names = stages.flatMap(({ by }) => by.map(({ as }) => as));
  const measures = stages.flatMap((stage) => stage.measures ?? []);
  // Some measures do not add up, so their values are grouped by, and measured at the end.
  const isWhole = ({ op }: Measure): boolean => op === "distinct" || op === "combinations" || isSpread(op);
  const keptFor = (measure: Measure): Joined["by"] =>
    measuredFields(measure).map((field, i) => ({ field, as: `${measure.as} ${i}` }));
  const walks: Measure[] = measures.some(isWhole) ? [{ as: WALKS, op: "count" }] : [];
  const pieces: Joined[] = stages.map(({ measures: own = [], ...stage }, i) => ({
    ...stage,
    by: [...stage.by, ...own.filter(isWhole).flatMap(keptFor)],
    measures: [...own.filter((measure) => !isWhole(measure)).flatMap(partsOf), ...(i === 0 ? walks : [])],
  }));
  let rows = await multiplyOut(fetcher, pieces);
  if (walks.length > 0) {
    const [own, ...joins] = pieces as [Joined, ...Joined[]];
    const shape = groupTable(first, { by: aggregate.by, measures: own.measures ?? [], joins });
    const totals = measures.flatMap((measure) => {
      const kept = keptFor(measure).map(({ as }) => as);
      if (!isWhole(measure)) return partsOf(measure).map(merging);
      return { ...measure, ...(measure.fields ? { fields: kept } : { field: kept[0] as string }) };
    });
    const groups = groupRows(shape, { by: names, measures: totals }, [rows], (row) => Number(row[WALKS]));
    rows = (await groups.next()).value;
  }
  return rows.map((row) => ({
    ...pick(row, names),
    ...Object.fromEntries(measures.map((measure) => [measure.as, fromParts(measure, row)])),
  }));
}

async function multiplyOut(fetcher: Fetching, stages: readonly Joined[]): Promise<Row[]> {
  const figures: Figure[] = [];
  let bundles: Bundle[] = [{ group: [], last: {}, count: 1, figures: [] }];

  for (const [i, stage] of stages.entries()) {
    const { table, link } = stage;
    const before = stages[i - 1] && {
      table: (stages[i - 1] as Joined).table,
      rows: bundles.map(({ last }) => last),
    };
    const grouped = stage.by.map(({ field }) => field);
    const onward = stages[i + 1]?.link.near ?? [];
    const parts = stage.measures ?? [];
    const groups = await fetcher.rows({
      table,
      fields: [],
      where: and([
        before && linkedToRows(table, { table: before.table, link: flip(link) }, before.rows),
        stage.where,
      ]),
      aggregate: {
        by: [...new Set([...link.far, ...grouped, ...onward])],
        measures: [{ as: ROWS, op: "count" }, ...parts],
      },
    });
    const matches = before ? await matchRows(fetcher, before, stage, groups) : () => groups;
    const earlier = figures.length;
    figures.push(...parts.map((part) => figureOf(table, part)));

    const merged = new Map<string, Bundle>();
    for (const bundle of bundles) {
      for (const row of matches(bundle.last)) {
        const rows = Number(row[ROWS]);
        const group = grouped.length > 0 ? [...bundle.group, ...valuesOf(row, grouped)] : bundle.group;
        const values = figures.map(({ as, repeat }, j) =>
          j < earlier ? repeat(bundle.figures[j] ?? null, rows) : repeat(row[as] ?? null, bundle.count),
        );
        const id = keyText([...group, ...valuesOf(row, onward)]);
        const known = merged.get(id);
        if (known) {
          known.count += bundle.count * rows;
          figures.forEach(({ merge }, j) => {
            known.figures[j] = merge(known.figures[j] ?? null, values[j] ?? null);
          });
        } else if (
          merged.set(id, { group, last: row, count: bundle.count * rows, figures: values }).size >
          MOST_BUNDLES
        )
          throw tooManyPairs(table);
      }
    }
    bundles = [...merged.values()];
  }
  fetcher.rehearsal?.note(
    `join ${stages.map(({ table }) => table.name).join(" to ")}, and add up their groups`,
  );

  const names = stages.flatMap(({ by }) => by.map(({ as }) => as));
  return bundles.map((bundle) =>
    Object.fromEntries([
      ...names.map((name, j) => [name, bundle.group[j]]),
      ...figures.map(({ as }, j) => [as, bundle.figures[j] ?? null]),
    ]),
  );
}

function tooManyPairs({ name }: Table): MetaMapsError {
  return new MetaMapsError(
    "too-large",
    `A path has more than ${formatCount(MOST_BUNDLES)} pairs at ${quote(name)}.`,
    {
      hint: 'Narrow its ends with filters or limits, or a table on the way with a "where".',
    },
  );
}
