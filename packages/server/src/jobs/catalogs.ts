import { randomUUID } from "node:crypto";
import type { Catalog, Model, RowAddress } from "@metamaps/core";
import { readSteps } from "@metamaps/core/internal";
import { localPath } from "@metamaps/runtime/internal";
import { digest } from "../digest.ts";
import { withSource } from "../maps/views.ts";
import { fieldValues, type Picking } from "../sources/field-values.ts";
import { findTable, sampleRows, searchRows } from "../sources/rows.ts";
import { written } from "../workers/bytes.ts";
import { type JobContext, onSources } from "./job.ts";
import type { LentSource } from "./loan.ts";

/** Jobs on one source. */
export const catalogJobs = {
  async readSchema({ revision }: { revision: string }, { sources, loan, signal }: JobContext) {
    const lent = loan.sources[0] as LentSource;
    let [fingerprint, edition] = ["", ""];
    const schema = await sources.readSchema(lent, signal, (catalog) => {
      fingerprint = digest(revision, shapeOf(catalog));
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

  sampleRows: onSources(({ connection, call }, { table, limit }: { table: string; limit: number }) =>
    readSteps(connection, call, (fetcher) => sampleRows(fetcher, findTable(fetcher, table), limit)).then(
      written,
    ),
  ),

  searchRows: onSources(
    ({ connection, profile, call }, input: { table?: string | undefined; text: string; limit: number }) =>
      readSteps(connection, call, (fetcher) => {
        const only = input.table ? findTable(fetcher, input.table) : undefined;
        return searchRows(fetcher, profile, only, input.text, input.limit);
      }).then(written),
  ),

  fieldValues: onSources(({ connection, call }, input: { table: string; field: string } & Picking) =>
    readSteps(connection, call, (fetcher) =>
      fieldValues(fetcher, findTable(fetcher, input.table), input.field, input),
    ).then(written),
  ),

  starterView: onSources(
    async ({ connection, profile, call }, input: { name: string; isToSave?: boolean }) => {
      const options = { ...call, profile };
      const view = withSource({ title: input.name, ...(await connection.starterView(options)) }, input.name);
      return { view: input.isToSave ? await connection.spellOut(view, options) : view };
    },
  ),

  rowView: onSources(
    async (
      { connection, profile, call },
      { name, model, ...address }: RowAddress & { name: string; model?: Model },
    ) => ({ view: withSource(await connection.rowView(address, { ...call, model, profile }), name) }),
  ),
};

/** A catalog without the estimates, which change with every row. */
function shapeOf({ tables, relations }: Catalog): unknown {
  return [tables.map(({ rows: _rows, rowsEstimated: _isEstimate, ...table }) => table), relations];
}
