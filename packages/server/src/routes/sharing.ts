import type { Problem } from "@metamaps/core";
import { quote, suggest, throwProblems } from "@metamaps/core/internal";
import type * as z from "zod";
import { type Call, route } from "../http/route.ts";
import { ownMap } from "../maps/access.ts";
import { newSharing, sharing } from "./schemas.ts";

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
    async handle(call) {
      const { maps, players } = call.services.store;
      const { id, view } = await ownMap(call, call.params.id);
      const { visibility, readers: names = [], openFilters = [] } = call.body;
      const known = (view.filters ?? []).flatMap((filter) => filter.id ?? []);
      const problems: Problem[] = [];
      for (const [i, filter] of openFilters.entries()) {
        if (known.includes(filter)) continue;
        const message = `The view has no filter ${quote(filter)}.`;
        problems.push({
          code: "unknown-filter",
          path: ["openFilters", i],
          message,
          hint: suggest(filter, known),
        });
      }
      const readers: string[] = [];
      for (const [i, name] of names.entries()) {
        const byAddress = /^0x[0-9a-f]{40}$/i.test(name) ? await players.byAddress(name) : undefined;
        const reader = byAddress ?? (await players.byId(name));
        if (reader) readers.push(reader.id);
        else {
          const hint = "Give a player's id or Ethereum address. They must have signed in once.";
          problems.push({
            code: "invalid-value",
            path: ["readers", i],
            message: `There is no player ${quote(name)}.`,
            hint,
          });
        }
      }
      throwProblems(problems);
      await maps.share(id, { visibility, readers, openFilters });
      return sharingOf(call);
    },
  }),
};

async function sharingOf(call: Call<"player">): Promise<z.infer<typeof sharing>> {
  const { maps, players } = call.services.store;
  const { id, visibility, openFilters } = await ownMap(call, call.params.id);
  const readers = await Promise.all((await maps.readersOf(id)).map((reader) => players.byId(reader)));
  return { visibility, readers: readers.filter((reader) => reader !== undefined), openFilters };
}
