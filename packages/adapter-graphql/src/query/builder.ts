import {
  type Capabilities,
  type Measure,
  MetaMapsError,
  type Query,
  type Step,
  type Table,
} from "@metamaps/core";
import type { Convention, ListingPage, Tally } from "../conventions/convention.ts";
import { type Arguments, type Listing, notesOf } from "../notes.ts";
import { argumentsFor, callsFor, type Picks, requiredFields, supportOfEquals } from "./calls.ts";
import { type Branch, type Hop, rowsDocument, selectFields, tallyDocument } from "./document.ts";

/** Root fields in one document. */
export const MOST_BRANCHES = 100;
const MOST_VALUES = 2000;
const COUNT: Measure = { as: "count", op: "count" };

/** One use of a root listing. */
export interface Start {
  readonly listing: Listing;
  readonly picks: Picks;
}

/** Undefined for a step that wants rows. */
export function measuresOf(step: Step): readonly Measure[] | undefined {
  return step.count ? [COUNT] : step.aggregate?.measures;
}

/** Turns steps into documents, by the conventions that the catalog names. It does no I/O. */
export class QueryBuilder {
  readonly conventions: readonly Convention[];
  readonly #pageSize: number | undefined;

  constructor(conventions: readonly Convention[], pageSize: number | undefined) {
    this.conventions = conventions;
    this.#pageSize = pageSize;
  }

  get capabilities(): Capabilities {
    const ask = <T>(table: Table, question: (convention: Convention, root: Listing) => T): T | undefined => {
      const { root } = notesOf(table);
      const convention = root && this.#conventionOf(root);
      return root && convention && question(convention, root);
    };
    const measure = (wanted: Measure, table: Table): boolean =>
      requiredFields(table).length === 0 &&
      !notesOf(table).root?.only &&
      Boolean(ask(table, (convention, root) => convention.measures?.(wanted, table, root)));
    return {
      maxValues: MOST_VALUES,
      predicate: (predicate, table) => {
        const isArgument = requiredFields(table).length > 0;
        const own = isArgument
          ? undefined
          : ask(table, (convention, root) => convention.supports?.(predicate, table, root));
        return own ?? supportOfEquals(predicate, table);
      },
      order: (field, table) =>
        Boolean(ask(table, (convention, root) => convention.sorts?.(field, table, root))),
      // Reading stops at the limit, so every listing can take one.
      limit: (table) => notesOf(table).root !== undefined,
      count: (table) => measure(COUNT, table),
      measure,
      compile: (step) => this.#compile(step),
    };
  }

  #conventionOf({ convention: name }: Listing): Convention | undefined {
    const convention = this.conventions.find((candidate) => candidate.name === name);
    if (convention || name === undefined) return convention;
    throw new MetaMapsError(
      "invalid-catalog",
      `The catalog was read with a convention, "${name}", that is not given.`,
      {
        hint: "Pass it in `conventions`.",
      },
    );
  }

  starts(step: Step): Start[] {
    const { root } = notesOf(step.table);
    if (root && this.#hasFilters(root, step.table)) return [{ listing: root, picks: {} }];
    const calls = callsFor(step);
    return calls?.picks.map((picks) => ({ listing: calls.listing, picks })) ?? [];
  }

  pageSize(listing: Listing): number {
    return this.#pageSize ?? this.#conventionOf(listing)?.pageSize(listing) ?? 1;
  }

  firstPage({ listing, picks }: Start, step: Step, size = this.pageSize(listing)): Arguments {
    const convention = this.#conventionOf(listing);
    // Only where the pages go on from any size is it safe to ask for just a few rows.
    const rows = convention?.sorts ? Math.min(size, step.limit ?? size) : size;
    return {
      ...argumentsFor(step.table, listing, picks),
      ...convention?.first(listing, this.#ownPart(listing, step), rows),
    };
  }

  nextPage(listing: Listing, page: ListingPage, step: Step): ReturnType<Convention["next"]> {
    return this.#conventionOf(listing)?.next(listing, page, this.#ownPart(listing, step));
  }

  /** The key is always selected, since paging and following both need it. */
  branch(hops: readonly Hop[], { table, fields }: Step, picks: Picks = {}, parent?: Table): Branch {
    const { listing } = hops.at(-1) as Hop;
    return {
      hops,
      parent: parent && selectFields(parent, parent.key ?? []),
      row: selectFields(table, [...(table.key ?? []), ...fields, ...Object.keys(picks)]),
      paging: this.#conventionOf(listing)?.pagingFields?.(listing) ?? [],
    };
  }

  /** Undefined for a step that wants rows, or whose tests contradict each other. */
  tally(step: Step): Tally | undefined {
    const measures = measuresOf(step);
    const [start] = measures ? this.starts(step) : [];
    if (!measures || !start) return undefined;
    const { listing, picks } = start;
    const tally = this.#conventionOf(listing)?.tally?.(listing, step, measures);
    return tally && { ...tally, args: { ...argumentsFor(step.table, listing, picks), ...tally.args } };
  }

  #hasFilters(listing: Listing, table: Table): boolean {
    return this.#conventionOf(listing)?.supports !== undefined && requiredFields(table).length === 0;
  }

  /** Where the tests go as arguments, the convention must not apply them too. */
  #ownPart(listing: Listing, step: Step): Step {
    return this.#hasFilters(listing, step.table) ? step : { ...step, where: undefined };
  }

  /** The first request of a step. Later pages differ only in their variables. */
  #compile(step: Step): Query {
    const tally = this.tally(step);
    if (tally) return tallyDocument(tally);
    const starts = this.starts(step).slice(0, MOST_BRANCHES);
    if (starts.length === 0)
      return { language: "graphql", text: "# No row can pass these tests, so nothing is sent.", params: {} };
    return rowsDocument(
      starts.map((start) =>
        this.branch([{ listing: start.listing, args: this.firstPage(start, step) }], step, start.picks),
      ),
    );
  }
}
