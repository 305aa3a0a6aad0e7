import { MetaMapsError, type View } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import * as z from "zod";
import { bodyBytes, checkedBody } from "../http/input.ts";
import { type Call, route } from "../http/route.ts";
import { sendJson } from "../http/send-bytes.ts";
import { ownMap, readableMap, viewFor } from "../maps/access.ts";
import { choicesOf, graphOf, viewToSave } from "../maps/run.ts";
import { addMap, savedMap, saveMap } from "../maps/saving.ts";
import { admitView } from "../maps/views.ts";
import type { StoredMap } from "../store/maps.ts";
import { textOf } from "../workers/bytes.ts";
import * as schemas from "./schemas.ts";

const HIGHEST_VERSION = 2 ** 31 - 2;
const basis = z.int().min(1).max(HIGHEST_VERSION).describe("The version that the change starts from.");
const mayWiden = z
  .boolean()
  .optional()
  .describe("If false, a save that may show readers more gets 409, with `widenings`.");
const setting = z.strictObject({ set: schemas.filterValues.optional(), clear: schemas.cleared });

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
    body: z.strictObject({
      view: schemas.givenView,
      key: z
        .string()
        .max(100)
        .optional()
        .describe("Any text of the caller's. Sent again with it, the save makes no second map."),
    }),
    reply: schemas.savedMap,
    status: 201,
    handle: async (call) =>
      addMap(call, await viewToSave(call, call.player.id, call.body.view), call.body.key),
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
    body: z.strictObject({ version: basis, view: schemas.givenView, mayWiden }),
    reply: schemas.savedMap,
    async handle(call) {
      const { id } = await ownMap(call, call.params.id);
      return saveMap(call, id, await viewToSave(call, call.player.id, call.body.view), call.body);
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
      const { maps } = call.services.store;
      const copy = await addMap(
        call,
        await admitView(call.services, { ...viewFor({ map, isOwner }), title }),
      );
      if (isOwner) await maps.keepBackup(copy.id, await maps.backupOf(map.id));
      return copy;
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
    summary:
      "Saves an earlier view as the newest version. It shows readers no more than now, unless it `mayWiden`",
    access: "player",
    body: z.strictObject({ version: basis, mayWiden }),
    reply: schemas.savedMap,
    async handle(call) {
      const map = await ownMap(call, call.params.id);
      return saveMap(call, map.id, await viewAt(call, map), { mayWiden: false, ...call.body });
    },
  }),

  "POST /api/maps/:id/run": route({
    summary: "Runs a saved map to a graph. A reader may set or clear only the open filters",
    access: "anyone",
    body: setting,
    reply: schemas.graph,
    handle: async (call) => graphOf(call, await readableMap(call, call.params.id), call.body),
  }),

  "GET /api/maps/:id/filters/:filter/values": route({
    summary: "The choices for a filter, among the rows that the map can show",
    access: "anyone",
    query: z.strictObject({
      ...schemas.picking,
      given: z.string().optional().describe("The other filters, as JSON: the body of a run."),
    }),
    reply: schemas.fieldValues,
    async handle(call) {
      const { params, query } = call;
      const picking = { search: query.search, limit: query.limit ?? 50 };
      return choicesOf(
        call,
        await readableMap(call, params.id),
        params.filter,
        picking,
        checkedBody(setting, query.given ?? "{}"),
      );
    },
  }),

  "GET /api/maps/:id/backup": route({
    summary: "The backup that a map is drawn from in place of its sources, or null",
    access: "player",
    reply: schemas.backup.nullable(),
    async handle(call) {
      const { id } = await ownMap(call, call.params.id);
      return sendJson(call.reply, (await call.services.store.maps.backupOf(id)) ?? "null");
    },
  }),

  "PUT /api/maps/:id/backup": route({
    summary: "Keeps a backup's rows with a map, which is then drawn from them and needs no source",
    access: "player",
    takesText: "map",
    body: schemas.backup,
    async handle(call) {
      const { id } = await ownMap(call, call.params.id);
      const { bytes } = await call.services.workers.run(
        "backupToKeep",
        { bytes: bodyBytes(call.request) },
        call,
      );
      await call.services.store.maps.keepBackup(id, textOf(bytes));
    },
  }),

  "DELETE /api/maps/:id/backup": route({
    summary: "Drops those rows, so that the map reads its sources again",
    access: "player",
    handle: async (call) =>
      call.services.store.maps.keepBackup((await ownMap(call, call.params.id)).id, undefined),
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
      return addMap(call, await viewToSave(call, call.player.id, view));
    },
  }),
};

async function viewAt({ services, params }: Call, map: StoredMap): Promise<View> {
  const version = /^\d{1,9}$/.test(params.version) ? Number(params.version) : 0;
  const view = version === map.version ? map.view : await services.store.maps.viewAt(map.id, version);
  if (view) return view;
  throw new MetaMapsError("not-found", `The map has no version ${quote(params.version)}.`, {
    hint: `Its versions run from 1 to ${map.version}.`,
  });
}
