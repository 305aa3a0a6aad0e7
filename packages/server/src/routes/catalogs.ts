import { type Catalog, MetaMapsError } from "@metamaps/core";
import { type Fetcher, readSteps } from "@metamaps/core/internal";
import * as z from "zod";
import { type Call, route } from "../http/route.ts";
import { withSource } from "../maps/views.ts";
import { fieldValues } from "../sources/field-values.ts";
import { findConnection } from "../sources/offer.ts";
import { isAbandoned } from "../sources/profile-jobs.ts";
import { type FoundRow, findTable, sampleRows, searchRows } from "../sources/rows.ts";
import type { Opened } from "../sources/sources.ts";
import type { StoredConnection } from "../store/connections.ts";
import * as schemas from "./schemas.ts";

const table = z.string().describe("A name, or `schema.name`.");

export const catalogRoutes = {
  "GET /api/connections/:name/catalog": route({
    summary: "The tables and relations, at once. Counts and inferences are in it when the profile is done",
    access: "player",
    describesSources: true,
    reply: z.object({ catalog: schemas.catalog, profile: schemas.profile }),
    async handle(call) {
      const connection = await connectionOf(call);
      const profile = await profileOf(call, connection);
      const catalog = await call.services.store.profiles.catalogOf(connection.id);
      if (!catalog) throw removed();
      return { catalog, profile };
    },
  }),

  "GET /api/connections/:name/profile": route({
    summary: "How far the profile has come",
    access: "player",
    describesSources: true,
    reply: schemas.profile,
    handle: async (call) => profileOf(call, await connectionOf(call)),
  }),

  "POST /api/connections/:name/profile": route({
    summary: "Reads the schema again, and starts a new profile",
    access: "player",
    reply: schemas.profile,
    status: 202,
    async handle(call) {
      const connection = await connectionOf(call);
      const isRunning = (await call.services.store.profiles.of(connection.id))?.status === "running";
      await call.services.sources.refresh(connection, call.signal, !isRunning);
      return profileOf(call, connection);
    },
  }),

  "GET /api/connections/:name/rows": route({
    summary: "Sample rows of a table, without bulky or secret fields",
    access: "player",
    query: z.strictObject({ table, limit: schemas.limit(1000) }),
    reply: z.object({ fields: z.array(z.string()), rows: z.array(z.record(z.string(), schemas.value)) }),
    handle: (call) =>
      read(call, (fetcher) =>
        sampleRows(fetcher, findTable(fetcher, call.query.table), call.query.limit ?? 10),
      ),
  }),

  "GET /api/connections/:name/search": route({
    summary: "Finds rows by label or key, in one table or in all",
    access: "player",
    query: z.strictObject({
      text: z.string().trim().min(1).max(200),
      table: table.optional(),
      limit: schemas.limit(100).describe("For each table."),
    }),
    reply: z.object({
      rows: z.array(z.object({ table, key: z.array(schemas.value), label: z.string() })) as z.ZodType<
        FoundRow[]
      >,
      isComplete: z.boolean(),
    }),
    handle(call) {
      const { text, table: name, limit = 5 } = call.query;
      return read(call, (fetcher, profile) =>
        searchRows(fetcher, profile, name ? findTable(fetcher, name) : undefined, text, limit),
      );
    },
  }),

  "GET /api/connections/:name/values": route({
    summary: "A field's commonest values with their counts, and a histogram of numbers or dates",
    access: "player",
    query: z.strictObject({ table, field: z.string(), ...schemas.picking }),
    reply: schemas.fieldValues,
    handle(call) {
      const { table: name, field, search, limit = 50 } = call.query;
      return read(call, (fetcher) =>
        fieldValues(fetcher, findTable(fetcher, name), field, { search, limit }),
      );
    },
  }),

  "GET /api/connections/:name/starter-view": route({
    summary: "A first view of the source's main tables",
    access: "player",
    reply: schemas.view,
    async handle(call) {
      const view = await use(call, ({ connection, profile }) =>
        connection.starterView({ profile, signal: call.signal }),
      );
      return withSource({ title: call.params.name, ...view }, call.params.name);
    },
  }),

  "POST /api/connections/:name/row-view": route({
    summary: "A view of one row, all that belongs to it, and what those rows refer to",
    access: "player",
    body: z.strictObject({
      table,
      key: z.array(schemas.scalar),
      depth: z.int().optional(),
      model: schemas.model.optional(),
    }),
    reply: schemas.view,
    async handle(call) {
      const { model, ...address } = call.body;
      const view = await use(call, ({ connection, profile }) =>
        connection.rowView(address, { model, profile, signal: call.signal }),
      );
      return withSource(view, call.params.name);
    },
  }),
};

function connectionOf({ services, player, params }: Call<"player">): Promise<StoredConnection> {
  return findConnection(services, player.id, params.name);
}

async function use<T>(call: Call<"player">, work: (opened: Opened) => Promise<T>): Promise<T> {
  return call.services.sources.use([{ connection: await connectionOf(call) }], { signal: call.signal }, work);
}

function read<T>(
  call: Call<"player">,
  work: (fetcher: Fetcher, profile: Catalog | undefined) => Promise<T>,
): Promise<T> {
  return use(call, ({ connection, profile }) =>
    readSteps(connection, { signal: call.signal }, (fetcher) => work(fetcher, profile)),
  );
}

async function profileOf(
  { services: { store, sources }, signal }: Call<"player">,
  connection: StoredConnection,
): Promise<z.infer<typeof schemas.profile>> {
  let stored = await store.profiles.of(connection.id);
  if (!stored || isAbandoned(stored)) {
    await sources.refresh(connection, signal, false);
    stored = await store.profiles.of(connection.id);
  }
  if (!stored) throw removed();
  const { fingerprint: _fingerprint, isProfiled: _isProfiled, ...profile } = stored;
  return profile;
}

function removed(): MetaMapsError {
  return new MetaMapsError("unknown-source", "The connection has just been removed.");
}
