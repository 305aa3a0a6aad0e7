import { MetaMapsError, type Problem, type View } from "@metamaps/core";
import { quote, suggest, throwProblems } from "@metamaps/core/internal";
import * as z from "zod";
import { type Call, route } from "../http/route.ts";
import { ownMap } from "../maps/access.ts";
import { runOnMap } from "../maps/run.ts";
import type { SharingChange } from "../store/maps.ts";
import { disclosure, newSharing, sharing, sharingChange } from "./schemas.ts";

type Sharing = z.infer<typeof sharing>;

export const sharingRoutes = {
  "GET /api/maps/:id/sharing": route({
    summary: "Who may read a map, and which filters they may set",
    access: "player",
    reply: sharing,
    handle: sharingOf,
  }),

  "PUT /api/maps/:id/sharing": route({
    summary: "Makes a map private, shared with named players, or public",
    access: "player",
    body: newSharing,
    reply: sharing,
    handle: (call) => share(call, { readers: [], openFilters: [], ...call.body }),
  }),

  "PATCH /api/maps/:id/sharing": route({
    summary: "Changes only the parts that are given. If the sharing has changed since `version`, it gets 409",
    access: "player",
    body: sharingChange,
    reply: sharing,
    handle: (call) => share(call, call.body, call.body.version),
  }),

  "GET /api/maps/:id/fields": route({
    summary: "The fields of each type that the map's readers get, or would get",
    access: "player",
    reply: z.array(disclosure),
    async handle(call) {
      const map = await ownMap(call, call.params.id);
      return runOnMap(call, { map, isOwner: true }, [], "disclosures", (input) => input);
    },
  }),
};

async function share(call: Call<"player">, change: SharingChange, version?: number): Promise<Sharing> {
  const { id, view } = await ownMap(call, call.params.id);
  const found = await Promise.all((change.readers ?? []).map((name, i) => readerNamed(call, name, i)));
  throwProblems([
    ...unknownFilters(view, change.openFilters ?? []),
    ...found.filter((one) => typeof one !== "string"),
  ]);
  const readers = change.readers && (found as string[]);
  if (await call.services.store.maps.share(id, { ...change, readers }, version)) return sharingOf(call);
  throw new MetaMapsError("conflict", "The map's sharing has been changed elsewhere.", {
    path: ["version"],
    hint: "Nothing was changed now. Look at it as it is, and choose again.",
  });
}

function unknownFilters({ filters = [] }: View, ids: readonly string[]): Problem[] {
  const known = filters.flatMap((filter) => filter.id ?? []);
  return [...ids.entries()]
    .filter(([, id]) => !known.includes(id))
    .map(([i, id]) => ({
      code: "unknown-filter",
      path: ["openFilters", i],
      message: `The view has no filter ${quote(id)}.`,
      hint: suggest(id, known),
    }));
}

async function readerNamed({ services }: Call, name: string, place: number): Promise<string | Problem> {
  const { players } = services.store;
  const byAddress = /^0x[0-9a-f]{40}$/i.test(name) ? await players.byAddress(name) : undefined;
  return (
    (byAddress ?? (await players.byId(name)))?.id ?? {
      code: "invalid-value",
      path: ["readers", place],
      message: `There is no player ${quote(name)}.`,
      hint: "Give a player's id or Ethereum address. They must have signed in once.",
    }
  );
}

async function sharingOf(call: Call<"player">): Promise<Sharing> {
  const { maps, players } = call.services.store;
  const { id, visibility, openFilters, sharingVersion: version } = await ownMap(call, call.params.id);
  const readers = await Promise.all((await maps.readersOf(id)).map((reader) => players.byId(reader)));
  return { version, visibility, readers: readers.filter((reader) => reader !== undefined), openFilters };
}
