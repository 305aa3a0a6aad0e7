import type { GenerateOptions, InferenceOptions } from "@metamaps/core";
import { counted } from "@metamaps/core/internal";
import { type SourceCache, sourceCache } from "@metamaps/runtime/internal";
import { type Origin, sourcesIn } from "../files/input.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import type { Task } from "../terminal/task.ts";
import { sourceFromFlags } from "./connect.ts";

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

/** The same for a call that wants every relation, with the flags' say in that and a view's model. */
export function inferenceOptions(
  origin: Origin,
  flags: SourceFlags & ProfilingFlags,
  task: Task,
): GenerateOptions {
  return {
    ...cachedOptions(origin, flags, task),
    budget: flags.budget,
    model: "view" in origin ? origin.view.model : undefined,
    ...(flags.profile === false && { profile: false }),
  };
}

function ageOf(moment: Date): string {
  const seconds = Math.max(1, (Date.now() - moment.getTime()) / 1000);
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? ["second", 1];
  return counted(Math.floor(seconds / length), unit);
}
