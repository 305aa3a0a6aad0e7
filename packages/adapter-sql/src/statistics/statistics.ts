import type { Capabilities, Field, Query, StatisticsStep, Table, Value } from "@metamaps/core";
import { DummyDriver, Kysely } from "kysely";
import { selectCompiler } from "../compile/select.ts";
import type { Dialect, Sql, Syntax } from "../dialect.ts";
import { sqlite } from "../sqlite/index.ts";
import { ENGINE_STATISTICS } from "./engines.ts";

/** Adds the profiler's own steps to what an engine can compile. */
export function withStatistics(capabilities: Capabilities, dialect: Dialect): Capabilities {
  const engine = dialect.statistics ?? ENGINE_STATISTICS.get(dialect);
  if (!engine) return capabilities;
  const db = new Kysely({ dialect: { ...dialect.syntax.kysely, createDriver: () => new DummyDriver() } });
  const compiled = (fragment: Sql): Query => {
    const { sql: text, parameters } = fragment.compile(db);
    return { language: "sql", text, params: parameters as Value[] };
  };
  const countDistinct = engine.approximateDistinct;
  const compileRoughly = countDistinct && selectCompiler({ ...dialect.syntax, countDistinct });
  const isStored = ({ kind }: Table): boolean => kind !== "view";

  return {
    ...capabilities,
    estimate: (table) => engine.estimate !== undefined && isStored(table),
    approximate: () => compileRoughly !== undefined,
    sample: isStored,
    compile(step: StatisticsStep) {
      const { table, sample } = step;
      if (step.estimate && engine.estimate) return compiled(engine.estimate(table));
      if (step.approximate && compileRoughly) return compileRoughly(step);
      if (countsRawValues(dialect.syntax, step))
        return capabilities.compile({ ...step, table: { ...table, fields: table.fields.map(asStored) } });
      const query = capabilities.compile(step);
      return sample
        ? { ...query, text: `${query.text} ${compiled(engine.sample(table, sample)).text}` }
        : query;
    },
  };
}

/** For each column of a step's result, the field whose raw value it holds, if it holds one. */
export function fieldsToDecode(syntax: Syntax, step: StatisticsStep): readonly (string | undefined)[] {
  if (step.count) return [];
  if (!step.aggregate) return step.fields;
  const { by, measures } = step.aggregate;
  const raw = countsRawValues(syntax, step) ? measures : [];
  return [...by, ...raw.map(({ op, field }) => (op === "min" || op === "max" ? field : undefined))];
}

/** To compare dates as core does, SQLite calls back into JavaScript for every value, at many times a count's cost. */
function countsRawValues(syntax: Syntax, step: StatisticsStep): boolean {
  return step.asStored === true && syntax === sqlite.syntax;
}

/** A number is what SQLite compares with no help. */
function asStored(field: Field): Field {
  return field.type === "text" && /CHAR|CLOB|TEXT/i.test(field.nativeType ?? "")
    ? field
    : { ...field, type: "decimal" };
}
