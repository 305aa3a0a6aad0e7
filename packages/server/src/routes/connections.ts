import { MetaMapsError } from "@metamaps/core";
import { quote, unusedName, urlWithoutSecrets } from "@metamaps/core/internal";
import * as z from "zod";
import { type Call, route } from "../http/route.ts";
import type { SourceDefinition } from "../options.ts";
import type { AdapterForm } from "../sources/adapters.ts";
import { findConnection } from "../sources/offer.ts";
import type { StoredConnection } from "../store/connections.ts";
import { connection, connectionName, join } from "./schemas.ts";

const names = z.array(z.string()).optional();
const source = {
  settings: z.looseObject({ url: z.string().min(1).max(8000) }).describe("The adapter's own settings."),
  schemas: names,
  tables: names,
  exclude: names,
};

export const connectionRoutes = {
  "GET /api/adapters": route({
    summary: "The kinds of source, each with its settings as JSON Schema",
    access: "player",
    reply: z.array(
      z.object({
        title: z.string(),
        schemes: z.array(z.string()),
        settings: z.record(z.string(), z.unknown()),
      }),
    ) as z.ZodType<AdapterForm[]>,
    handle: ({ services }) => services.adapters.forms(),
  }),

  "POST /api/adapters/test": route({
    summary: "Tries a source's settings, and stores nothing",
    access: "player",
    body: z.strictObject(source),
    reply: z.object({ tables: z.int(), relations: z.int() }),
    handle: (call) => call.services.sources.test(call.body, call),
  }),

  "GET /api/connections": route({
    summary: "The caller's connections, and those that the operator offers",
    access: "player",
    describesSources: true,
    reply: z.array(connection),
    handle: async ({ services, player }) =>
      (await services.store.connections.usableBy(player.id)).map((stored) => entryOf(stored, player.id)),
  }),

  "POST /api/connections": route({
    summary: "Tests a source, stores it encrypted, and starts its profile",
    access: "player",
    body: z.strictObject({ name: connectionName, ...source }),
    reply: connection,
    status: 201,
    async handle(call) {
      const { name, ...given } = call.body;
      await requireFreeName(call, name);
      return addConnection(call, name, given);
    },
  }),

  "PUT /api/connections/:name": route({
    summary: "Replaces all of a connection's settings, if the new ones work",
    access: "player",
    body: z.strictObject(source),
    reply: connection,
    async handle(call) {
      const { store, sources } = call.services;
      const before = await ownConnection(call);
      await sources.test(call.body, call);
      const stored = await store.connections.replace(before, call.body);
      sources.forget(before);
      await sources.refresh(stored, call, false);
      return entryOf(stored, call.player.id);
    },
  }),

  "POST /api/connections/:name/joins": route({
    summary:
      "Confirms, adds or rejects a join for the caller, or takes that back. Each new map of the source obeys it",
    access: "player",
    body: z.strictObject({ join, isTakenBack: z.boolean().optional() }),
    async handle({ services, player, params, body }) {
      const { identity } = await findConnection(services, player.id, params.name);
      const { fromSource: _name, ...said } = body.join;
      await services.store.verdicts[body.isTakenBack ? "takeBack" : "give"](player.id, identity, said);
    },
  }),

  "DELETE /api/connections/:name": route({
    summary: "Removes a connection and its profile. Its maps stay",
    access: "player",
    async handle(call) {
      const stored = await ownConnection(call);
      await call.services.store.connections.remove(stored.id);
      call.services.sources.forget(stored);
    },
  }),
};

export async function requireFreeName({ services, player }: Call<"player">, name: string): Promise<void> {
  if (await services.store.connections.named(player.id, name)) throw nameTaken(name);
}

/** Tests a source, stores it, and starts its profile. */
export async function addConnection(
  call: Call<"player">,
  name: string,
  given: SourceDefinition,
  mayRename = false,
): Promise<z.infer<typeof connection>> {
  const { services, player } = call;
  const { store, sources } = services;
  await sources.test(given, call);
  let stored = await store.connections.add(player.id, name, given);
  for (const taken = new Set([name]); !stored && mayRename; ) {
    const other = unusedName(name, taken);
    taken.add(other);
    stored = await store.connections.add(player.id, other, given);
  }
  if (!stored) throw nameTaken(name);
  await sources.refresh(stored, call, false);
  return entryOf(stored, player.id);
}

function nameTaken(name: string): MetaMapsError {
  return new MetaMapsError("conflict", `There is a connection ${quote(name)} already.`, {
    path: ["name"],
    hint: "Choose another name.",
  });
}

async function ownConnection({ services, player, params }: Call<"player">): Promise<StoredConnection> {
  const stored = await findConnection(services, player.id, params.name);
  if (stored.playerId === player.id) return stored;
  throw new MetaMapsError("forbidden", "Only the operator may change this connection.");
}

function entryOf(
  { name, identity, playerId, role, source, updatedAt }: StoredConnection,
  callerId: string,
): z.infer<typeof connection> {
  const isOwn = playerId === callerId;
  const url = isOwn && source ? urlWithoutSecrets(source.settings.url) : undefined;
  // Any parameter may be a secret under a name that we do not know.
  const address = url?.replace(/^([^/]*\/\/)[^/]*@/, "$1").replace(/(?<=\/\/.*)[?#;].*/s, "");
  return { name, identity, isOwn, isDefault: role === "default", address, updatedAt };
}
