import { MetaMapsError, type Problem, type View } from "@metamaps/core";
import { DEFAULT_MAX_NODES } from "@metamaps/core/internal";
import { refuseReader } from "../audience.ts";
import type { Errand } from "../jobs/job.ts";
import type { InputOf, JobName, OutputOf } from "../jobs/jobs.ts";
import type { MapInput } from "../jobs/views.ts";
import type { Services } from "../services.ts";
import type { Picking } from "../sources/field-values.ts";
import { findConnection } from "../sources/offer.ts";
import { scopeOf } from "../sources/scope.ts";
import type { UseOptions } from "../sources/sources.ts";
import { withIdentities } from "../store/identities.ts";
import { bytesOf } from "../workers/bytes.ts";
import { requireOpenFilters } from "./access.ts";
import type { OpenedMap, Setting } from "./running.ts";
import { admitView } from "./views.ts";

const SPELL_OUT_MS = 2000;
const ON_SAVED_MAPS: readonly JobName[] = ["runMap", "filterValues", "disclosures"];
const READS_ROWS: readonly JobName[] = ["runView", ...ON_SAVED_MAPS];

interface Visit extends Errand {
  readonly services: Services;
}

/** Runs a job on the connections that a view names, as its owner knows them. */
export async function runOnView<Name extends JobName>(
  { services, caller, signal }: Visit,
  ownerId: string,
  given: unknown,
  name: Name,
  inputFor: (admitted: View) => InputOf<Name>,
  options: Omit<UseOptions, keyof Errand> = {},
): Promise<OutputOf<Name>> {
  // A stored view is checked too: on a Hasura host, players can write the table themselves.
  const view = await admitView(services, given);
  const wanted = Object.entries(view.sources ?? {}).map(async ([called, source]) => {
    const connection = await findConnection(services, ownerId, called, source.identity);
    // A saved map has its joins spelled out, and keeps them.
    const verdicts = ON_SAVED_MAPS.includes(name)
      ? []
      : await services.store.verdicts.of(ownerId, connection.identity);
    return { connection, scope: scopeOf(source), verdicts };
  });
  const isHeavy =
    name === "extract" || (READS_ROWS.includes(name) && (view.maxNodes ?? 0) > DEFAULT_MAX_NODES);
  return services.sources.run(await Promise.all(wanted), name, inputFor(view), {
    ...options,
    caller,
    signal,
    isHeavy,
  });
}

/** The view with its keys and joins written in. Work in progress, or a source that is down, never stops a save. */
export async function viewToSave(
  { services, caller }: Visit,
  ownerId: string,
  given: unknown,
): Promise<View> {
  const view = await withIdentities(services.store.connections, ownerId, await admitView(services, given));
  const visit = { services, caller, signal: AbortSignal.timeout(SPELL_OUT_MS) };
  try {
    return (await runOnView(visit, ownerId, view, "spellOut", () => ({ view }))).view;
  } catch (error) {
    if (error instanceof MetaMapsError) return view;
    throw error;
  }
}

/** A saved map's graph, from its owner's connections. */
export function graphOf(visit: Visit, opened: OpenedMap, setting: Setting): Promise<OutputOf<"runMap">> {
  return runOnMap(visit, opened, idsIn(setting), "runMap", (input) => ({ ...input, setting }));
}

export function choicesOf(
  visit: Visit,
  opened: OpenedMap,
  id: string,
  picking: Picking,
  setting: Setting,
): Promise<OutputOf<"filterValues">> {
  return runOnMap(visit, opened, [id, ...idsIn(setting)], "filterValues", (input) => ({
    ...input,
    id,
    picking,
    setting,
  }));
}

function idsIn({ set = {}, clear = [] }: Setting): string[] {
  return [...Object.keys(set), ...clear];
}

export async function runOnMap<Name extends JobName>(
  visit: Visit,
  opened: OpenedMap,
  filterIds: readonly string[],
  name: Name,
  inputFor: (input: MapInput) => InputOf<Name>,
): Promise<OutputOf<Name>> {
  requireOpenFilters(opened, filterIds);
  const { map } = opened;
  const { services, caller, signal } = visit;
  const backup = await services.store.maps.backupOf(map.id);
  return asTold(opened, filterIds, () =>
    backup === undefined
      ? runOnView(visit, map.playerId, map.view, name, (view) =>
          inputFor({ opened: { ...opened, map: { ...map, view } } }),
        )
      : services.workers.run(name, inputFor({ opened, bytes: bytesOf(backup) }), { caller, signal }),
  );
}

/** A reader hears what is wrong with the filters that they set, or have yet to set, and an outline of the rest. */
export async function asTold<T>(
  { map, isOwner }: OpenedMap,
  filterIds: readonly string[],
  work: () => Promise<T>,
): Promise<T> {
  const isTheirs = ({ code, path: [part, place] = [] }: Problem): boolean => {
    if (part === "set") return true;
    const id = part === "filters" ? map.view.filters?.[Number(place)]?.id : undefined;
    if (id === undefined) return false;
    return code === "filter-required" ? true : code === "invalid-value" && filterIds.includes(id);
  };
  try {
    return await work();
  } catch (error) {
    if (isOwner || !(error instanceof MetaMapsError)) throw error;
    return refuseReader(error, isTheirs);
  }
}
