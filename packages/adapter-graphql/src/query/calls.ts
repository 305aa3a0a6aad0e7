import type { Key, Predicate, Support, Table, Value } from "@metamaps/core";
import { valueText } from "@metamaps/core/values";
import { type Arguments, fieldNotes, fieldOf, type Listing, notesOf } from "../notes.ts";
import { canHold, comparesLikeCore, toInput } from "./inputs.ts";

// Many servers can pick rows only by one value of a field. A list of keys then becomes one aliased field for each.

/** Where pages are longer than a request's aliases, past this many keys the whole list likely takes fewer requests. */
const MOST_KEYS_ASKED_FOR = 400;

/** The values that one use of a listing asks for, by the table's field. */
export type Picks = Readonly<Record<string, Value>>;

/** A test that some fields have one of these values. */
export interface Choices {
  readonly fields: readonly string[];
  readonly keys: readonly Key[];
  readonly isStandIn?: boolean;
}

export function requiredFields(table: Table): readonly string[] {
  return table.access?.kind === "arguments" ? table.access.fields : [];
}

export function supportOfEquals(predicate: Predicate, table: Table, hasShortPages = false): Support {
  const { root, lookup, batch, inverses = {} } = notesOf(table);
  const required = requiredFields(table);
  const takes = (listing: Listing | undefined, name: string): boolean =>
    Object.hasOwn(listing?.equals ?? {}, name) &&
    (required.includes(name) || comparesLikeCore(fieldOf(table, name)));
  const isKey = (names: readonly string[]): boolean =>
    required.length === 0 &&
    names.length === table.key?.length &&
    names.every((name) => takes(lookup ?? batch, name));
  const hasInverse = (names: readonly string[]): boolean =>
    required.length === 0 && Object.hasOwn(inverses, names.join());
  switch (predicate.op) {
    case "null":
      return root?.isExact && takes(root, predicate.field) ? "exact" : "none";
    case "eq": {
      const field = fieldOf(table, predicate.field);
      if (!takes(root, predicate.field))
        return isKey([predicate.field]) || hasInverse([predicate.field]) ? "superset" : "none";
      // A text field may be PostgreSQL's citext, which the schema does not tell.
      return root?.isExact && field?.nativeType !== "String" && canHold(field, predicate.value)
        ? "exact"
        : "superset";
    }
    case "in": {
      const { fields, values } = predicate;
      if (fields.some((name) => required.includes(name))) return "superset";
      const canAsk = fields.every((name) => takes(root, name)) || isKey(fields) || hasInverse(fields);
      return canAsk && (hasShortPages || values.length <= MOST_KEYS_ASKED_FOR) ? "superset" : "none";
    }
    default:
      return "none";
  }
}

/** Each set of values to ask a listing for. No row answers two of them. */
export function picksFor(table: Table, listing: Listing, tests: readonly Choices[]): Picks[] {
  let picks: Picks[] = [{}];
  for (const { fields, keys, isStandIn } of tests.toSorted((a, b) => a.keys.length - b.keys.length)) {
    const isNeeded = fields.some(
      (name) => requiredFields(table).includes(name) && !(name in (picks[0] ?? {})),
    );
    // One long list is enough to narrow by. Core tests the others.
    if (picks.length > 1 && keys.length > 1 && !isNeeded) continue;
    const chosen = keys
      .map((key) =>
        fields
          .map((name, i): [string, Value] => [name, key[i] ?? null])
          .filter(([name]) => Object.hasOwn(listing.equals ?? {}, name)),
      )
      .filter((pairs) =>
        pairs.every(([name, value]) => isStandIn || value === null || canHold(fieldOf(table, name), value)),
      );
    const combined = picks.flatMap((earlier) =>
      chosen
        .filter((pairs) =>
          pairs.every(
            ([name, value]) =>
              isStandIn ||
              !Object.hasOwn(earlier, name) ||
              valueText(earlier[name] ?? null) === valueText(value),
          ),
        )
        .map((pairs) => ({ ...Object.fromEntries(pairs), ...earlier })),
    );
    picks = [...new Map(combined.map((pick) => [JSON.stringify(pick), pick])).values()];
  }
  return picks;
}

export function argumentsFor(table: Table, listing: Listing, picks: Picks): Arguments {
  const args: Record<string, Value> = {};
  for (const [name, picked] of Object.entries(picks)) {
    const [argument = "", inner] = listing.equals?.[name] ?? [];
    const value = toInput(fieldOf(table, name), picked);
    args[argument] = inner === undefined ? value : { ...(args[argument] as Arguments), [inner]: value };
  }
  return args;
}

/** A server that matches loosely would give one row for several picks. */
export function answersPicks(
  table: Table,
  row: Readonly<Record<string, unknown>>,
  picks: Picks,
  encode: (name: string, raw: unknown) => Value,
): boolean {
  return Object.entries(picks).every(
    ([name, value]) =>
      fieldNotes(fieldOf(table, name)).made || valueText(encode(name, row[name])) === valueText(value),
  );
}

export function choicesOf(test: Predicate): Choices[] {
  if (test.op === "in")
    return [{ fields: test.fields, keys: test.values, isStandIn: test.from !== undefined }];
  if (test.op === "eq") return [{ fields: [test.field], keys: [[test.value]] }];
  return test.op === "null" ? [{ fields: [test.field], keys: [[null]] }] : [];
}
