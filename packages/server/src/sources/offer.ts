import { isDeepStrictEqual } from "node:util";
import { MetaMapsError } from "@metamaps/core";
import { quote, suggest, unusedName } from "@metamaps/core/internal";
import type { Services } from "../services.ts";
import {
  addressOf,
  type ConnectionStore,
  type SealedSource,
  type StoredConnection,
} from "../store/connections.ts";

/** Stores the operator's sources and offers them to every player. A new store with none gets the demo. */
export async function offerSources({ options, store, callers }: Services): Promise<StoredConnection[]> {
  const { connections } = store;
  const { operator } = callers;
  const given = Object.entries(options.sources ?? {});
  if (!operator || (given.length === 0 && (await connections.theDefault()))) return [];

  const offered: StoredConnection[] = [];
  for (const [name, definition] of given.length > 0
    ? given
    : [["demo", { settings: { url: "demo" } }] as const]) {
    const source = JSON.parse(JSON.stringify({ ...definition, isTrusted: true }));
    await freeName(connections, operator.id, name, source);
    const stored =
      (await connections.add(operator.id, name, source)) ??
      (await findConnection({ store }, operator.id, name));
    offered.push(
      isDeepStrictEqual(stored.source, source) ? stored : await connections.replace(stored, source),
    );
  }
  await connections.offer(offered.map(({ id }) => id));
  return offered;
}

/** Another source that has the name moves aside, with its maps. One that moved aside earlier takes the name back. */
async function freeName(
  connections: ConnectionStore,
  playerId: string,
  name: string,
  source: SealedSource,
): Promise<void> {
  const own = (await connections.usableBy(playerId)).filter((one) => one.playerId === playerId);
  const isSame = (one: StoredConnection): boolean =>
    !one.source || addressOf(one.source) === addressOf(source);
  const holder = own.find((one) => one.name === name);
  if (!holder || isSame(holder)) return;
  await connections.rename(holder, unusedName(name, new Set(own.map((one) => one.name))));
  const earlier = own.find((one) => one.source?.isTrusted && one.role === "own" && isSame(one));
  if (earlier) await connections.rename(earlier, name);
}

/** This server's first source, which another server on the same store cannot change, or else the stored default. */
export function defaultConnection({
  options,
  store,
  callers,
}: Services): Promise<StoredConnection | undefined> {
  const [first] = Object.keys(options.sources ?? {});
  return first && callers.operator
    ? store.connections.named(callers.operator.id, first)
    : store.connections.theDefault();
}

/** The player's connection of this name, or else the offered one. With an identity, that source, whatever its name. */
export async function findConnection(
  { store }: Pick<Services, "store">,
  playerId: string,
  name: string,
  identity?: string,
): Promise<StoredConnection> {
  const found = await store.connections.named(playerId, name);
  if (found && (identity ?? found.identity) === found.identity) return found;
  const usable = await store.connections.usableBy(playerId);
  const renamed = usable.find((connection) => connection.identity === identity);
  if (renamed) return { ...renamed, name };
  if (found) {
    throw new MetaMapsError("unknown-source", `The map was made on another source called ${quote(name)}.`, {
      path: ["sources", name, "identity"],
      hint: "Connect that source again, under any name. Without its identity, the view reads the one that has the name now.",
    });
  }
  throw new MetaMapsError("unknown-source", `There is no connection ${quote(name)}.`, {
    hint: suggest(
      name,
      usable.map((connection) => connection.name),
    ),
  });
}
