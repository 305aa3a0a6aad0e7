import type { Graph } from "@metamaps/core";
import { own } from "../input/lookups.ts";
import { formatValue } from "../text/format.ts";

/** The nodes that share a value of their style's `hull` field. A crowd may hold several types. */
export interface Crowds {
  /** -1 for a node in none. */
  readonly crowdOf: Int32Array;
  readonly values: readonly string[];
}

export function crowdsOf({ nodes, view: { styles } }: Graph): Crowds | undefined {
  if (!Object.values(styles ?? {}).some(({ hull }) => hull)) return undefined;
  const numbers = new Map<string, number>();
  const crowdOf = Int32Array.from(nodes, ({ type, data }) => {
    const field = own(styles, type)?.hull?.field;
    const value = field === undefined ? "" : formatValue(own(data, field));
    if (value === "") return -1;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return numbers.get(value) ?? -1;
  });
  return numbers.size > 0 ? { crowdOf, values: [...numbers.keys()] } : undefined;
}
