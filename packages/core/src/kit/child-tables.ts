import type { DeclaredRelation } from "../adapter/adapter.ts";
import type { Field, Table } from "../catalog/catalog.ts";
import { findField } from "../catalog/table.ts";
import { flatten, type KnownRows, type NestedList, pathOf } from "./flatten.ts";
import { fold, singular } from "./names.ts";
import { type Document, isRecord, valueAt } from "./record.ts";

const DEEPEST_TABLE = 3;
/** A collection's own lists all become tables. Those inside them share this many on each level. */
const ROOM_FOR_TABLES = 200;

/** One step from a document down to those in one of its lists. */
export interface Nesting {
  /** The path of the list. */
  readonly at: readonly string[];
  /** The field that gets each one's place in the list. */
  readonly position: string;
  /** The fields that each takes from its parent, by their paths there. */
  readonly inherits: Readonly<Record<string, readonly string[]>>;
}

interface Options {
  readonly known?: KnownRows;
  /** Whether a table's name is in use already. */
  isTaken?(name: string): boolean;
  /** Fields of the root's key whose names say already whose they are. */
  readonly named?: readonly string[];
}

/** The steps from a collection's documents to a table's rows. A collection's own table has none. */
export function nestingOf({ native }: Table): readonly Nesting[] {
  return (native?.nesting as unknown as Nesting[] | undefined) ?? [];
}

export function childDocuments(
  { at, position, inherits }: Nesting,
  parents: readonly Document[],
): Document[] {
  return parents.flatMap((parent) => {
    const inherited = Object.fromEntries(
      Object.entries(inherits).map(([name, path]) => [name, valueAt(parent, path)]),
    );
    return [valueAt(parent, at) ?? []]
      .flat()
      .filter(isRecord)
      .map((item, i) => ({ ...item, [position]: i, ...inherited }));
  });
}

/**
 * A table for each list in a table's rows, and for the lists in those, parents first. Each is keyed by its parent's
 * key and its place in the list. Lists that are too deep or too many stay JSON.
 */
export function childTables(
  root: Table,
  rootLists: readonly NestedList[],
  { known, isTaken, named = [] }: Options = {},
): { tables: Table[]; relations: DeclaredRelation[] } {
  const [tables, relations]: [Table[], DeclaredRelation[]] = [[], []];

  function add(parent: Table, lists: readonly NestedList[], depth: number, room: number): void {
    const hasRoom = depth === 1 || (depth <= DEEPEST_TABLE && lists.length <= room);
    for (const { path, shape } of lists) {
      const isRecursive = shape.name !== undefined && depth > 1 && parent.name.endsWith(path.join("_"));
      if (!hasRoom || isRecursive) {
        parent.fields.push({ name: path.join("."), type: "json", bulky: true, native: { path: [...path] } });
        continue;
      }
      let name = `${parent.name}_${path.join("_")}`;
      while (isTaken?.(name) || tables.some((table) => table.name === name)) name += "_";
      const own = flatten(name, shape, known);
      const child = hungFrom(parent, name, own.fields, path, depth > 1 ? (parent.key ?? []) : named);
      tables.push(child);
      const fromFields = child.key?.slice(0, -1) ?? [];
      relations.push(...own.relations, {
        from: name,
        fromFields,
        to: parent.name,
        toFields: parent.key ?? [],
      });
      add(child, own.lists, depth + 1, room / lists.length);
    }
  }

  add(root, rootLists, 1, ROOM_FOR_TABLES);
  return { tables, relations };
}

function hungFrom(
  parent: Table,
  name: string,
  fields: readonly Field[],
  at: readonly string[],
  named: readonly string[],
): Table {
  const unused = (wanted: string): string =>
    fields.some((field) => field.name === wanted) ? unused(`_${wanted}`) : wanted;
  const noun = singular(parent.name);
  const inherited = (parent.key ?? []).map((key) => {
    const saysWhose = named.includes(key) || fold(key).startsWith(fold(noun));
    return {
      as: unused(saysWhose ? key : `${noun}_${key.replace(/^_/, "")}`),
      source: findField(parent, key) as Field,
    };
  });
  const position = unused(`${singular(at.at(-1) ?? "")}_index`);
  const inherits = Object.fromEntries(inherited.map(({ as, source }) => [as, [...pathOf(source)]]));
  const keyFields = inherited.map(
    ({ as, source: { type, nativeType } }): Field => ({
      name: as,
      type,
      ...(nativeType && { nativeType }),
      loose: true,
    }),
  );
  return {
    name,
    key: [...Object.keys(inherits), position],
    fields: [...keyFields, { name: position, type: "integer" }, ...fields],
    native: { nesting: [...nestingOf(parent), { at, position, inherits }] } as unknown as Table["native"],
  };
}
