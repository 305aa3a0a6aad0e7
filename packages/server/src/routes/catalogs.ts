import { MetaMapsError } from "@metamaps/core";
import * as z from "zod";
import { outlineOf } from "../audience.ts";
import { type Call, route } from "../http/route.ts";
import { sendBytes, sendJson } from "../http/send-bytes.ts";
import type { InputOf, JobName, OutputOf } from "../jobs/jobs.ts";
import { findConnection } from "../sources/offer.ts";
import type { FoundRow } from "../sources/rows.ts";
import { BRIEF_PATIENCE_MS } from "../sources/sources.ts";
import type { StoredConnection } from "../store/connections.ts";
import { isAbandoned } from "../store/profiles.ts";
import * as schemas from "./schemas.ts";

const table = z.string().describe("A name, or `schema.name`.");

export const catalogRoutes = {
  "GET /api/connections/:name/catalog": route({
    summary: "The tables and relations, at once. Counts and inferences are in it when the profile is done",
    access: "player",
    describesSources: true,
    reply: z.object({ catalog: schemas.catalog, profile: schemas.profile, verdicts: z.array(schemas.join) }),
    async handle(call) {
      const connection = await connectionOf(call);
      const profile = await profileOf(call, connection);
      const catalog = await call.services.store.profiles.catalogOf(connection.id);
      if (!catalog) throw removed();
      const verdicts = await call.services.store.verdicts.of(call.player.id, connection.identity);
      return sendJson(call.reply, `{"catalog":${catalog},${JSON.stringify({ profile, verdicts }).slice(1)}`);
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
      await call.services.sources.refresh(connection, call, !isRunning);
      return profileOf(call, connection);
    },
  }),

  "GET /api/connections/:name/rows": route({
    summary: "Sample rows of a table, without bulky or secret fields",
    access: "player",
    query: z.strictObject({ table, limit: schemas.limit(1000) }),
    reply: z.object({ fields: z.array(z.string()), rows: z.array(z.record(z.string(), schemas.value)) }),
    handle: (call) => run(call, "sampleRows", { ...call.query, limit: call.query.limit ?? 10 }),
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
      rows: z.array(
        z.object({ table, key: z.array(schemas.value), label: z.string(), detail: z.string().optional() }),
      ) as z.ZodType<FoundRow[]>,
      isComplete: z.boolean(),
    }),
    handle: (call) => run(call, "searchRows", { ...call.query, limit: call.query.limit ?? 5 }),
  }),

  "GET /api/connections/:name/values": route({
    summary: "A field's commonest values with their counts, and a histogram of numbers or dates",
    access: "player",
    query: z.strictObject({ table, field: z.string(), ...schemas.picking }),
    reply: schemas.fieldValues,
    handle: (call) => run(call, "fieldValues", { ...call.query, limit: call.query.limit ?? 50 }),
  }),

  "GET /api/connections/:name/starter-view": route({
    summary: "A first view of the source's main tables",
    access: "player",
    reply: schemas.view,
    handle: async (call) => (await run(call, "starterView", { name: call.params.name })).view,
  }),

  "GET /api/connections/:name/suggestions": route({
    summary: "The maps that are worth drawing, best first",
    access: "player",
    reply: z.array(z.object({ kind: z.string(), view: schemas.view })),
    handle: async (call) => (await run(call, "suggestions", { name: call.params.name })).suggestions,
  }),

  "GET /api/connections/:name/dictionary": route({
    summary: "The source's data dictionary, as a zip of a site that works offline",
    access: "player",
    query: z.strictObject({
      values: z.stringbool().optional().describe("If false, it holds no value of any field."),
    }),
    reply: "application/zip",
    async handle(call) {
      const { bytes } = await run(call, "dictionary", {
        title: call.params.name,
        values: call.query.values ?? true,
      });
      return sendBytes(call.reply.type("application/zip"), bytes);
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
    handle: async (call) => (await run(call, "rowView", { ...call.body, name: call.params.name })).view,
  }),
};

function connectionOf({ services, player, params }: Call<"player">): Promise<StoredConnection> {
  return findConnection(services, player.id, params.name);
}

async function run<Name extends JobName>(
  call: Call<"player">,
  name: Name,
  input: InputOf<Name>,
): Promise<OutputOf<Name>> {
  const { services, player, caller, signal } = call;
  const connection = await connectionOf(call);
  const verdicts = await services.store.verdicts.of(player.id, connection.identity);
  // Verdicts are laid over the profile, so they need it.
  const patience = verdicts.length > 0 ? BRIEF_PATIENCE_MS : 0;
  return services.sources.run([{ connection, verdicts }], name, input, { caller, signal, patience });
}

async function profileOf(
  call: Call<"player">,
  connection: StoredConnection,
): Promise<z.infer<typeof schemas.profile>> {
  const { store, sources } = call.services;
  let stored = await store.profiles.of(connection.id);
  if (!stored || isAbandoned(stored)) {
    await sources.refresh(connection, call, false);
    stored = await store.profiles.of(connection.id);
  }
  if (!stored) throw removed();
  const { fingerprint: _fingerprint, isProfiled: _isProfiled, ...profile } = stored;
  if (!profile.error || connection.playerId === call.player.id) return profile;
  const { code, message, hint } = outlineOf(profile.error.code);
  return { ...profile, error: { code, message, hint } };
}

function removed(): MetaMapsError {
  return new MetaMapsError("unknown-source", "The connection has just been removed.");
}
