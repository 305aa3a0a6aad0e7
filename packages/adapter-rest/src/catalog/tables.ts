import type { DeclaredRelation, Field, Schema } from "@metamaps/core";
import { fold, singular, valueAt } from "@metamaps/http/internal";
import { type FieldNotes, fieldNotes, type Raw } from "../notes.ts";
import { asNative, type Draft, fieldNamed, fieldOf, keyOf, tableOf } from "./draft.ts";
import { referencesAmong } from "./references.ts";
import type { Collection, ObjectShape, Shape } from "./shape.ts";

const DEEPEST_FIELD = 3;
const DEEPEST_TABLE = 3;

/** Nested objects become fields, nested lists of objects child tables, and known objects references. */
export function catalogOf(collections: readonly Collection[]): Schema {
  const builder = new Builder(collections);
  const relations = [...builder.relations, ...referencesAmong(builder.drafts, builder.relations)];
  return {
    tables: builder.drafts.map(tableOf),
    relations: relations.filter((relation) => !isMirror(relation, relations)),
  };
}

/** A list of references that only repeats, from the other side, the one relation between two tables. */
function isMirror(relation: DeclaredRelation, all: readonly DeclaredRelation[]): boolean {
  const { from, to, each } = relation;
  const others = all.filter(
    (other) =>
      other !== relation &&
      [from, to].includes(other.from) &&
      [from, to].includes(other.to) &&
      other.from !== other.to,
  );
  const [opposite] = others;
  return each === true && others.length === 1 && opposite?.from === to && (!opposite.each || to < from);
}

interface Nested {
  readonly path: readonly string[];
  readonly shape: ObjectShape;
  readonly needsDetail: boolean;
}

class Builder {
  readonly drafts: Draft[] = [];
  readonly relations: DeclaredRelation[] = [];
  readonly #collections: readonly Collection[];

  constructor(collections: readonly Collection[]) {
    this.#collections = collections;
    const nested = collections.map((collection) => this.#addCollection(collection));
    for (const [draft, lists] of nested) this.#addChildren(draft, lists, 1);
  }

  #addCollection(collection: Collection): [Draft, Nested[]] {
    const { name, endpoint, shape, detail, sample } = collection;
    const draft: Draft = {
      name,
      fields: [],
      key: undefined,
      origin: { endpoint },
      collection,
      rows: sample?.rows,
    };
    const lists = this.#addFields(draft, shape, [], false);
    if (detail)
      lists.push(
        ...this.#addFields(draft, detail, [], true).filter(
          ({ path }) => !lists.some((list) => list.path.join() === path.join()),
        ),
      );
    const needed = Object.values(endpoint.needs ?? {});
    const own = collection.key ?? [keyOf(collection)].filter((field) => field !== undefined);
    const parent = this.drafts.find((other) => other.collection === collection.parent && collection.parent);
    const parentKey = parent?.collection && (parent.collection.addressedBy ?? keyOf(parent.collection));

    const absent = needed.filter((field) => !fieldNamed(draft, field));
    for (const field of absent)
      draft.fields.push({
        name: field,
        type: (field === needed.at(-1) && parent && fieldNamed(parent, parentKey)?.type) || "any",
        loose: true,
      });
    // Rows that do not name their parent may be numbered within it.
    draft.key =
      own.length > 0
        ? [...(collection.key || endpoint.isSingle ? [] : absent), ...own]
        : endpoint.isSingle && needed.length > 0
          ? needed
          : undefined;

    if (parent && parentKey !== undefined && !tableOf(parent).access) {
      const above = [...Object.values(parent.origin.endpoint?.needs ?? {}), parentKey];
      const inherits = Object.fromEntries(
        needed.slice(0, above.length).map((field, i) => [field, [above[i] ?? ""]]),
      );
      const { needsDetail } = fieldNotes(fieldNamed(parent, parentKey));
      if (needed.length === above.length)
        draft.origin = {
          endpoint,
          parent: { origin: parent.origin, inherits, ...(needsDetail && { needsDetail }) },
        };
      this.relations.push({
        from: name,
        fromFields: needed.slice(0, above.length),
        to: parent.name,
        toFields: above,
      });
    }
    this.drafts.push(draft);
    return [draft, lists];
  }

  /** Returns the lists of objects, which become tables of their own. */
  #addFields(draft: Draft, shape: ObjectShape, above: readonly string[], needsDetail: boolean): Nested[] {
    return [...shape.properties()].flatMap(([property, inner]): Nested[] => {
      const path = [...above, property];
      const add = (
        at: readonly string[],
        value: Shape,
        notes: FieldNotes = {},
        name = at.join("."),
      ): string => {
        // Where the list says much itself, the rest is worth a request for each row only if a view asks for it.
        const isExtra = needsDetail && draft.collection?.endpoint.detail?.path !== undefined;
        const native = { ...(at.length > 1 && { path: at }), ...(needsDetail && { needsDetail }), ...notes };
        if (!fieldNamed(draft, name))
          draft.fields.push({
            ...fieldOf(name, value),
            ...(isExtra && { bulky: true }),
            ...asNative(native),
          });
        return name;
      };
      const item = inner.kind === "list" ? inner.item : inner;
      if (item.kind !== "object" || item.properties().size === 0) {
        add(path, inner);
        return [];
      }
      const target = this.#collections.find(
        (other) =>
          item.name !== undefined &&
          !other.parent &&
          [other.shape.name, other.detail?.name].includes(item.name),
      );
      const key = target && keyOf(target);
      const keyShape = key === undefined ? undefined : item.properties().get(key);
      if (target && key !== undefined && keyShape) {
        const isList = inner.kind === "list";
        const field = isList ? add(path, inner, { pluck: key }) : add([...path, key], keyShape);
        if (
          !this.relations.some(({ from, fromFields }) => from === draft.name && fromFields.join() === field)
        )
          this.relations.push({
            from: draft.name,
            fromFields: [field],
            to: target.name,
            toFields: [key],
            ...(isList && { each: true }),
          });
        return [];
      }
      if (inner.kind === "list") return [{ path, shape: item, needsDetail }];
      if (path.length < DEEPEST_FIELD) return this.#addFields(draft, item, path, needsDetail);
      add(path, inner);
      return [];
    });
  }

  #addChildren(parent: Draft, lists: readonly Nested[], depth: number): void {
    if (lists.length > 0 && !parent.key) {
      parent.fields.push({ name: "_index", type: "integer" });
      parent.key = [...Object.values(parent.origin.endpoint?.needs ?? {}), "_index"];
      parent.origin = { ...parent.origin, position: "_index" };
    }
    for (const { path, shape, needsDetail } of lists) {
      // A child of rows that must be asked for by a value could never be listed.
      if (
        depth > DEEPEST_TABLE ||
        tableOf(parent).access ||
        (shape.name !== undefined && depth > 1 && parent.name.endsWith(path.join("_")))
      ) {
        parent.fields.push({
          name: path.join("."),
          type: "json",
          bulky: true,
          ...asNative({ path, ...(needsDetail && { needsDetail }) }),
        });
        continue;
      }
      const rows = parent.rows?.flatMap((row) => [valueAt(row, path) ?? []].flat() as Raw[]);
      let name = `${parent.name}_${path.join("_")}`;
      while (this.drafts.some((other) => other.name === name)) name += "_";
      const child: Draft = { name, fields: [], key: undefined, origin: {}, rows };
      const inner = this.#addFields(child, shape, [], false);
      const unused = (wanted: string): string => (fieldNamed(child, wanted) ? unused(`_${wanted}`) : wanted);

      const inherited = (parent.key ?? []).map((field) => {
        const isOwn =
          !Object.hasOwn(parent.origin.parent?.inherits ?? {}, field) &&
          field !== (depth > 1 && parent.origin.position);
        const name = unused(
          isOwn && !fold(field).startsWith(fold(singular(parent.name)))
            ? `${singular(parent.name)}_${field.replace(/^_/, "")}`
            : field,
        );
        return { name, source: fieldNamed(parent, field) as Field };
      });
      const position = unused(`${singular(path.at(-1) ?? "")}_index`);
      child.fields.unshift(
        ...inherited.map(({ name, source }) => ({ name, type: source.type, loose: true })),
        { name: position, type: "integer" },
      );
      child.key = [...inherited.map(({ name }) => name), position];
      const inherits = Object.fromEntries(
        inherited.map(({ name, source }) => [name, fieldNotes(source).path ?? [source.name]]),
      );
      child.origin = { parent: { origin: parent.origin, inherits, at: path, needsDetail }, position };
      this.drafts.push(child);
      this.relations.push({
        from: name,
        fromFields: Object.keys(inherits),
        to: parent.name,
        toFields: parent.key ?? [],
      });
      this.#addChildren(child, inner, depth + 1);
    }
  }
}
