import { MetaMapsError, type View } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import * as z from "zod";
import { answeredWith } from "../http/errors.ts";
import { bodyBytes } from "../http/input.ts";
import { type Call, route } from "../http/route.ts";
import { ownMap, readableMap, viewFor } from "../maps/access.ts";
import { choicesOf, graphOf, viewToSave } from "../maps/run.ts";
import { admitView } from "../maps/views.ts";
import type { StoredMap } from "../store/maps.ts";
import * as schemas from "./schemas.ts";

type SavedMap = z.infer<typeof schemas.savedMap>;

const HIGHEST_VERSION = 2 ** 31 - 2;
const basis = z.int().min(1).max(HIGHEST_VERSION).describe("The version that the change starts from.");

export const mapRoutes = {
  "GET /api/maps": route({
    summary: "The caller's maps and those shared with them, newest first",
    access: "player",
    reply: z.array(schemas.mapEntry),
    handle: async ({ services, player }) =>
      (await services.store.maps.listFor(player.id)).map((map) => ({
        ...map,
        isOwn: map.playerId === player.id,
      })),
  }),

  "POST /api/maps": route({
    summary: "Saves a new, private map",
    access: "player",
    body: z.strictObject({ view: schemas.givenView }),
    reply: schemas.savedMap,
    status: 201,
    handle: async (call) => add(call, await viewToSave(call, call.player.id, call.body.view)),
  }),

  "GET /api/maps/:id": route({
    summary: "A map with its view. The id `default` stands for the default map, here and in every route",
    access: "anyone",
    reply: schemas.savedMap,
    async handle(call) {
      const { map, isOwner } = await readableMap(call, call.params.id);
      return savedMap(map, isOwner);
    },
  }),

  "PUT /api/maps/:id": route({
    summary: "Saves a new version. A stale one gets 409, with the newest map as `current`",
    access: "player",
    body: z.strictObject({ version: basis, view: schemas.givenView }),
    reply: schemas.savedMap,
    async handle(call) {
      const { id } = await ownMap(call, call.params.id);
      return save(call, id, await viewToSave(call, call.player.id, call.body.view));
    },
  }),

  "DELETE /api/maps/:id": route({
    summary: "Removes a map with all its versions",
    access: "player",
    handle: async (call) => call.services.store.maps.remove((await ownMap(call, call.params.id)).id),
  }),

  "POST /api/maps/:id/duplicate": route({
    summary: "Copies a map's view into a new map, which runs on the caller's own connections",
    access: "player",
    body: z.strictObject({ title: z.string().optional() }),
    reply: schemas.savedMap,
    status: 201,
    async handle(call) {
      const { map, isOwner } = await readableMap(call, call.params.id);
      const title = call.body.title ?? `${map.title || "Map"} (copy)`;
      return add(call, await admitView(call.services, { ...viewFor({ map, isOwner }), title }));
    },
  }),

  "GET /api/maps/:id/versions": route({
    summary: "All of a map's versions, newest first",
    access: "player",
    reply: z.array(z.object({ version: z.int(), title: z.string(), savedAt: z.string() })),
    async handle(call) {
      const { id, version, title, updatedAt } = await ownMap(call, call.params.id);
      const earlier = await call.services.store.maps.versionsOf(id);
      return [{ version, title, savedAt: updatedAt }, ...earlier.filter((entry) => entry.version < version)];
    },
  }),

  "GET /api/maps/:id/versions/:version": route({
    summary: "The view as it was in one version",
    access: "player",
    reply: schemas.view,
    handle: async (call) => viewAt(call, await ownMap(call, call.params.id)),
  }),

  "POST /api/maps/:id/versions/:version/restore": route({
    summary: "Saves an earlier view as the newest version",
    access: "player",
    body: z.strictObject({ version: basis }),
    reply: schemas.savedMap,
    async handle(call) {
      const map = await ownMap(call, call.params.id);
      return save(call, map.id, await viewAt(call, map));
    },
  }),

  "POST /api/maps/:id/run": route({
    summary: "Runs a saved map to a graph. A reader may set only the open filters",
    access: "anyone",
    body: z.strictObject({ set: schemas.filterValues.optional() }),
    reply: schemas.graph,
    handle: async (call) => graphOf(call, await readableMap(call, call.params.id), call.body.set ?? {}),
  }),

  "GET /api/maps/:id/filters/:filter/values": route({
    summary: "The choices for a filter, among the rows that the map can show",
    access: "anyone",
    query: z.strictObject(schemas.picking),
    reply: schemas.fieldValues,
    async handle(call) {
      const { params, query } = call;
      const picking = { search: query.search, limit: query.limit ?? 50 };
      return choicesOf(call, await readableMap(call, params.id), params.filter, picking);
    },
  }),

  "POST /api/backups": route({
    summary: "Saves a backup's view as a new map. Its rows and its sources' addresses are not kept",
    access: "player",
    takesText: "map",
    body: schemas.backup,
    query: z.strictObject({
      connection: z.string().optional().describe("Takes the place of the backup's one source."),
    }),
    reply: schemas.savedMap,
    status: 201,
    async handle(call) {
      const input = { bytes: bodyBytes(call.request), connection: call.query.connection };
      const { view } = await call.services.workers.run("viewOfBackup", input, call);
      return add(call, await viewToSave(call, call.player.id, view));
    },
  }),
};

function savedMap(map: StoredMap, isOwn: boolean): SavedMap {
  return { ...map, isOwn, view: viewFor({ map, isOwner: isOwn }) };
}

async function add({ services, player }: Call<"player">, view: View): Promise<SavedMap> {
  return savedMap(await services.store.maps.add(player.id, view), true);
}

async function save(call: Call<"player", { version: number }>, id: string, view: View): Promise<SavedMap> {
  const saved = await call.services.store.maps.save(id, call.body.version, view);
  if (saved) return savedMap(saved, true);
  const current = await ownMap(call, id);
  const message = `The map is at version ${current.version}, and this save starts from ${call.body.version}.`;
  const hint = "Nothing was changed. Save yours as a new map, or save again from the newest version.";
  const error = new MetaMapsError("conflict", message, { path: ["version"], hint });
  throw answeredWith(error, { current: savedMap(current, true) });
}

async function viewAt({ services, params }: Call, map: StoredMap): Promise<View> {
  const version = /^\d{1,9}$/.test(params.version) ? Number(params.version) : 0;
  const view = version === map.version ? map.view : await services.store.maps.viewAt(map.id, version);
  if (view) return view;
  throw new MetaMapsError("not-found", `The map has no version ${quote(params.version)}.`, {
    hint: `Its versions run from 1 to ${map.version}.`,
  });
}
