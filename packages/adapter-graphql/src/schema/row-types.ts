import type { Field } from "@metamaps/core";
import { fold } from "@metamaps/http/internal";
import {
  type GraphQLCompositeType,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isNonNullType,
  isObjectType,
} from "graphql";
import type { SchemaField } from "../conventions/convention.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { fieldNotes } from "../notes.ts";
import { Copies } from "./copies.ts";
import { type Entry, entryOf, type Survey } from "./entries.ts";
import { columnsOf, fieldsOfType, placedAt } from "./fields.ts";

/** Generators add these to a table's name. */
const AFFIX = /(?<=.)SelectItem$/;
const DEEPEST_VALUE = 2;
/** A value object with more fields than this is read only where a view names them. */
const MOST_FIELDS_BY_DEFAULT = 3;

export function isNode({ rowType }: Entry): boolean {
  return rowType.name === "Node" && isAbstractType(rowType);
}

/** Each type as a person would see it: wrappers and value objects folded in, copies merged, helpers left out. */
export class RowTypes {
  readonly #survey: Survey;
  readonly #dialects: readonly Dialect[];
  readonly #rooted: ReadonlySet<GraphQLNamedType>;
  readonly #copies: Copies;
  readonly #links = new Map<GraphQLCompositeType, Entry[]>();

  constructor(survey: Survey, roots: readonly Entry[]) {
    this.#survey = survey;
    this.#dialects = survey.isUnfolded ? [] : [...new Set(roots.flatMap(({ dialect }) => dialect ?? []))];
    this.#rooted = new Set(roots.map(({ rowType }) => rowType));
    this.#copies = new Copies(survey.isUnfolded ? [] : roots);
  }

  /** Whether the server's dialect counts the type among its helpers, or its system's own tables. */
  is(kind: "helpers" | "system", { name }: GraphQLNamedType): boolean {
    return this.#dialects.some(
      (dialect) => dialect[kind] !== undefined && new RegExp(dialect[kind]).test(name),
    );
  }

  nameOf(type: GraphQLCompositeType): string {
    const attributes = this.#attributesOf(type);
    if (attributes) return `${attributes.name}Entity` === type.name ? attributes.name : type.name;
    const short = type.name.replace(AFFIX, "");
    return this.#survey.isUnfolded || this.#survey.schema.getType(short) ? type.name : short;
  }

  aliasesOf(type: GraphQLCompositeType): string[] {
    return [type.name, ...this.#copies.namesOf(type)].filter((name) => name !== this.nameOf(type));
  }

  columnsOf(type: GraphQLCompositeType): Field[] {
    const attributes = this.#attributesOf(type);
    const inner = (attributes ? this.columnsOf(attributes) : []).map((column) =>
      placedAt(["attributes", ...(fieldNotes(column).path ?? [column.name])], column.name, column),
    );
    const folded = fieldsOfType(type).filter((field) => !attributes && this.#isValue(field));
    return [
      ...columnsOf(type, this.#survey.schema),
      ...inner,
      ...folded.flatMap((field) => this.#spread(field)),
    ];
  }

  linksOf(type: GraphQLCompositeType): Entry[] {
    const attributes = this.#attributesOf(type);
    const known =
      this.#links.get(type) ??
      fieldsOfType(attributes ?? type)
        .filter((field) => !this.#isValue(field))
        .flatMap((field) => entryOf(field, this.#survey, attributes ? ["attributes"] : []) ?? [])
        .filter(
          (entry) => entry.required.length === 0 && !isNode(entry) && !this.is("helpers", entry.rowType),
        )
        .filter(({ rowType }) => !this.is("system", type) || !this.is("system", rowType))
        .map((entry) => this.#copies.merged(entry));
    this.#links.set(type, known);
    return known;
  }

  #attributesOf(type: GraphQLCompositeType): GraphQLCompositeType | undefined {
    return this.#survey.isUnfolded ? undefined : attributesOf(type);
  }

  /** A field to an object that has no identity and leads nowhere, such as a price. */
  #isValue({ type, args }: SchemaField, depth = DEEPEST_VALUE): boolean {
    const held = getNullableType(type);
    if (
      this.#survey.isUnfolded ||
      depth === 0 ||
      args.length > 0 ||
      !isObjectType(held) ||
      this.#rooted.has(held) ||
      this.is("helpers", held)
    )
      return false;
    const hasId = (field: SchemaField): boolean =>
      ["id", "uuid", `${fold(held.name)}id`].includes(fold(field.name));
    const fields = fieldsOfType(held);
    return (
      !fields.some(hasId) &&
      fields.every((field) => isLeafType(getNamedType(field.type)) || this.#isValue(field, depth - 1))
    );
  }

  #spread({ name, type }: SchemaField): Field[] {
    const columns = this.columnsOf(getNamedType(type) as GraphQLCompositeType);
    return columns.map((column) => ({
      ...placedAt([name, ...(fieldNotes(column).path ?? [column.name])], `${name}.${column.name}`, column),
      ...(!isNonNullType(type) && { nullable: true }),
      ...(columns.length > MOST_FIELDS_BY_DEFAULT && { bulky: true }),
    }));
  }
}

/** Where a row is `{ id, attributes }`, the type that holds its fields. */
function attributesOf(type: GraphQLCompositeType): GraphQLCompositeType | undefined {
  const fields = fieldsOfType(type).filter(({ name }) => name !== "meta" && name !== "type");
  const held = getNullableType(fields.find(({ name }) => name === "attributes")?.type);
  return fields.length === 2 && fields.some(({ name }) => name === "id") && isObjectType(held)
    ? held
    : undefined;
}
