import type { Field, Schema, Table } from "@metamaps/core";
import { namesRowsOf } from "@metamaps/http/internal";
import { type GraphQLCompositeType, type GraphQLSchema, isAbstractType } from "graphql";
import type { Convention } from "../conventions/convention.ts";
import { asNative, type Listing, type Path, TYPE_FIELD } from "../notes.ts";
import { bestRoot, type Entry, entryOf, isList } from "./entries.ts";
import { columnOf, columnsOf, fieldsOfType } from "./fields.ts";
import { type Keys, keysOf } from "./keys.ts";
import { mappingsIn } from "./metadata.ts";
import { relate } from "./relations.ts";

/** A table while its relations are being worked out. */
export interface Draft extends Keys {
  readonly name: string;
  readonly columns: Field[];
  readonly root: Entry | undefined;
  /** The steps from a root field that lead to it. */
  readonly depth: number;
  readonly links: readonly Entry[];
  readonly follows: Record<string, Listing>;
  readonly paths: Path[];
}

const DIGEST: Field = {
  name: "_key",
  type: "text",
  nullable: false,
  bulky: true,
  native: { made: "digest" },
};

/** The types that queries can reach become tables, and the fields between them relations. */
export function catalogOf(
  schema: GraphQLSchema,
  conventions: readonly Convention[],
  metadata: unknown,
): Schema {
  const entriesOf = (type: GraphQLCompositeType): Entry[] =>
    fieldsOfType(type).flatMap((field) => entryOf(field, schema, conventions) ?? []);
  const isNode = ({ rowType }: Entry): boolean => rowType.name === "Node" && isAbstractType(rowType);
  const everyRoot = entriesOf(schema.getQueryType() as GraphQLCompositeType);
  const byNodeId = everyRoot.find((entry) => isNode(entry) && !isList(entry));
  const roots = everyRoot.filter((entry) => !isNode(entry));
  // A list of an interface or a union also lists each member that has no list of its own.
  const ofMembers = roots.flatMap((entry) =>
    isAbstractType(entry.rowType) && isList(entry)
      ? schema
          .getPossibleTypes(entry.rowType)
          .map((member) => ({ ...entry, rowType: member, listing: { ...entry.listing, only: member.name } }))
      : [],
  );

  const depths = new Map<GraphQLCompositeType, number>(
    [...roots, ...ofMembers].map(({ rowType }) => [rowType, 0]),
  );
  const rootsByType = new Map<GraphQLCompositeType, Entry[]>();
  for (const root of roots) rootsByType.set(root.rowType, [...(rootsByType.get(root.rowType) ?? []), root]);
  const drafts = new Map<string, Draft>();
  for (const [type, depth] of depths) {
    const links = entriesOf(type).filter((entry) => entry.required.length === 0 && !isNode(entry));
    for (const { rowType } of links) if (!depths.has(rowType)) depths.set(rowType, depth + 1);
    const own = rootsByType.get(type) ?? [];
    // Beside a root field of the type's own, only a list that is named as the whole interface or union counts.
    const isWhole = ({ field, required }: Entry): boolean =>
      required.length === 0 &&
      roots.some((entry) => entry.field === field && namesRowsOf(field.name, entry.rowType.name));
    const inherited = ofMembers.filter(
      (entry) => entry.rowType === type && (own.length === 0 || isWhole(entry)),
    );
    const root = bestRoot(
      own.some((entry) => isList(entry) && entry.required.length === 0) ? own : [...own, ...inherited],
      type.name,
    );
    const columns = columnsOf(type, schema);
    const keys = keysOf(type, columns, own, byNodeId, schema);
    // PostGraphile's `nodeId` only spells the key again.
    const kept = columns.filter(({ name }) => !(name === "nodeId" && root?.declaresKeys && keys.key));
    drafts.set(type.name, {
      name: type.name,
      columns: kept,
      root,
      depth,
      links,
      follows: {},
      paths: [],
      ...keys,
    });
  }

  const relations = relate(drafts, mappingsIn(metadata, drafts));
  const followed = new Set(relations.flatMap(({ from, to, via }) => (via === undefined ? [] : [from, to])));
  return { tables: [...drafts.values()].map((draft) => tableOf(draft, followed.has(draft.name))), relations };
}

function tableOf(
  { name, columns, root, key, uniques, lookup, follows, paths }: Draft,
  needsKey: boolean,
): Table {
  const required = root?.required ?? [];
  const asked = required.filter((argument) => !columns.some((column) => column.name === argument.name));
  const isDigested = needsKey && !key;
  const access: Table["access"] = root
    ? { kind: "arguments", fields: required.map((argument) => argument.name) }
    : { kind: "parent" };
  return {
    name,
    ...((key || isDigested) && { key: key ?? [DIGEST.name] }),
    ...(uniques.length > 0 && { uniques }),
    ...((!root || required.length > 0) && { access }),
    ...(columns[0]?.name === TYPE_FIELD && { typeField: columns[0].name }),
    fields: [
      ...columns,
      ...asked.map((argument) => ({
        ...columnOf(argument.name, argument.type, { made: "argument" }),
        nullable: true,
      })),
      ...(isDigested ? [DIGEST] : []),
    ],
    native: asNative({
      type: name,
      root: root?.listing,
      lookup,
      ...(Object.keys(follows).length > 0 && { follows }),
      ...(root?.listing.convention && { paths }),
    }),
  };
}
