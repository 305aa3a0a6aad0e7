import type { Field, Schema, Table } from "@metamaps/core";
import type { GraphQLSchema } from "graphql";
import type { Convention } from "../conventions/convention.ts";
import { asNative, TYPE_FIELD } from "../notes.ts";
import { doubtsAbout } from "./doubts.ts";
import { type Draft, draftsOf } from "./drafts.ts";
import { columnOf } from "./fields.ts";
import { functionsIn, mappingsIn } from "./metadata.ts";
import { relate } from "./relations.ts";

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
  const drafts = draftsOf(schema, conventions, functionsIn(metadata));
  const relations = relate(drafts, mappingsIn(metadata, drafts));
  const followed = new Set(relations.flatMap(({ from, to, via }) => (via === undefined ? [] : [from, to])));
  const doubts = doubtsAbout(drafts);
  const tables = [...drafts.values()].map((draft) => ({
    ...tableOf(draft, followed.has(draft.name)),
    ...(doubts.has(draft) && { warnings: doubts.get(draft) }),
  }));
  return { tables, relations };
}

function tableOf(
  { name, type, aliases, columns, root, key, uniques, lookup, follows, paths }: Draft,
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
    served: true,
    ...(aliases.length > 0 && { aliases: [...aliases] }),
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
      type,
      root: root?.listing,
      lookup,
      ...(Object.keys(follows).length > 0 && { follows }),
      ...(root?.listing.convention && { paths }),
    }),
  };
}
