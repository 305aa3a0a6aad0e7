import {
  type Capabilities,
  type Measure,
  MetaMapsError,
  type Query,
  type Step,
  type Table,
} from "@metamaps/core";
import type { Convention, ListingPage } from "../conventions/convention.ts";
import { type Arguments, type Listing, notesOf, totalOf } from "../notes.ts";
import { mergeArguments } from "./arguments.ts";
import { argumentsFor, callsFor, type Picks, requiredFields, supportOfEquals } from "./calls.ts";
import {
  type Branch,
  type Hop,
  type PlacedTally,
  rowsDocument,
  selectFields,
  tallyDocument,
} from "./document.ts";

/** Root fields in one document. */
export const MOST_BRANCHES = 100;
const MOST_VALUES = 2000;
const COUNT: Measure = { as: "count", op: "count" };

const isCount = ({ op, field }: Measure): boolean => op === "count" && field === undefined;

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
      Boolean(
        ask(
          table,
          (convention, root) =>
            convention.measures?.(wanted, table, root) ?? (isCount(wanted) && totalOf(root)),
        ),
      );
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
    return mergeArguments(
      argumentsFor(step.table, listing, picks),
      convention?.first(listing, this.#ownPart(listing, step), rows),
    );
  }

  nextPage(listing: Listing, page: ListingPage, step: Step): ReturnType<Convention["next"]> {
    return this.#conventionOf(listing)?.next(listing, page, this.#ownPart(listing, step));
  }

  /** The key is always selected, since paging and following both need it. */
  branch(hops: readonly Hop[], step: Step, start: Start, asksTotal: boolean, parent?: Table): Branch {
    const { table, fields } = step;
    const { listing, picks } = start;
    const total = asksTotal ? totalOf(listing) : undefined;
    return {
      hops,
      parent: parent && selectFields(parent, parent.key ?? []),
      row: selectFields(table, [...(table.key ?? []), ...fields, ...Object.keys(picks)]),
      paging: [
        ...(this.#conventionOf(listing)?.pagingFields?.(listing) ?? []),
        ...(total && !total.beside ? [total.path] : []),
      ],
      total: total?.beside && this.#count(start, step, [COUNT]),
    };
  }

  /** Counting may cost far more than a few rows do, so a step for a few asks for the total only if it needs it. */
  asksTotalFirst({ listing }: Start, { limit }: Step): boolean {
    return totalOf(listing) !== undefined && (limit === undefined || limit > this.pageSize(listing));
  }

  /** Undefined for a step that wants rows, or whose tests contradict each other. */
  tally(step: Step): PlacedTally | undefined {
    const measures = measuresOf(step);
    const [start] = measures ? this.starts(step) : [];
    if (!measures || !start) return undefined;
    const { listing, picks } = start;
    const tally = this.#conventionOf(listing)?.tally?.(listing, step, measures);
    if (!tally) return this.#count(start, step, measures);
    return {
      ...tally,
      under: listing.under,
      args: mergeArguments(argumentsFor(step.table, listing, picks), tally.args),
    };
  }

  #count(start: Start, step: Step, measures: readonly Measure[]): PlacedTally {
    const { field, under, types } = start.listing;
    const { beside, path = [] } = totalOf(start.listing) ?? {};
    const args = Object.entries(this.firstPage(start, { ...step, orderBy: undefined, limit: 1 }, 1));
    return {
      field: beside?.field ?? field,
      under,
      types,
      args: Object.fromEntries(args.filter(([name]) => beside?.takes.includes(name) ?? true)),
      figures: Object.fromEntries(measures.map(({ as }) => [as, { path }])),
    };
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
        this.branch(
          [{ listing: start.listing, args: this.firstPage(start, step) }],
          step,
          start,
          this.asksTotalFirst(start, step),
        ),
      ),
    );
  }
}
