import type { DeclaredRelation } from "../adapter/adapter.ts";
import type { Field } from "../catalog/catalog.ts";
import type { DataShape, ObjectShape } from "./shape.ts";

/** Levels of objects to spread into fields: the most that keeps a table within its room. */
const DEPTHS = [3, 2];
const ROOM_FOR_FIELDS = 1000;
const ROOM_TAKEN_BY_A_LIST = 10;

/** A list of objects inside a row, which may become a table of its own. */
export interface NestedList {
  readonly path: readonly string[];
  readonly shape: ObjectShape;
}

/** The table and the key that an object stands for, by the name of its shape. */
export type KnownRows = ReadonlyMap<string | undefined, { readonly table: string; readonly key: string }>;

interface Flattened {
  readonly fields: Field[];
  readonly relations: DeclaredRelation[];
  readonly lists: NestedList[];
}

/** Where a document holds a field's value. */
export function pathOf({ name, native }: Field): readonly string[] {
  return (native?.path as string[] | undefined) ?? [name];
}

/**
 * A field for each value in a document, such as `address.city`. An object that is a known table's row becomes its
 * key and a relation, and a list of them a list of keys, with the key's name in `native.pluck`.
 */
export function flatten(table: string, shape: ObjectShape, known: KnownRows = new Map()): Flattened {
  const deepest = DEPTHS.find((depth) => roomAfter(shape, depth, ROOM_FOR_FIELDS, known) >= 0) ?? 1;
  const { fields, relations, lists }: Flattened = { fields: [], relations: [], lists: [] };

  function add(path: readonly string[], value: DataShape, pluck?: string): string[] {
    const name = path.join(".");
    const native = { ...(path.length > 1 && { path: [...path] }), ...(pluck !== undefined && { pluck }) };
    if (!fields.some((field) => field.name === name))
      fields.push({ ...fieldOf(name, value), ...(Object.keys(native).length > 0 && { native }) });
    return [name];
  }

  function visit(path: readonly string[], value: DataShape): void {
    const item = objectIn(value);
    const target = item && targetOf(item, known);
    if (target) {
      const each = value.kind === "list";
      const fromFields = each ? add(path, value, target.key) : add([...path, target.key], target.keyShape);
      relations.push({
        from: table,
        fromFields,
        to: target.table,
        toFields: [target.key],
        ...(each && { each }),
      });
    } else if (item && value.kind === "list") lists.push({ path, shape: item });
    else if (item && path.length < deepest)
      for (const [name, inner] of item.properties()) visit([...path, name], inner);
    else add(path, value);
  }

  for (const [name, value] of shape.properties()) visit([name], value);
  return { fields, relations, lists };
}

/** No store of documents enforces its types. */
function fieldOf(name: string, shape: DataShape): Field {
  const described = shape.description ? { description: shape.description } : {};
  if (shape.kind !== "value")
    return { name, ...described, type: "json", nativeType: shape.kind === "list" ? "array" : "object" };
  const { type, nativeType, nullable, labels } = shape;
  // The object that holds it may be null.
  return {
    name,
    ...described,
    type,
    ...(nativeType && { nativeType }),
    ...(labels && { labels }),
    ...(shape.default !== undefined && { default: shape.default }),
    ...(nullable === false && !name.includes(".") && { nullable }),
    loose: true,
  };
}

/** Shapes that refer to each other multiply with each level, so counting stops as soon as the room is gone. */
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
function objectIn(shape: DataShape): ObjectShape | undefined {
  const item = shape.kind === "list" ? shape.item : shape;
  return item.kind === "object" && item.properties().size > 0 ? item : undefined;
}

function targetOf(
  item: ObjectShape,
  known: KnownRows,
): { table: string; key: string; keyShape: DataShape } | undefined {
  const target = known.get(item.name);
  const keyShape = target && item.properties().get(target.key);
  return keyShape && { ...target, keyShape };
}
