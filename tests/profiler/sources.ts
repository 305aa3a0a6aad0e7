import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { spellRelation } from "./generated/score.js";

/** A fixture's table of `count` rows, each field made from the row's number, which starts at 1. */
export function table(name, count, columns, rest = {}) {
  const rows = Array.from({ length: count }, (_, i) =>
    Object.fromEntries(Object.entries(columns).map(([field, make]) => [field, make(i + 1)])),
  );
  const typeOf = (field) => {
    const value = rows.find((row) => row[field] !== null)?.[field] ?? 0;
    return Array.isArray(value) ? "json" : typeof value === "string" ? "text" : "integer";
  };
  return {
    name,
    rows,
    fields: Object.keys(columns).map((field) => ({ name: field, type: typeOf(field) })),
    ...rest,
  };
}

export const serial = (n) => n;
export const named = (word) => (n) => `${word} no. ${n}`;
/** Spreads rows over the ids from 1 to `count`, in no order. */
export const among =
  (count, salt = 7919) =>
  (n) =>
    1 + ((n * salt + ((n * n) % 101)) % count);

export const users = table("users", 60, {
  id: serial,
  email: (n) => `u${n}@example.org`,
  name: named("User"),
});
export const posts = table("posts", 150, { id: serial, title: named("Post"), user_id: among(60) });

export async function profileOf(tables, options) {
  return (await open(memoryAdapter({ tables }))).profile(options);
}

export const relationsOf = (catalog) => catalog.relations.map(spellRelation).sort();
export const findingsOf = (catalog, code) => catalog.findings.filter((finding) => finding.code === code);
