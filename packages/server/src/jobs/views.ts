import type { Condition, FilterValues, View } from "@metamaps/core";
import { narrowBackup } from "@metamaps/core/internal";
import { digestOfBytes } from "../digest.ts";
import { filterValues } from "../maps/filter-values.ts";
import { disclosuresOf, type OpenedMap, type Runner, runMap, type Setting } from "../maps/running.ts";
import type { Picking } from "../sources/field-values.ts";
import { type Bytes, textOf, written } from "../workers/bytes.ts";
import { type JobContext, onSources } from "./job.ts";

export interface ViewJobInput {
  readonly view: View;
  readonly set?: FilterValues | undefined;
}

export interface MapInput {
  readonly opened: OpenedMap;
  /** The backup that the map was saved from, which stands in for its sources. */
  readonly bytes?: Bytes;
}

export interface RowsToCount {
  readonly source?: string | undefined;
  readonly table: string;
  readonly where?: Condition | undefined;
}

/** Jobs on a view that the server has admitted. */
export const viewJobs = {
  runView: onSources(async ({ connection, profile, call }, { view, set }: ViewJobInput) =>
    written(await connection.run(view, { ...call, set, profile })),
  ),

  explainView: onSources(async ({ connection, profile, call }, { view, set }: ViewJobInput) =>
    written(await connection.explain(view, { ...call, set, profile })),
  ),

  checkView: onSources(async ({ connection, profile, call }, { view }: ViewJobInput) =>
    written(await connection.check(view, { ...call, profile })),
  ),

  spellOut: onSources(async ({ connection, profile, call }, { view }: ViewJobInput) => ({
    view: await connection.spellOut(view, { ...call, profile }),
  })),

  countRows: onSources(async ({ connection, profile, call }, { rows }: { rows: readonly RowsToCount[] }) => {
    const queries = rows.map((some) => ({
      ...some,
      groupBy: [],
      measures: [{ op: "count" as const, as: "rows" }],
    }));
    const answers = await connection.query(queries, { ...call, profile });
    return { counts: answers.map(([row]) => Number(row?.rows ?? 0)) };
  }),

  runMap: onMap(async (run, { opened, setting }: MapInput & { setting: Setting }) => {
    const graph = written(await runMap(run, opened, setting));
    return { ...graph, tag: digestOfBytes(graph.bytes) };
  }),

  filterValues: onMap(async (run, input: MapInput & { id: string; picking: Picking; setting: Setting }) =>
    written(await filterValues(run, input.opened, input.id, input.picking, input.setting)),
  ),

  disclosures: onMap(async (run, { opened }: MapInput) => written(await disclosuresOf(run, opened.map))),
};

function onMap<Input extends MapInput, Output>(
  work: (run: Runner, input: Input) => Promise<Output>,
): (input: Input, context: JobContext) => Promise<Output> {
  const onConnections = onSources(({ connection, profile, call }, input: Input) =>
    work((view, set) => connection.run(view, { ...call, set, profile }), input),
  );
  return (input, context) => {
    if (!input.bytes) return onConnections(input, context);
    const backup = JSON.parse(textOf(input.bytes));
    return work((view, set) => narrowBackup(backup, view, set), input);
  };
}
