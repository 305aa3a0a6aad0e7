import type { Value } from "./value.ts";

const BYTES_PER_VALUE = 16;

/** About the bytes that a value takes, in memory or as JSON. */
export function sizeOf(value: Value | undefined): number {
  if (typeof value === "string") return BYTES_PER_VALUE + value.length;
  if (typeof value !== "object" || value === null) return BYTES_PER_VALUE;
  let size = BYTES_PER_VALUE;
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item);
  else for (const name in value) size += sizeOf((value as Record<string, Value>)[name]);
  return size;
}
