import type { DeclaredRelation } from "@metamaps/core";
import type { FieldNotes } from "../notes.ts";
import { asNative, type Draft, fieldNamed, fieldOf } from "./draft.ts";
import type { ObjectShape, Shape } from "./shape.ts";

/** Levels of objects to spread into fields: the most that keeps a table within its room. */
const DEPTHS = [3, 2];
const ROOM_FOR_FIELDS = 1000;
const ROOM_TAKEN_BY_A_LIST = 10;

/** A list of objects inside a row, which may become a table of its own. */
export interface NestedList {
  readonly path: readonly string[];
  readonly shape: ObjectShape;
  readonly needsDetail: boolean;
}

/** The table and the key that an object stands for, by the name of its schema. */
export type KnownRows = ReadonlyMap<string | undefined, { readonly table: string; readonly key: string }>;

/** Gives a table a field for each value in its rows, and a relation for each object that is another table's row. */
export function addFields(
  draft: Draft,
  row: ObjectShape,
  known: KnownRows,
  needsDetail = false,
): NestedList[] {
  const deepest = DEPTHS.find((depth) => roomAfter(row, depth, ROOM_FOR_FIELDS, known) >= 0) ?? 1;
  // Where the list says much itself, the rest is worth a request for each row only if a view asks for it.
  const isExtra = needsDetail && draft.collection?.endpoint.detail?.path !== undefined;
  const lists: NestedList[] = [];

  function add(path: readonly string[], shape: Shape, notes: FieldNotes = {}, refers?: Reference): void {
    const name = path.join(".");
    if (!fieldNamed(draft, name)) {
      const native = { ...(path.length > 1 && { path }), ...(needsDetail && { needsDetail }), ...notes };
      draft.fields.push({ ...fieldOf(name, shape), ...(isExtra && { bulky: true }), ...asNative(native) });
    }
    if (refers && !draft.relations.some(({ fromFields }) => fromFields.join() === name))
      draft.relations.push({ from: draft.name, fromFields: [name], ...refers });
  }

  function visit(path: readonly string[], shape: Shape): void {
    const item = objectIn(shape);
    const target = item && targetOf(item, known);
    if (target) {
      const refers = { to: target.table, toFields: [target.key] };
      if (shape.kind === "list") add(path, shape, { pluck: target.key }, { ...refers, each: true });
      else add([...path, target.key], target.keyShape, {}, refers);
    } else if (item && shape.kind === "list") lists.push({ path, shape: item, needsDetail });
    else if (item && path.length < deepest)
      for (const [name, inner] of item.properties()) visit([...path, name], inner);
    else add(path, shape);
  }

  for (const [name, shape] of row.properties()) visit([name], shape);
  return lists;
}

type Reference = Omit<DeclaredRelation, "from" | "fromFields">;

/** Schemas that refer to each other multiply with each level, so counting stops as soon as the room is gone. */
function roomAfter(object: ObjectShape, depth: number, room: number, known: KnownRows): number {
  let left = room;
  for (const shape of object.properties().values()) {
    const item = objectIn(shape);
    if (!item || targetOf(item, known)) left--;
    else if (shape.kind === "list") left -= ROOM_TAKEN_BY_A_LIST;
    else left = depth > 1 ? roomAfter(item, depth - 1, left, known) : left - 1;
    if (left < 0) break;
  }
  return left;
}

/** The object that a value is, or is a list of, unless it has no known properties. */
function objectIn(shape: Shape): ObjectShape | undefined {
  const item = shape.kind === "list" ? shape.item : shape;
  return item.kind === "object" && item.properties().size > 0 ? item : undefined;
}

function targetOf(
  item: ObjectShape,
  known: KnownRows,
): { table: string; key: string; keyShape: Shape } | undefined {
  const target = known.get(item.name);
  const keyShape = target && item.properties().get(target.key);
  return keyShape && { ...target, keyShape };
}
