import type { Key, Step, Table } from "@metamaps/core";
import { conjunctsOf, relatedTestsIn, supportIn } from "@metamaps/http/internal";
import { filterFor, filterNotes } from "../dialects/filter.ts";
import { type Arguments, fieldOf, type Listing, notesOf } from "../notes.ts";
import {
  argumentsFor,
  type Choices,
  choicesOf,
  type Picks,
  picksFor,
  requiredFields,
  supportOfEquals,
} from "./calls.ts";
import type { Hop } from "./document.ts";
import { canHold, toInput } from "./inputs.ts";

/** Root fields in one document, and keys in one batch. */
export const MOST_BRANCHES = 100;

/** The row whose field is listed, and the way to it. */
export interface Parent {
  readonly table: Table;
  readonly key: Key;
  readonly hops: readonly Hop[];
  /** A way that it shares with other rows, for the first page of each. */
  readonly shared?: readonly Hop[] | undefined;
  /** The way asks for the row by its key, so a row that does not come is not there. */
  readonly isLookUp: boolean;
}

/** One use of a listing. */
export interface Start {
  readonly listing: Listing;
  readonly picks: Picks;
  /** The filter, or a batch of keys. */
  readonly args?: Arguments;
  readonly parent?: Parent;
  /** The server is asked for just the step's rows. */
  readonly isExact?: boolean;
}

/** The cheapest way to a step's rows: by the dialect's filter, by key, from their parents, or by plain arguments. */
export function startsOf({ table, where }: Step): Start[] {
  const { root } = notesOf(table);
  if (!root) return [];
  const filter = requiredFields(table).length === 0 ? filterNotes(table) : undefined;
  const tests = conjunctsOf(where);
  const said = tests.filter((test) => filter && supportIn(filterFor(test, table)) !== "none");
  const rest = tests.filter((test) => !said.includes(test));
  const { value, isExact } =
    said.length > 0 ? filterFor({ op: "and", of: said }, table) : { value: true, isExact: true };
  if (value === false) return [];

  const choices = rest.flatMap(choicesOf).toSorted((a, b) => a.keys.length - b.keys.length);
  const mayLeaveRoot = requiredFields(table).length === 0 && said.flatMap(relatedTestsIn).length === 0;
  const open = choices.filter(({ fields }) => mayLeaveRoot && !fields.every((name) => root.equals?.[name]));
  return (
    byKey(table, open) ??
    byParents(table, open) ??
    picksFor(table, root, choices).map((picks) => ({
      listing: root,
      picks,
      ...(filter && value !== true && { args: { [filter.argument]: value } }),
      isExact: isExact && rest.every((test) => supportOfEquals(test, table) === "exact"),
    }))
  );
}

function byKey(table: Table, choices: readonly Choices[]): Start[] | undefined {
  const { lookup, batch } = notesOf(table);
  const finder = batch ?? lookup;
  const wanted = choices.find(
    ({ fields }) => fields.length === table.key?.length && fields.every((name) => finder?.equals?.[name]),
  );
  if (!finder || !wanted) return undefined;
  if (!batch) return picksFor(table, finder, [wanted]).map((picks) => ({ listing: finder, picks }));
  return batchesOf(table, batch, possibleKeys(table, wanted)).map(([hop]) => ({ ...hop, picks: {} }));
}

/** Rows that refer to a few others are in those rows' own lists. */
function byParents(table: Table, choices: readonly Choices[]): Start[] | undefined {
  const { inverses = {} } = notesOf(table);
  const wanted = choices.find(
    ({ fields, keys }) => Object.hasOwn(inverses, fields.join()) && !keys.flat().includes(null),
  );
  const inverse = wanted && inverses[wanted.fields.join()];
  const parents = inverse && lookUps(inverse.parent, wanted);
  return inverse && parents?.map((parent) => ({ listing: inverse.listing, picks: {}, parent }));
}

/** The way to each row by its key, where the server has a root field for that. */
export function lookUps(table: Table, wanted: Pick<Choices, "keys" | "isStandIn">): Parent[] | undefined {
  const { lookup, batch } = notesOf(table);
  const keys = possibleKeys(table, wanted);
  if (batch) {
    return batchesOf(table, batch, keys).flatMap(([hop, members]) =>
      members.map((key) => ({
        table,
        key,
        hops: batchesOf(table, batch, [key]).map(([own]) => own),
        shared: [hop],
        isLookUp: true,
      })),
    );
  }
  return (
    lookup &&
    keys.map((key) => {
      const picks = Object.fromEntries((table.key ?? []).map((name, i) => [name, key[i] ?? null]));
      return {
        table,
        key,
        hops: [{ listing: lookup, args: argumentsFor(table, lookup, picks) }],
        isLookUp: true,
      };
    })
  );
}

function possibleKeys(table: Table, { keys, isStandIn }: Pick<Choices, "keys" | "isStandIn">): Key[] {
  const fields = (table.key ?? []).map((name) => fieldOf(table, name));
  return keys.filter((key) => isStandIn || fields.every((field, i) => canHold(field, key[i] ?? null)));
}

function batchesOf(table: Table, listing: Listing, keys: readonly Key[]): [Hop, Key[]][] {
  const [[name, [argument = ""]]] = Object.entries(listing.equals ?? {}) as [[string, readonly string[]]];
  return Array.from({ length: Math.ceil(keys.length / MOST_BRANCHES) }, (_, i) => {
    const members = keys.slice(i * MOST_BRANCHES, (i + 1) * MOST_BRANCHES);
    const values = members.map(([value = null]) => toInput(fieldOf(table, name), value));
    return [{ listing, args: { [argument]: values } }, members];
  });
}
