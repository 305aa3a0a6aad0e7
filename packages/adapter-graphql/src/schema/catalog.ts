import type { Field, Schema, Table } from "@metamaps/core";
import { dialectNotes, operatorsOf } from "../dialects/notes.ts";
import { asNative, type Listing, TYPE_FIELD } from "../notes.ts";
import { withDialect } from "./apply-dialect.ts";
import { doubtsAbout } from "./doubts.ts";
import { type Draft, draftsOf } from "./drafts.ts";
import type { Entry, Survey } from "./entries.ts";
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
export function catalogOf(survey: Survey, metadata: unknown): Schema {
  const drafts = draftsOf(survey, functionsIn(metadata));
  const relations = relate(drafts, mappingsIn(metadata, drafts));
  const followed = new Set(relations.flatMap(({ from, to, via }) => (via === undefined ? [] : [from, to])));
  const doubts = doubtsAbout(drafts);
  const listingOf = (entry: Entry, rows = drafts.get(entry.rowType.name) as Draft): Listing =>
    withDialect(entry, rows, drafts, survey.schema);
  const tables = [...drafts.values()].map((draft) => ({
    ...tableOf(draft, followed.has(draft.name)),
    ...(doubts.has(draft) && { warnings: doubts.get(draft) }),
    native: notesFor(draft, listingOf),
  }));
  return { tables, relations };
}

function tableOf(
  { name, description, aliases, columns, root, key, uniques }: Draft,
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
    ...(description && { description }),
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
  };
}

function notesFor(draft: Draft, listingOf: (entry: Entry, rows?: Draft) => Listing): Table["native"] {
  const { type, lookup, batch, paths } = draft;
  const root = draft.root && listingOf(draft.root, draft);
  const nested = (entry: Entry): Listing => {
    const { equals: _unused, ...listing } = listingOf(entry);
    return listing;
  };
  const follows = Object.entries(draft.follows).map(([name, entry]) => [name, nested(entry)]);
  const filter = root && dialectNotes(root).filter;
  const inverses = Object.entries(draft.inverses)
    .filter(([field]) => !root?.equals?.[field] && !(filter && operatorsOf(filter, field).in))
    .map(([field, { owner, entry }]) => [field, { parent: keyTable(owner), listing: nested(entry) }]);
  return asNative({
    type,
    root,
    lookup,
    batch,
    ...(follows.length > 0 && { follows: Object.fromEntries(follows) }),
    ...(inverses.length > 0 && { inverses: Object.fromEntries(inverses) }),
    ...(root?.convention && { paths }),
  });
}

/** As much of a table as it takes to find its rows by key. */
function keyTable({ name, type, key = [], columns, lookup, batch }: Draft): Table {
  return {
    name,
    key,
    fields: columns.filter((column) => key.includes(column.name)),
    native: asNative({ type, lookup, batch }),
  };
}
