import { randomUUID } from "node:crypto";
import type { Catalog, Model, RowAddress } from "@metamaps/core";
import { localPath } from "@metamaps/runtime/internal";
import { digest } from "../digest.ts";
import { withSource } from "../maps/view-sources.ts";
import { fieldValues, type Picking } from "../sources/field-values.ts";
import { sampleRows, searchRows } from "../sources/rows.ts";
import { written } from "../workers/bytes.ts";
import { type JobContext, onSources } from "./job.ts";
import type { LentSource } from "./loan.ts";

/** Jobs on one source. */
export const catalogJobs = {
  async readSchema({ revision }: { revision: string }, { sources, loan, signal }: JobContext) {
    const lent = loan.sources[0] as LentSource;
    let [fingerprint, edition] = ["", ""];
    const schema = await sources.readSchema(lent, signal, (catalog) => {
      fingerprint = digest(revision, withoutEstimates(catalog));
      // A file's rows may have changed under the same schema.
      edition = localPath(lent.source.settings.url) ? randomUUID() : fingerprint;
      return edition;
    });
    const counts = { tables: schema.tables.length, relations: schema.relations.length };
    return { ...written(schema), fingerprint, edition, counts };
  },

  profile: onSources(async ({ connection }, _input: object, { signal, onProgress }) =>
    written(await connection.profile({ signal, onProgress })),
  ),

  sampleRows: onSources(async (sources, { table, limit }: { table: string; limit: number }) =>
    written(await sampleRows(sources, table, limit)),
  ),

  searchRows: onSources(async (sources, input: { table?: string | undefined; text: string; limit: number }) =>
    written(await searchRows(sources, input)),
  ),

  fieldValues: onSources(async (sources, input: { table: string; field: string } & Picking) =>
    written(await fieldValues(sources, input.table, input.field, input)),
  ),

  starterView: onSources(
    async ({ connection, profile, call }, input: { name: string; isToSave?: boolean }, { loan }) => {
      // With a model, a source's own ready-made view is passed over, since it may use a rejected join.
      const options = { ...call, profile, ...(loan.verdicts?.length && { model: {} }) };
      const view = withSource({ title: input.name, ...(await connection.starterView(options)) }, input.name);
      return { view: input.isToSave ? await connection.spellOut(view, options) : view };
    },
  ),

  suggestions: onSources(async ({ connection, profile, call }, { name }: { name: string }, { loan }) => {
    const all = await connection.suggest({ ...call, profile, ...(loan.verdicts?.length && { model: {} }) });
    return { suggestions: all.map(({ kind, view }) => ({ kind, view: withSource(view, name) })) };
  }),

  rowView: onSources(
    async (
      { connection, profile, call },
      { name, model, ...address }: RowAddress & { name: string; model?: Model },
    ) => ({ view: withSource(await connection.rowView(address, { ...call, model, profile }), name) }),
  ),
};

/** A catalog without the estimates, which change with every row. */
function withoutEstimates({ tables, relations }: Catalog): unknown {
  return [tables.map(({ rows: _rows, rowsEstimated: _isEstimate, ...table }) => table), relations];
}
