import type { Field } from "@metamaps/core";
import { fold, singular, valueAt } from "@metamaps/http/internal";
import { fieldNotes, type Raw } from "../notes.ts";
import { asNative, type Draft, fieldNamed, requiredFields } from "./draft.ts";
import { addFields, type KnownRows, type NestedList } from "./fields.ts";

const DEEPEST_TABLE = 3;
/** A collection's own lists all become tables. Those inside them share this many on each level. */
const ROOM_FOR_TABLES = 200;

/** Adds a table for each list inside a collection's rows, and for the lists inside those. The rest stay JSON. */
export function addChildren(
  drafts: Map<string, Draft>,
  known: KnownRows,
  parent: Draft,
  lists: readonly NestedList[],
  depth = 1,
  room = ROOM_FOR_TABLES,
): void {
  if (lists.length > 0 && !parent.key) {
    parent.fields.push({ name: "_index", type: "integer" });
    parent.key = [...Object.values(parent.origin.endpoint?.needs ?? {}), "_index"];
    parent.origin = { ...parent.origin, position: "_index" };
  }
  // A child of rows that must be asked for by a value could never be listed.
  const canList = requiredFields(parent).length === 0;
  const hasRoom = depth === 1 || (depth <= DEEPEST_TABLE && lists.length <= room);
  for (const list of lists) {
    const { path, shape, needsDetail } = list;
    const isRecursive = shape.name !== undefined && depth > 1 && parent.name.endsWith(path.join("_"));
    if (!canList || !hasRoom || isRecursive) {
      const notes = asNative({ path, ...(needsDetail && { needsDetail }) });
      parent.fields.push({ name: path.join("."), type: "json", bulky: true, ...notes });
      continue;
    }
    let name = `${parent.name}_${path.join("_")}`;
    while (drafts.has(name)) name += "_";
    const rows = parent.rows?.flatMap((row) => [valueAt(row, path) ?? []].flat() as Raw[]);
    const child: Draft = { name, fields: [], key: undefined, origin: {}, relations: [], rows };
    const inner = addFields(child, shape, known);
    hangFrom(parent, child, list);
    drafts.set(name, child);
    addChildren(drafts, known, child, inner, depth + 1, room / lists.length);
  }
}

/** A child is keyed by its parent's key, which each of its rows takes over, and by its place in the list. */
function hangFrom(parent: Draft, child: Draft, { path, needsDetail }: NestedList): void {
  const unused = (wanted: string): string => (fieldNamed(child, wanted) ? unused(`_${wanted}`) : wanted);
  const noun = singular(parent.name);
  const inherited = (parent.key ?? []).map((field) => {
    const saysWhose =
      Object.hasOwn(parent.origin.parent?.inherits ?? {}, field) ||
      (!parent.collection && field === parent.origin.position) ||
      fold(field).startsWith(fold(noun));
    const name = unused(saysWhose ? field : `${noun}_${field.replace(/^_/, "")}`);
    return { name, source: fieldNamed(parent, field) as Field };
  });
  const names = inherited.map(({ name }) => name);
  const position = unused(`${singular(path.at(-1) ?? "")}_index`);
  const inherits = Object.fromEntries(
    inherited.map(({ name, source }) => [name, fieldNotes(source).path ?? [source.name]]),
  );
  child.fields.unshift(...inherited.map(({ name, source }) => ({ name, type: source.type, loose: true })), {
    name: position,
    type: "integer",
  });
  child.key = [...names, position];
  child.origin = { parent: { origin: parent.origin, inherits, at: path, needsDetail }, position };
  child.relations.push({ from: child.name, fromFields: names, to: parent.name, toFields: parent.key ?? [] });
}
