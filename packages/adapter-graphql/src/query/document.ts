import { astFromValueUntyped } from "@graphql-tools/utils";
import type { Query, Table, Value } from "@metamaps/core";
import {
  type ArgumentNode,
  type FieldNode,
  Kind,
  type NameNode,
  OperationTypeNode,
  parseType,
  print,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
  type VariableDefinitionNode,
} from "graphql";
import type { Tally } from "../conventions/convention.ts";
import { type Arguments, fieldNotes, fieldOf, type Listing, pathTo, TYPE_FIELD } from "../notes.ts";

/** A listing with its arguments. A chain of them leads from the root to some rows. */
export interface Hop {
  readonly listing: Listing;
  readonly args: Arguments;
}

/** One root field of a document: where its rows are, and what to select of them. */
export interface Branch {
  readonly hops: readonly Hop[];
  /** To select on the rows of the hop before the last, so that they can be told apart. */
  readonly parent?: readonly SelectionNode[] | undefined;
  readonly row: readonly SelectionNode[];
  readonly paging: readonly (readonly string[])[];
  /** The count of its rows, from another root field. It is selected under the alias `total<its position>`. */
  readonly total?: PlacedTally | undefined;
}

export interface PlacedTally extends Tally {
  readonly under?: Listing["under"] | undefined;
}

const nameNode = (value: string): NameNode => ({ kind: Kind.NAME, value });
const setOf = (selections: readonly SelectionNode[]): SelectionSetNode => ({
  kind: Kind.SELECTION_SET,
  selections,
});

/** The alias of a root field. A lone one needs none. */
export function aliasOf(index: number, count: number, listing: Listing): string {
  return count === 1 ? (pathTo(listing)[0] as string) : `r${index}`;
}

/** Two members may have a field of one name and different types, which only aliases allow. */
export function memberAlias(member: string, field: string): string {
  return `${field}__${member}`;
}

/** The fields to ask the server for, which leaves out those that we make. A digest needs all the others. */
export function selectFields(table: Table, wanted: readonly string[]): SelectionNode[] {
  const needsAll = wanted.some((name) => fieldNotes(fieldOf(table, name)).made === "digest");
  const fields = table.fields.filter(
    (field) =>
      !fieldNotes(field).made &&
      ((needsAll && !fieldNotes(field).path) || wanted.includes(field.name) || field.name === TYPE_FIELD),
  );
  const members = new Map<string, FieldNode[]>();
  for (const field of fields) {
    for (const member of fieldNotes(field).members ?? [])
      members.set(member, [
        ...(members.get(member) ?? []),
        fieldNode(field.name, [], [], memberAlias(member, field.name)),
      ]);
  }
  const selections = [
    ...merged(
      fields
        .filter((field) => !fieldNotes(field).members)
        .map((field) => fieldNotes(field).path ?? [field.name]),
    ),
    ...[...members].map(([member, own]) => fragment(member, own)),
  ];
  return selections.length > 0 ? selections : [fieldNode(TYPE_FIELD)];
}

export function rowsDocument(branches: readonly Branch[]): Query {
  const variables = new Variables();
  const roots = branches.flatMap(({ hops, parent = [], row, paging, total }, index) => {
    const build = (depth: number): FieldNode => {
      const { listing, args } = hops[depth] as Hop;
      const argumentNodes = variables.bind(listing.types, args);
      const isLast = depth === hops.length - 1;
      const inner = isLast ? row : [...(depth === hops.length - 2 ? parent : []), build(depth + 1)];
      const rows = listing.only ? [fieldNode(TYPE_FIELD), fragment(listing.only, inner)] : inner;
      const selections = [...under(listing.rows, rows), ...(isLast ? merged(paging) : [])];
      return placed(
        listing,
        selections,
        argumentNodes,
        depth === 0 ? aliasOf(index, branches.length, listing) : undefined,
      );
    };
    return [build(0), ...(total ? [tallyField(total, variables, `total${index}`)] : [])];
  });
  return variables.document(roots);
}

export function tallyDocument(tally: PlacedTally): Query {
  const variables = new Variables();
  return variables.document([tallyField(tally, variables)]);
}

/** Each figure is selected under the alias `f<its position>`. */
function tallyField(tally: PlacedTally, variables: Variables, alias?: string): FieldNode {
  const args = variables.bind(tally.types, tally.args);
  const selections = Object.values(tally.figures).flatMap(({ path, args: own = {} }, i) => {
    const literals = Object.entries(own).map(([name, value]) => argumentNode(name, literal(value)));
    return path.length === 0
      ? []
      : under(path.slice(0, -1), [fieldNode(path.at(-1) ?? "", [], literals, `f${i}`)]);
  });
  return placed(tally, selections, args, alias);
}

/** A field inside those that hold it. The alias goes to the outermost. */
function placed(
  { field, under: holders = [] }: Pick<PlacedTally, "field" | "under">,
  selections: readonly SelectionNode[],
  args: readonly ArgumentNode[],
  alias: string | undefined,
): FieldNode {
  const [outermost, ...inner] = holders;
  if (outermost === undefined) return fieldNode(field, selections, args, alias);
  return fieldNode(outermost, under(inner, [fieldNode(field, selections, args)]), [], alias);
}

/** Every value goes in a variable of its argument's own type. Equal ones share a variable. */
class Variables {
  readonly #definitions: VariableDefinitionNode[] = [];
  readonly #values: Record<string, Value> = {};
  readonly #names = new Map<string, string>();

  bind(types: Listing["types"], args: Arguments): ArgumentNode[] {
    return Object.entries(args).map(([argument, value]) => {
      const type = types[argument] ?? "";
      const signature = JSON.stringify([argument, type, value]);
      const known = this.#names.get(signature);
      const name =
        known ?? (Object.hasOwn(this.#values, argument) ? `${argument}_${this.#names.size}` : argument);
      const variable = { kind: Kind.VARIABLE, name: nameNode(name) } as const;
      if (!known) {
        this.#names.set(signature, name);
        this.#values[name] = value;
        this.#definitions.push({
          kind: Kind.VARIABLE_DEFINITION,
          variable,
          type: parseType(type, { noLocation: true }),
        });
      }
      return argumentNode(argument, variable);
    });
  }

  document(roots: readonly FieldNode[]): Query {
    const text = print({
      kind: Kind.OPERATION_DEFINITION,
      operation: OperationTypeNode.QUERY,
      name: nameNode("MetaMaps"),
      variableDefinitions: this.#definitions,
      selectionSet: setOf(roots),
    });
    return { language: "graphql", text, params: this.#values };
  }
}

function fieldNode(
  name: string,
  selections: readonly SelectionNode[] = [],
  args: readonly ArgumentNode[] = [],
  alias = name,
): FieldNode {
  return {
    kind: Kind.FIELD,
    name: nameNode(name),
    arguments: args,
    ...(alias !== name && { alias: nameNode(alias) }),
    ...(selections.length > 0 && { selectionSet: setOf(selections) }),
  };
}

function argumentNode(name: string, value: ValueNode): ArgumentNode {
  return { kind: Kind.ARGUMENT, name: nameNode(name), value };
}

/** A figure's arguments are the schema's own words, never a user's: a text among them names an enum's value. */
function literal(value: Value): ValueNode {
  if (Array.isArray(value)) return { kind: Kind.LIST, values: value.map(literal) };
  return typeof value === "string"
    ? { kind: Kind.ENUM, value }
    : (astFromValueUntyped(value) ?? { kind: Kind.NULL });
}

function fragment(type: string, selections: readonly SelectionNode[]): SelectionNode {
  return {
    kind: Kind.INLINE_FRAGMENT,
    typeCondition: { kind: Kind.NAMED_TYPE, name: nameNode(type) },
    selectionSet: setOf(selections),
  };
}

function under(path: readonly string[], selections: readonly SelectionNode[]): readonly SelectionNode[] {
  return path.reduceRight((inner, name) => [fieldNode(name, inner)], selections);
}

function merged(paths: readonly (readonly string[])[]): FieldNode[] {
  const heads = new Set(paths.flatMap((path) => path.slice(0, 1)));
  return [...heads].map((head) =>
    fieldNode(head, merged(paths.filter(([first]) => first === head).map((path) => path.slice(1)))),
  );
}
