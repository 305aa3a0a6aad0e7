import { type DeclaredRelation, MetaMapsError, type Schema } from "@metamaps/core";
import type { KnownRows } from "@metamaps/core/kit";
import { fieldNotes } from "../notes.ts";
import { addChildren } from "./children.ts";
import type { Collection } from "./collection.ts";
import { type Draft, fieldNamed, keyOf, requiredFields, tableOf } from "./draft.ts";
import { addFields, type InnerList } from "./fields.ts";
import { addReferences } from "./references.ts";

/** Nested objects become fields, nested lists of objects child tables, and known objects references. */
export function catalogOf(collections: readonly Collection[]): Schema {
  const known = knownRows(collections);
  const drafts = new Map<string, Draft>();
  const nested = collections.map((collection) => addCollection(drafts, known, collection));
  for (const { draft, lists } of nested) addChildren(drafts, known, draft, lists);
  if (collections.some(({ relations }) => !relations)) addReferences([...drafts.values()]);
  const all = [...drafts.values()].flatMap(({ relations }) => relations);
  const mirrors = all.filter((relation) => isMirror(relation, drafts));
  // Such a list is nothing but a link, which the profiler would find again.
  const isSpare = ({ name, collection }: Draft, field: string): boolean =>
    Boolean(collection?.costly?.includes(field)) &&
    mirrors.some(({ from, fromFields }) => from === name && fromFields[0] === field);
  return {
    tables: [...drafts.values()].map((draft) =>
      tableOf({ ...draft, fields: draft.fields.filter(({ name }) => !isSpare(draft, name)) }),
    ),
    relations: all.filter((relation) => !mirrors.includes(relation)),
  };
}

function knownRows(collections: readonly Collection[]): KnownRows {
  const known = new Map<string | undefined, { table: string; key: string }>();
  for (const collection of collections.filter(({ parent }) => !parent)) {
    const key = keyOf(collection);
    for (const name of [collection.shape.name, collection.detail?.name])
      if (name !== undefined && key !== undefined && !known.has(name))
        known.set(name, { table: collection.name, key });
  }
  return known;
}

function addCollection(
  drafts: Map<string, Draft>,
  known: KnownRows,
  collection: Collection,
): { draft: Draft; lists: InnerList[] } {
  const { name, endpoint, shape, detail, sample } = collection;
  const draft: Draft = {
    name,
    fields: [],
    key: undefined,
    origin: { endpoint },
    relations: [...(collection.relations ?? [])],
    collection,
    rows: sample?.rows,
  };
  const listed = addFields(draft, shape, known);
  const isNew = ({ path }: InnerList): boolean => !listed.some((list) => list.path.join() === path.join());
  const lists = [...listed, ...(detail ? addFields(draft, detail, known, true).filter(isNew) : [])];

  const parent = collection.parent && drafts.get(collection.parent.name);
  const parentKey = collection.parent && (collection.parent.addressedBy ?? keyOf(collection.parent));
  const needed = Object.values(endpoint.needs ?? {});
  const absent = needed.filter((field) => !fieldNamed(draft, field));
  for (const field of absent) {
    const like = parent && field === needed.at(-1) ? fieldNamed(parent, parentKey) : undefined;
    draft.fields.push({ name: field, type: like?.type ?? "any", loose: true });
  }
  draft.key = keyFor(draft, collection, absent);
  if (parent && parentKey !== undefined && requiredFields(parent).length === 0)
    nestUnder(parent, parentKey, draft, needed);
  drafts.set(name, draft);
  return { draft, lists };
}

/** `absent` are the fields that the address gives and the rows lack. */
function keyFor(draft: Draft, collection: Collection, absent: readonly string[]): string[] | undefined {
  const { name, key, endpoint } = collection;
  if (key) {
    // With no rows to show the fields, the key says that these exist.
    if (collection.shape.properties().size === 0)
      for (const field of key)
        if (!fieldNamed(draft, field)) draft.fields.push({ name: field, type: "any", loose: true });
    const unknown = key.find((field) => !fieldNamed(draft, field));
    if (unknown === undefined) return [...key];
    throw new MetaMapsError("unknown-field", `"${name}" has no field "${unknown}".`, {
      path: ["endpoints", name, "key"],
    });
  }
  const own = keyOf(collection);
  // Rows that do not name their parent may be numbered within it.
  if (own !== undefined) return endpoint.isSingle ? [own] : [...absent, own];
  const needed = Object.values(endpoint.needs ?? {});
  return endpoint.isSingle && needed.length > 0 ? needed : undefined;
}

/** `/users/{id}/notes` refers to `/users`, and can be read whole if the users' rows fill all that it needs. */
function nestUnder(parent: Draft, parentKey: string, draft: Draft, needed: readonly string[]): void {
  const toFields = [...Object.values(parent.origin.endpoint?.needs ?? {}), parentKey];
  const fromFields = needed.slice(0, toFields.length);
  draft.relations.push({ from: draft.name, fromFields, to: parent.name, toFields });
  if (needed.length !== toFields.length) return;
  const inherits = Object.fromEntries(fromFields.map((field, i) => [field, [toFields[i] ?? ""]]));
  const { needsDetail } = fieldNotes(fieldNamed(parent, parentKey));
  draft.origin = {
    ...draft.origin,
    parent: { origin: parent.origin, inherits, ...(needsDetail && { needsDetail }) },
  };
}

/** A list of references that only repeats, from the other side, the one relation between two tables. */
function isMirror({ from, to, each }: DeclaredRelation, drafts: ReadonlyMap<string, Draft>): boolean {
  if (!each || from === to) return false;
  const between = (near: string, far: string): DeclaredRelation[] =>
    drafts.get(near)?.relations.filter((relation) => relation.to === far) ?? [];
  const [opposite, another] = between(to, from);
  return (
    between(from, to).length === 1 && opposite !== undefined && !another && (!opposite.each || to < from)
  );
}
