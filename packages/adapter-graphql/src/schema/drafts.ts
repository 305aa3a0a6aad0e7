import type { Field } from "@metamaps/core";
import { fold, namesRowsOf } from "@metamaps/http/internal";
import { type GraphQLCompositeType, type GraphQLSchema, isAbstractType } from "graphql";
import { evidenceOfTable } from "../conventions/hasura/functions.ts";
import { hasura } from "../conventions/hasura/index.ts";
import type { Path } from "../notes.ts";
import { bestRoot, type Entry, entryOf, isList, type Survey } from "./entries.ts";
import { describedBy } from "./fields.ts";
import { type Keys, keysOf } from "./keys.ts";
import { refined } from "./refine.ts";
import { rootFields } from "./roots.ts";
import { isNode, RowTypes } from "./row-types.ts";

/** A table while its relations are being worked out. */
export interface Draft extends Keys {
  readonly name: string;
  /** Its type's name, which other drafts know it by. */
  readonly type: string;
  readonly description?: string | undefined;
  readonly aliases: readonly string[];
  readonly columns: Field[];
  readonly root: Entry | undefined;
  /** The other root fields that yield its rows. */
  readonly rivals: readonly Entry[];
  /** The steps from a root field that lead to it. */
  readonly depth: number;
  readonly links: readonly Entry[];
  /** The fields that relations follow. */
  readonly follows: Record<string, Entry>;
  /** By a field that refers to another table, that table's list of these rows. */
  readonly inverses: Record<string, { readonly owner: Draft; readonly entry: Entry }>;
  readonly paths: Path[];
}

type RowType = GraphQLCompositeType;

/** A table for each type that queries can reach, by the type's name. `functions` are root fields that are no tables. */
export function draftsOf(survey: Survey, functions: readonly string[]): Map<string, Draft> {
  const { schema } = survey;
  const everyRoot = [...rootFields(schema)]
    .flatMap(([field, { under }]) => entryOf(field, survey, under) ?? [])
    .map((entry) => {
      if (entry.listing.convention !== hasura.name) return entry;
      return {
        ...entry,
        evidence: functions.includes(fold(entry.field.name)) ? -1 : evidenceOfTable(entry.field, schema),
      };
    });
  const types = new RowTypes(survey, everyRoot);
  const linksOf = (type: RowType): Entry[] => types.linksOf(type);
  const byNodeId = everyRoot.filter(isNode);
  const roots = everyRoot.filter((entry) => !isNode(entry) && !types.is("helpers", entry.rowType));
  const own = byRowType(roots);
  const best = bestRoots(roots, schema, types);
  const wanted = (): Entry[] => [...best.values()].filter(({ rowType }) => !types.is("system", rowType));

  // `me` gives one user, and posts lead to others. So `me` is a table of its own, and users are read through posts.
  const isLone = (root: Entry): boolean => !isList(root) && root.required.length === 0;
  const seeds = (entries: readonly Entry[], depth: number): [RowType, number][] =>
    entries.map(({ rowType }) => [rowType, depth]);
  const ledTo = depthsFrom(
    seeds(
      wanted().filter((root) => !isLone(root)),
      0,
    ),
    linksOf,
  );
  const apart = [...best.values()].filter((root) => isLone(root) && ledTo.has(root.rowType));
  for (const { rowType } of apart) best.delete(rowType);
  const beyondApart = apart.flatMap(({ rowType }) => linksOf(rowType));
  const depths = depthsFrom([...seeds(wanted(), 0), ...seeds(beyondApart, 1)], linksOf);

  const drafts = new Map<string, Draft>();
  function add(id: string, type: RowType, root: Entry | undefined, depth: number): void {
    const name = id === type.name ? types.nameOf(type) : id;
    const all = types.columnsOf(type).map((column) => refined(column, root, schema));
    const keys = keysOf(type, name, all, own.get(type) ?? [], byNodeId, schema);
    // A global id only spells the key again.
    const isSpare = (column: Field): boolean =>
      Boolean(keys.key && !keys.key.includes(column.name) && column.nativeType === "ID");
    const columns = all
      .filter((column) => !(column.name === "nodeId" && root?.declaresKeys && keys.key))
      .map((column) =>
        isSpare(column) && /^(id|nodeId)$/.test(column.name) ? { ...column, bulky: true } : column,
      );
    const aliases = id === type.name ? types.aliasesOf(type) : [];
    const rivals = (own.get(type) ?? []).filter((other) => other !== root);
    drafts.set(id, {
      name,
      type: id,
      ...describedBy(type),
      aliases,
      columns,
      root,
      rivals,
      depth,
      links: linksOf(type),
      follows: {},
      inverses: {},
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

/** The root field to read each type by. A list of an interface or a union also lists each of its members. */
function bestRoots(roots: readonly Entry[], schema: GraphQLSchema, types: RowTypes): Map<RowType, Entry> {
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
    best.set(type, bestRoot(all.filter(counts), types.nameOf(type)) as Entry);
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
