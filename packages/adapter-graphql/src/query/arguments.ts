import type { Value } from "@metamaps/core";
import { isRecord, valueAt } from "@metamaps/http/internal";
import type { Arguments } from "../notes.ts";

/** Later parts win, and input objects are merged. */
export function mergeArguments(...parts: readonly (Arguments | undefined)[]): Arguments {
  const all: Record<string, Value> = {};
  for (const [name, value] of parts.flatMap((part) => Object.entries(part ?? {}))) {
    const earlier = valueAt(all, [name]);
    all[name] =
      isRecord(earlier) && isRecord(value) ? mergeArguments(earlier as Arguments, value as Arguments) : value;
  }
  return all;
}

/** One argument, by a path such as `pagination.limit`. With no path, none. */
export function argumentAt(path: string | undefined, value: Value): Arguments {
  return (path?.split(".").reduceRight((inner, name): Value => ({ [name]: inner }), value) ??
    {}) as Arguments;
}

export function askedAt(args: Arguments, path: string): unknown {
  return valueAt(args, path.split("."));
}
