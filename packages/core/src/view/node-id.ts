import { bytesToHex } from "#bytes";
import { sha256 } from "#sha2";
import { valueText } from "../values/compare.ts";
import type { Key, Value } from "../values/value.ts";
import type { View } from "./view.ts";
import { visitView } from "./visit/view.ts";

const DIGEST_BYTES = 8;
const DIGEST = /^~[0-9a-f]{16}$/;

/** A node's type and key as one text, such as `album:1`. */
export function nodeId(type: string, key: Key): string {
  return idPrefix(type) + keyPart(key);
}

export function idPrefix(type: string): string {
  return `${type.replace(/[%:]/g, encodeURIComponent)}:`;
}

/** What stands for the values of a row that has no key. Its number among exact repeats follows it. */
export function rowDigest(fields: readonly string[], values: Key): string {
  return digestOf(fields, keyPart(values));
}

export function isDigestKey(key: Key): boolean {
  return key.length === 2 && typeof key[0] === "string" && DIGEST.test(key[0]);
}

/** Version 1.0 knew a keyless row by all its values. This gives today's key for such a one, and any other as it is. */
export function withDigest(fields: readonly string[], key: Key): Key {
  return isDigestKey(key) ? key : [rowDigest(fields, key.slice(0, -1)), key.at(-1) ?? null];
}

/** The ids and keys by which a view names single rows of a type, each as its parts in an id's own spelling. */
export function rowsNamedBy(view: View, type: string): string[][] {
  const prefix = idPrefix(type);
  const center = view.arrangement?.kind === "radial" ? view.arrangement.center : undefined;
  const ids = [...Object.keys(view.pins ?? {}), center ?? ""].filter((id) => id.startsWith(prefix));
  const keys = (view.include ?? []).flatMap(({ node, keys }) => (node === type ? keys : []));
  return [
    ...ids.map((id) => id.slice(prefix.length).split(",")),
    ...keys.map((key) => [key].flat().map(valuePart)),
  ];
}

/** The view with today's ids and keys for the keyless rows of a type, wherever it names one as version 1.0 did. */
export function withDigests(view: View, type: string, fields: readonly string[]): View {
  if (rowsNamedBy(view, type).every(isDigestKey)) return view;
  const prefix = idPrefix(type);
  const renamed = (id: string): string => {
    const parts = id.startsWith(prefix) ? id.slice(prefix.length).split(",") : [];
    if (parts.length !== fields.length + 1 || isDigestKey(parts)) return id;
    return `${prefix}${digestOf(fields, parts.slice(0, -1).join(","))},${parts.at(-1)}`;
  };
  const { include } = view;
  return {
    ...visitView(view, { row: renamed }),
    ...(include && {
      include: include.map((entry) =>
        entry.node === type
          ? { ...entry, keys: entry.keys.map((key) => withDigest(fields, [key].flat()) as typeof key) }
          : entry,
      ),
    }),
  };
}

/** The fields' names go in too, so that a guess at a row cannot be tried without the schema. */
function digestOf(fields: readonly string[], values: string): string {
  return `~${bytesToHex(sha256(JSON.stringify([fields, values])).subarray(0, DIGEST_BYTES))}`;
}

export function keyPart(key: Key): string {
  return key.length === 1 ? valuePart(key[0] ?? null) : key.map(valuePart).join(",");
}

function valuePart(value: Value): string {
  if (typeof value === "number") return String(value);
  return value === null ? "%00" : valueText(value).replace(/[%,]/g, encodeURIComponent);
}
