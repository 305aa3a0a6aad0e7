import type { Measure, Row } from "@metamaps/core";
import { and, groupRows, isIn, keyText, valuesOf } from "@metamaps/core/internal";
import type { Relationship, RowType } from "../schema/model.ts";
import { keysOf, type Parents, readLinked, type Wanted } from "./linked.ts";
import type { Reading } from "./reading.ts";

/** For each parent, or once at the root, figures over all its rows. The source works them out where it can. */
export async function tally(
  reading: Reading,
  type: RowType,
  { path, where }: Pick<Wanted, "path" | "where">,
  measures: readonly Measure[],
  parents: Parents | undefined,
  relationship: Relationship | undefined,
): Promise<Row[]> {
  const { table } = type;
  const figures = measures.map(({ as }) => as);
  if (!parents || !relationship)
    return reading.fetcher.rows({ table, fields: figures, where, aggregate: { by: [], measures } });

  const { link, farWhere } = relationship;
  if (link.list || link.via) {
    const fields = measures.flatMap(({ field }) => field ?? []);
    const groups = await readLinked(reading, parents, relationship, { path, fields, where });
    return Promise.all(groups.map((rows) => tallyRows(type, measures, rows)));
  }
  const keys = keysOf(parents, relationship);
  const groups = await reading.fetcher.rows({
    table,
    fields: [...link.far, ...figures],
    where: and([isIn(table, link.far, keys.flat()), farWhere, where]),
    aggregate: { by: link.far, measures },
  });
  const byKey = new Map(groups.map((group) => [keyText(valuesOf(group, link.far)), group]));
  const ofNone = await tallyRows(type, measures, []);
  return keys.map(([key]) => (key && byKey.get(keyText(key))) ?? ofNone);
}

/** The same over rows at hand. */
export async function tallyRows(
  { table }: RowType,
  measures: readonly Measure[],
  rows: readonly Row[],
): Promise<Row> {
  async function* onePage(): AsyncGenerator<readonly Row[]> {
    yield rows;
  }
  const { value } = await groupRows(table, { by: [], measures }, onePage()).next();
  return value[0];
}
