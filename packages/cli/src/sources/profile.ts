import {
  applyModel,
  type Catalog,
  type Connection,
  type GenerateOptions,
  type InferenceOptions,
} from "@metamaps/core";
import { CatalogLookup, counted, wholeCatalog } from "@metamaps/core/internal";
import { isApiDescription, type SourceCache, sourceCache } from "@metamaps/runtime/internal";
import { modelOf, type Origin, sourcesIn } from "../files/input.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import type { Task } from "../terminal/task.ts";
import { sourceFromFlags } from "./name.ts";

const UNITS = Object.entries({ day: 86_400, hour: 3600, minute: 60 });

export interface CachedOptions extends InferenceOptions {
  readonly cache: SourceCache;
}

/** The options that let any call use and fill the profile cache, and say so when it does. */
export function cachedOptions(
  origin: Origin,
  flags: SourceFlags & ProfilingFlags,
  task: Task,
): CachedOptions {
  const { sources, folder } = sourcesIn(origin);
  const file = sourceCache(
    sources.map((source) => sourceFromFlags(flags, source)),
    { environment: process.env, folder, onWarning: task.warn },
  );
  const cache: SourceCache = {
    ...file,
    ...(flags.refresh && { read: () => undefined, readFirstMap: async () => undefined }),
    onUse: (madeAt) =>
      task.status.say(`Using the cached profile, made ${ageOf(madeAt)} ago. Add --refresh for a new one.`),
  };
  return { ...task.options, cache };
}

/** The same, with `--budget`, `--no-profile` and a view's model, for a call that goes by every relation. */
export function inferenceOptions(
  origin: Origin,
  flags: SourceFlags & ProfilingFlags,
  task: Task,
): GenerateOptions {
  return {
    ...cachedOptions(origin, flags, task),
    budget: flags.budget,
    model: modelOf(origin),
    ...(flags.profile === false && { profile: false }),
  };
}

/** The profile, or only what is declared: with `--no-profile`, and for a file that describes an API. */
export async function catalogToShow(
  connection: Connection,
  origin: Origin,
  flags: SourceFlags & ProfilingFlags,
  task: Task,
): Promise<Catalog> {
  const typed = "view" in origin ? [] : origin;
  if (flags.profile ?? !(await Promise.all(typed.map(isApiDescription))).some(Boolean))
    return connection.profile(inferenceOptions(origin, flags, task));
  const { sources } = connection;
  const declared =
    sources.length === 1
      ? connection.catalog()
      : wholeCatalog(
          new CatalogLookup(Object.fromEntries(sources.map((name) => [name, connection.catalog(name)]))),
        );
  const model = modelOf(origin);
  return model ? applyModel(declared, model) : declared;
}

function ageOf(moment: Date): string {
  const seconds = Math.max(1, (Date.now() - moment.getTime()) / 1000);
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? ["second", 1];
  return counted(Math.floor(seconds / length), unit);
}
