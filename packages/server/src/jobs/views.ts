import type { FilterValues, View } from "@metamaps/core";
import { digestOfBytes } from "../digest.ts";
import { type OpenedMap, runMap } from "../maps/access.ts";
import { filterValues } from "../maps/filter-values.ts";
import type { Picking } from "../sources/field-values.ts";
import { written } from "../workers/bytes.ts";
import { onSources } from "./job.ts";

export interface ViewInput {
  readonly view: View;
  readonly set?: FilterValues | undefined;
}

/** Jobs on a view that the server has admitted. */
export const viewJobs = {
  runView: onSources(async ({ connection, profile, call }, { view, set }: ViewInput) =>
    written(await connection.run(view, { ...call, set, profile })),
  ),

  explainView: onSources(async ({ connection, profile, call }, { view, set }: ViewInput) =>
    written(await connection.explain(view, { ...call, set, profile })),
  ),

  checkView: onSources(async ({ connection, profile, call }, { view }: ViewInput) =>
    written(await connection.check(view, { ...call, profile })),
  ),

  spellOut: onSources(async ({ connection, profile, call }, { view }: ViewInput) => ({
    view: await connection.spellOut(view, { ...call, profile }),
  })),

  runMap: onSources(async (reading, { opened, set }: { opened: OpenedMap; set: FilterValues }) => {
    const graph = written(await runMap(reading, opened, set));
    return { ...graph, tag: digestOfBytes(graph.bytes) };
  }),

  filterValues: onSources(async (reading, input: { opened: OpenedMap; id: string; picking: Picking }) =>
    written(await filterValues(reading, input.opened, input.id, input.picking)),
  ),
};
