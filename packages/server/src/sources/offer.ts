import { isDeepStrictEqual } from "node:util";
import { MetaMapsError } from "@metamaps/core";
import { quote, suggest } from "@metamaps/core/internal";
import type { Services } from "../services.ts";
import type { StoredConnection } from "../store/connections.ts";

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

/** The player's connection of this name, or else the offered one. */
export async function findConnection(
  { store }: Pick<Services, "store">,
  playerId: string,
  name: string,
): Promise<StoredConnection> {
  const found = await store.connections.named(playerId, name);
  if (found) return found;
  const known = (await store.connections.usableBy(playerId)).map((connection) => connection.name);
  throw new MetaMapsError("unknown-source", `There is no connection ${quote(name)}.`, {
    hint: suggest(name, known),
  });
}
