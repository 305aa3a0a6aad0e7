import type { Field } from "@metamaps/core";
import { fold, namesRowsOf } from "@metamaps/http/internal";
import { type GraphQLCompositeType, type GraphQLSchema, isAbstractType } from "graphql";
import type { Convention } from "../conventions/convention.ts";
import { evidenceOfTable } from "../conventions/hasura/functions.ts";
import { hasura } from "../conventions/hasura/index.ts";
import type { Listing, Path } from "../notes.ts";
import { Copies, tableNameOf } from "./copies.ts";
import { bestRoot, type Entry, entryOf, isList } from "./entries.ts";
import { columnsOf, fieldsOfType } from "./fields.ts";
import { type Keys, keysOf } from "./keys.ts";
import { rootFields } from "./roots.ts";

/** A table while its relations are being worked out. */
export interface Draft extends Keys {
  readonly name: string;
  /** Its type's name, which other drafts know it by. */
  readonly type: string;
  readonly aliases: readonly string[];
  readonly columns: Field[];
  readonly root: Entry | undefined;
  /** The other root fields that yield its rows. */
  readonly rivals: readonly Entry[];
  /** The steps from a root field that lead to it. */
  readonly depth: number;
  readonly links: readonly Entry[];
  readonly follows: Record<string, Listing>;
  readonly paths: Path[];
}

type RowType = GraphQLCompositeType;

/** A table for each type that queries can reach, by the type's name. `functions` are root fields that are no tables. */
export function draftsOf(
  schema: GraphQLSchema,
  conventions: readonly Convention[],
  functions: readonly string[],
): Map<string, Draft> {
  const everyRoot = [...rootFields(schema)]
    .flatMap(([field, { under }]) => entryOf(field, schema, conventions, under) ?? [])
    .map((entry) => {
      if (entry.listing.convention !== hasura.name) return entry;
      return {
        ...entry,
        evidence: functions.includes(fold(entry.field.name)) ? -1 : evidenceOfTable(entry.field, schema),
      };
    });
  const copies = new Copies(everyRoot);
  const links = new Map<RowType, Entry[]>();
  const linksOf = (type: RowType): Entry[] => {
    const known =
      links.get(type) ??
      fieldsOfType(type)
        .flatMap((field) => entryOf(field, schema, conventions) ?? [])
        .filter((entry) => entry.required.length === 0 && !isNode(entry))
        .map((entry) => copies.merged(entry));
    links.set(type, known);
    return known;
  };
  const byNodeId = everyRoot.find((entry) => isNode(entry) && !isList(entry));
  const roots = everyRoot.filter((entry) => !isNode(entry));
  const own = byRowType(roots);
  const best = bestRoots(roots, schema);

  // `me` gives one user, and posts lead to others. So `me` is a table of its own, and users are read through posts.
  const isLone = (root: Entry): boolean => !isList(root) && root.required.length === 0;
  const seeds = (entries: readonly Entry[], depth: number): [RowType, number][] =>
    entries.map(({ rowType }) => [rowType, depth]);
  const ledTo = depthsFrom(
    seeds(
      [...best.values()].filter((root) => !isLone(root)),
      0,
    ),
    linksOf,
  );
  const apart = [...best.values()].filter((root) => isLone(root) && ledTo.has(root.rowType));
  for (const { rowType } of apart) best.delete(rowType);
  const beyondApart = apart.flatMap(({ rowType }) => linksOf(rowType));
  const depths = depthsFrom([...seeds([...best.values()], 0), ...seeds(beyondApart, 1)], linksOf);

  const drafts = new Map<string, Draft>();
  function add(id: string, type: RowType, root: Entry | undefined, depth: number): void {
    const name =
      id === type.name ? tableNameOf(type, (short) => depths.has(schema.getType(short) as RowType)) : id;
    const all = columnsOf(type, schema);
    const keys = keysOf(type, name, all, own.get(type) ?? [], byNodeId, schema);
    // PostGraphile's `nodeId` only spells the key again.
    const columns = all.filter((column) => !(column.name === "nodeId" && root?.declaresKeys && keys.key));
    const aliases = id === type.name ? [id, ...copies.namesOf(type)].filter((other) => other !== name) : [];
    const rivals = (own.get(type) ?? []).filter((other) => other !== root);
    drafts.set(id, {
      name,
      type: id,
      aliases,
      columns,
      root,
      rivals,
      depth,
      links: linksOf(type),
      follows: {},
      paths: [],
      ...keys,
    });
  }
  for (const [type, depth] of depths) add(type.name, type, best.get(type), depth);
  for (const root of apart) {
    let { name } = root.field;
    while (drafts.has(name)) name += "_";
    add(name, root.rowType, root, 0);
  }
  return drafts;
}

function isNode({ rowType }: Entry): boolean {
  return rowType.name === "Node" && isAbstractType(rowType);
}

/** The root field to read each type by. A list of an interface or a union also lists each of its members. */
function bestRoots(roots: readonly Entry[], schema: GraphQLSchema): Map<RowType, Entry> {
  const namedAsWhole = new Set(
    roots.filter(({ field, rowType }) => namesRowsOf(field.name, rowType.name)).map(({ field }) => field),
  );
  const ofMembers = roots.flatMap((entry) =>
    isAbstractType(entry.rowType) && isList(entry)
      ? schema
          .getPossibleTypes(entry.rowType)
          .map((member) => ({ ...entry, rowType: member, listing: { ...entry.listing, only: member.name } }))
      : [],
  );
  const best = new Map<RowType, Entry>();
  for (const [type, all] of byRowType([...roots, ...ofMembers])) {
    const own = all.filter(({ listing }) => !listing.only);
    const hasOwnList = own.some((entry) => isList(entry) && entry.required.length === 0);
    // Beside a root field of the type's own, only a list that is named as the whole interface or union counts.
    const counts = ({ listing, field, required }: Entry): boolean =>
      !listing.only || own.length === 0 || (!hasOwnList && required.length === 0 && namedAsWhole.has(field));
    best.set(
      type,
      bestRoot(
        all.filter(counts),
        tableNameOf(type, () => false),
      ) as Entry,
    );
  }
  return best;
}

/** Each type that the links lead to, with the fewest steps to it. The seeds come nearest first. */
function depthsFrom(
  seeds: readonly (readonly [RowType, number])[],
  linksOf: (type: RowType) => readonly Entry[],
): Map<RowType, number> {
  const depths = new Map<RowType, number>();
  for (const [type, depth] of seeds) if (!depths.has(type)) depths.set(type, depth);
  for (const [type, depth] of depths)
    for (const { rowType } of linksOf(type)) if (!depths.has(rowType)) depths.set(rowType, depth + 1);
  return depths;
}

function byRowType(entries: readonly Entry[]): Map<RowType, Entry[]> {
  const groups = new Map<RowType, Entry[]>();
  for (const entry of entries) groups.set(entry.rowType, [...(groups.get(entry.rowType) ?? []), entry]);
  return groups;
}
