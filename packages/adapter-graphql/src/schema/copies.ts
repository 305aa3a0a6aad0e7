import { type GraphQLNamedType, getNamedType, isInputObjectType, isLeafType } from "graphql";
import { type Entry, isList } from "./entries.ts";
import { fieldsOfType } from "./fields.ts";

/** Some generators make a type for each path that leads to a table. Those are all one table. */
export class Copies {
  readonly #originals = new Map<string, Entry>();
  readonly #listed: ReadonlySet<GraphQLNamedType>;
  readonly #copies = new Map<GraphQLNamedType, Set<GraphQLNamedType>>();

  constructor(roots: readonly Entry[]) {
    this.#listed = new Set(roots.map(({ rowType }) => rowType));
    for (const root of roots.filter(isList))
      for (const mark of marksOf(root)) this.#originals.set(mark, root);
  }

  /** A copy has the same values as a listed type, and is filtered or sorted by the same input type. */
  merged(link: Entry): Entry {
    if (this.#listed.has(link.rowType)) return link;
    const original = marksOf(link).flatMap((mark) => this.#originals.get(mark) ?? [])[0]?.rowType;
    if (!original) return link;
    this.#copies.set(original, (this.#copies.get(original) ?? new Set()).add(link.rowType));
    return { ...link, rowType: original };
  }

  /** The copies of a type that have been met. */
  namesOf(type: GraphQLNamedType): string[] {
    return [...(this.#copies.get(type) ?? [])].map(({ name }) => name);
  }
}

function marksOf({ field, rowType }: Entry): string[] {
  const inputs = field.args.map(({ type }) => getNamedType(type)).filter(isInputObjectType);
  if (inputs.length === 0) return [];
  const leaves = fieldsOfType(rowType).filter(({ type }) => isLeafType(getNamedType(type)));
  const names = leaves.map(({ name }) => name);
  // An input that names none of the values, such as one for paging, is shared by all types.
  const own = inputs.filter((input) => names.some((name) => name in input.getFields()));
  return own.map((input) => `${input.name} ${leaves.map(({ name, type }) => `${name}:${type}`).sort()}`);
}
