import { createHash } from "node:crypto";

/** A short name for these values, to tell whether they have changed. */
export function digest(...parts: readonly unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts)
    hash.update(typeof part === "string" ? part : JSON.stringify(part ?? null)).update("\0");
  return hash.digest("hex").slice(0, 32);
}

export function digestOfBytes(parts: readonly Uint8Array[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

/** A digest as a uuid of version 8, whose bits are its maker's own. */
export function uuidOf(hex: string): string {
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-8$3-8$4-");
}
