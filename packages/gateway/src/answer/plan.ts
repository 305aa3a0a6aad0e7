import {
  type CallOptions,
  type Catalog,
  type Connection,
  MetaMapsError,
  type Path,
  type Row,
  type RowQuery,
} from "@metamaps/core";
import { throwProblems } from "@metamaps/core/internal";
import { collect, type Operation } from "../query/collect.ts";
import type { GatewayLimits } from "../query/limits.ts";
import type { Translation } from "../query/parts.ts";
import { filledIn, isOpen } from "../query/slots.ts";
import type { Model } from "../schema/model.ts";
import { parseJsonPath } from "./json-path.ts";
import { Presenters } from "./presenters.ts";
import { Spending } from "./spending.ts";

export interface Setting {
  readonly connection: Connection;
  readonly model: Model;
  readonly profile: Catalog;
  readonly limits: Required<GatewayLimits>;
  /** In place of the `Z` of a timestamp. */
  readonly utc: string | undefined;
}

export interface Answer {
  readonly data: Row;
  /** Otherwise graphql-js must go over it: to add the schema, or to report a value that breaks its type. */
  readonly isFinished: boolean;
}

/** An operation that has been read, checked and compiled. It takes the values of its slots. */
export type Plan = (values: readonly unknown[], options: CallOptions) => Promise<Answer>;

export async function planOf(setting: Setting, operation: Operation): Promise<Plan> {
  const { connection, model, profile, limits, utc } = setting;
  const open: unknown[] = [];
  const translation: Translation = {
    depth: limits.depth,
    places: new WeakMap(),
    operand: <T>(given: unknown) =>
      (isOpen(given) ? { _variable: String(open.push(given) - 1) } : given) as T,
  };
  const { parts, introspects } = collect(model, translation, operation);
  const presenters = new Presenters(parts, translation.places, utc);
  const [keys, queries] = [Object.keys(presenters.queries), Object.values(presenters.queries)];
  const relocate = (error: unknown): never => throwInPlace(error, queries, translation.places);
  const prepared = await connection.prepare(queries, { profile, maxRows: limits.rows }).catch(relocate);

  return async (values, { signal, credentials, maxBytes = limits.bytes }) => {
    const paths = presenters.paths.map(({ given, place }) =>
      parseJsonPath(filledIn(given, values) as string, place),
    );
    const variables = Object.fromEntries(open.map((given, i) => [i, filledIn(given, values)]));
    const rows = await prepared.run(variables, { signal, credentials, maxBytes }).catch(relocate);
    const call = { spending: new Spending(limits), paths, isWellTyped: true };
    const data = presenters.root(Object.fromEntries(keys.map((key, i) => [key, rows[i] ?? []])), call) as Row;
    return { data, isFinished: call.isWellTyped && !introspects };
  };
}

/** Core names a place in the queries, which the caller never saw. This names it in their operation. */
function throwInPlace(error: unknown, queries: readonly RowQuery[], places: Translation["places"]): never {
  if (!(error instanceof MetaMapsError) || typeof error.path[0] !== "number") throw error;
  const placeOf = (path: Path): Path => {
    let [part, found]: [unknown, Path] = [queries, []];
    for (const [i, key] of path.entries()) {
      part = (part as Record<string | number, unknown> | undefined)?.[key];
      const place = typeof part === "object" && part !== null && places.get(part);
      const next = String(path[i + 1]);
      if (place) found = /^(_.*|limit|offset)$/.test(next) ? [...place, next] : place;
    }
    return found;
  };
  throwProblems(error.problems.map((problem) => ({ ...problem, path: placeOf(problem.path ?? []) })));
  throw error;
}
