import type { Capabilities, Measure, Predicate, Query, Step, Support, Table } from "@metamaps/core";
import { type Sorts, sortedParts, supportIn, WHOLE_LIST } from "@metamaps/http/internal";
import { relay } from "../conventions/relay.ts";
import { filterFor } from "../dialects/filter.ts";
import { dialectNotes } from "../dialects/notes.ts";
import { sortsByOneField } from "../dialects/sort.ts";
import { fieldOf, notesOf, totalOf } from "../notes.ts";
import { COUNT, measuresOf, type QueryBuilder } from "./builder.ts";
import { requiredFields, supportOfEquals } from "./calls.ts";
import { rowsDocument, tallyDocument } from "./document.ts";
import { sortsLikeCore } from "./inputs.ts";
import { MOST_BRANCHES } from "./starts.ts";

const MOST_VALUES = 2000;

/** What a server can take over. Without `pushDown`, that is only the arguments which it requires. */
export function capabilitiesOf(builder: QueryBuilder, pushDown: boolean): Capabilities {
  function measure(wanted: Measure, table: Table): boolean {
    const { root } = notesOf(table);
    if (!root || root.only || requiredFields(table).length > 0) return false;
    const isCount = wanted.op === "count" && wanted.field === undefined;
    return (
      builder.conventionOf(root)?.measures?.(wanted, table, root) ?? (isCount && totalOf(root) !== undefined)
    );
  }
  return {
    maxValues: MOST_VALUES,
    rowsPerRequest(table) {
      const { root } = notesOf(table);
      // A list with no pages comes whole in any case.
      return root?.convention && builder.pageSize(root) < WHOLE_LIST ? builder.pageSize(root) : undefined;
    },
    predicate: (predicate, table) =>
      pushDown || requiredFields(table).length > 0 ? supportOf(builder, predicate, table) : "none",
    order(field, table) {
      const sorts = sortsOf(builder, table);
      // The key only breaks ties, which the adapter can do itself among the rows that the server has sorted.
      const breaksTies =
        table.key?.includes(field) && table.fields.some(({ name }) => sorts(name, 0) !== "no");
      return pushDown && (sorts(field, 0) !== "no" || Boolean(breaksTies));
    },
    // Reading stops at the limit, so every listing can take one.
    limit: (table) => notesOf(table).root !== undefined,
    count: (table) => measure(COUNT, table),
    measure,
    compile: (step) => compile(builder, step),
  };
}

function supportOf(builder: QueryBuilder, predicate: Predicate, table: Table): Support {
  const { root } = notesOf(table);
  if (!root) return "none";
  if (builder.conventionFilters(root, table))
    return builder.conventionOf(root)?.supports?.(predicate, table, root) ?? "none";
  const own = requiredFields(table).length === 0 ? supportIn(filterFor(predicate, table)) : "none";
  const hasShortPages = root.convention !== undefined && builder.pageSize(root) <= MOST_BRANCHES;
  return own === "none" ? supportOfEquals(predicate, table, hasShortPages) : own;
}

export function sortsOf(builder: QueryBuilder, table: Table): Sorts {
  const { root } = notesOf(table);
  if (!root) return () => "no";
  const { sort } = dialectNotes(root);
  // A cursor cannot pass a null, wherever the order puts it.
  const takesNulls = root.convention !== relay.name && (!sort || sort.nullsLast);
  return (name, place) => {
    const field = fieldOf(table, name);
    const isAble = sort
      ? sort.fields.includes(name) && sortsLikeCore(field) && (place === 0 || !sortsByOneField(sort))
      : builder.conventionOf(root)?.sorts?.(name, table, root);
    if (!isAble) return "no";
    if (takesNulls || field?.nullable === false) return "yes";
    const isNull: Predicate = { op: "null", field: name };
    const canSplit = [isNull, { op: "not", of: isNull } as const].every(
      (test) => supportOf(builder, test, table) === "exact",
    );
    return canSplit ? "without nulls" : "no";
  };
}

/** The first request of a step. Later pages differ only in their variables. */
function compile(builder: QueryBuilder, whole: Step): Query {
  const [step = whole] = sortedParts(whole, sortsOf(builder, whole.table));
  const starts = builder.starts(step).slice(0, MOST_BRANCHES);
  const [first] = starts;
  if (!first)
    return { language: "graphql", text: "# No row can pass these tests, so nothing is sent.", params: {} };
  const measures = measuresOf(step);
  if (measures && first.isExact) return tallyDocument(builder.tally(first, step, measures));
  const branches = starts.map((start) => {
    const { listing, parent } = start;
    const hops = [
      ...(parent?.shared ?? parent?.hops ?? []),
      { listing, args: builder.firstPage(start, step) },
    ];
    return [
      JSON.stringify(hops.map(({ args }) => args)),
      builder.branch(hops, step, start, builder.asksTotalFirst(start, step)),
    ] as const;
  });
  return rowsDocument([...new Map(branches).values()]);
}
