import type { Capabilities, Query, StatisticsStep, Table } from "@metamaps/core";
import type { Dialect, Sql } from "../dialect.ts";
import { asQuery, offlineKysely } from "./kysely.ts";
import { selectCompiler } from "./select.ts";

/** Adds the profiler's own steps to what an engine can compile. */
export function withStatistics(capabilities: Capabilities, { syntax, statistics }: Dialect): Capabilities {
  const { estimate, approximateDistinct: countDistinct, asStored } = statistics;
  const db = offlineKysely(syntax);
  const compiled = (fragment: Sql): Query => asQuery(fragment.compile(db));
  const compileRoughly = countDistinct && selectCompiler({ ...syntax, countDistinct });
  const isStored = ({ kind }: Table): boolean => kind !== "view";

  return {
    ...capabilities,
    estimate: (table) => estimate !== undefined && isStored(table),
    approximate: () => compileRoughly !== undefined,
    sample: isStored,
    compile(step: StatisticsStep) {
      const { table, sample } = step;
      if (step.estimate && estimate) return compiled(estimate(table));
      if (step.approximate && compileRoughly) return compileRoughly(step);
      if (step.asStored && asStored)
        return capabilities.compile({ ...step, table: { ...table, fields: table.fields.map(asStored) } });
      const query = capabilities.compile(step);
      if (!sample) return query;
      return { ...query, text: `${query.text} ${compiled(statistics.sample(table, sample)).text}` };
    },
  };
}

/** For each column of a step's result, the field whose raw value it holds, if it holds one. */
export function fieldsToDecode(
  { statistics }: Dialect,
  step: StatisticsStep,
): readonly (string | undefined)[] {
  if (step.count) return [];
  if (!step.aggregate) return step.fields;
  const { by, measures } = step.aggregate;
  const raw = step.asStored && statistics.asStored ? measures : [];
  return [...by, ...raw.map(({ op, field }) => (op === "min" || op === "max" ? field : undefined))];
}
