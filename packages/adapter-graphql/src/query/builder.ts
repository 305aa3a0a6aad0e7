import { type Measure, MetaMapsError, type Step, type Table, type Value } from "@metamaps/core";
import { recheckOf, valueAt } from "@metamaps/http/internal";
import type { Convention, ListingPage } from "../conventions/convention.ts";
import type { Template } from "../dialects/dialect.ts";
import { afterKey } from "../dialects/filter.ts";
import { dialectNotes } from "../dialects/notes.ts";
import { sortArguments } from "../dialects/sort.ts";
import { type Arguments, type Listing, notesOf, totalOf } from "../notes.ts";
import { mergeArguments } from "./arguments.ts";
import { argumentsFor, requiredFields } from "./calls.ts";
import { type Branch, type Hop, type PlacedTally, selectFields } from "./document.ts";
import { type Start, startsOf } from "./starts.ts";

export const COUNT: Measure = { as: "count", op: "count" };

/** Undefined for a step that wants rows. */
export function measuresOf(step: Step): readonly Measure[] | undefined {
  return step.count ? [COUNT] : step.aggregate?.measures;
}

/** Turns steps into the parts of documents: a convention gives the paging, and a dialect the filter and order. */
export class QueryBuilder {
  readonly conventions: readonly Convention[];
  readonly #pageSize: number | undefined;

  constructor(conventions: readonly Convention[], pageSize: number | undefined) {
    this.conventions = conventions;
    this.#pageSize = pageSize;
  }

  conventionOf({ convention: name }: Listing): Convention | undefined {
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

  /** Whether the listing's convention has a filter language of its own. */
  conventionFilters(listing: Listing, table: Table): boolean {
    return this.conventionOf(listing)?.supports !== undefined && requiredFields(table).length === 0;
  }

  starts(step: Step): Start[] {
    const { root } = notesOf(step.table);
    return root && this.conventionFilters(root, step.table)
      ? [{ listing: root, picks: {}, isExact: true }]
      : startsOf(step);
  }

  pageSize(listing: Listing): number {
    return this.#pageSize ?? this.conventionOf(listing)?.pageSize(listing) ?? 1;
  }

  firstPage({ listing, picks, args, isExact }: Start, step: Step, size = this.pageSize(listing)): Arguments {
    const convention = this.conventionOf(listing);
    const { sort } = dialectNotes(listing);
    // Only where the pages go on from any size is it safe to ask for just a few rows.
    const mayBeFew = isExact && (convention?.sorts ?? convention?.resize?.(listing, {}, size)) !== undefined;
    const paging = convention?.first(
      listing,
      this.#ownPart(listing, step),
      mayBeFew ? Math.min(size, step.limit ?? size) : size,
    );
    const order = sort && sortArguments(sort, step.table, step.orderBy ?? []);
    return mergeArguments(argumentsFor(step.table, listing, picks), args, paging, order);
  }

  nextPage({ listing, picks, args }: Start, page: ListingPage, step: Step): ReturnType<Convention["next"]> {
    const next = this.conventionOf(listing)?.next(listing, page, this.#ownPart(listing, step));
    const { filter, sort } = dialectNotes(listing);
    const [key = ""] = step.table.key ?? [];
    const maySeek =
      typeof next === "object" &&
      sort?.fields.includes(key) &&
      !step.orderBy?.length &&
      Object.keys(picks).length === 0;
    const last = valueAt(page.rows.at(-1), [key]) as Value | undefined;
    // Going on from the last key costs the database no more for a late page than for the first.
    const after =
      maySeek &&
      filter &&
      last !== undefined &&
      afterKey(step.table, args?.[filter.argument] as Template, last);
    return after ? { ...page.asked, [filter.argument]: after } : next;
  }

  resized(listing: Listing, args: Arguments, size: number): Arguments {
    return this.conventionOf(listing)?.resize?.(listing, args, size) ?? args;
  }

  /** The key is always selected, since paging and following both need it, and so is what the rows are tested by. */
  branch(hops: readonly Hop[], step: Step, start: Start, asksTotal: boolean): Branch {
    const { table, fields, where, orderBy = [] } = step;
    const { listing, picks, parent } = start;
    const total = asksTotal ? totalOf(listing) : undefined;
    const checked = [
      ...Object.keys(picks),
      ...recheckOf(table, where).fields,
      ...orderBy.map(({ field }) => field),
    ];
    return {
      hops,
      parent: parent && selectFields(parent.table, parent.table.key ?? []),
      row: selectFields(table, [...(table.key ?? []), ...fields, ...checked]),
      paging: [
        ...(this.conventionOf(listing)?.pagingFields?.(listing) ?? []),
        ...(total && !total.beside ? [total.path] : []),
      ],
      total: total?.beside && this.#count(start, step, [COUNT]),
    };
  }

  /** Counting may cost far more than a few rows do, so a step for a few asks for the total only if it needs it. */
  asksTotalFirst({ listing }: Start, { limit }: Step): boolean {
    return totalOf(listing) !== undefined && (limit === undefined || limit > this.pageSize(listing));
  }

  tally(start: Start, step: Step, measures: readonly Measure[]): PlacedTally {
    const { listing, picks, args } = start;
    const tally = this.conventionOf(listing)?.tally?.(listing, step, measures);
    if (!tally) return this.#count(start, step, measures);
    return {
      ...tally,
      under: listing.under,
      args: mergeArguments(argumentsFor(step.table, listing, picks), args, tally.args),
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

  /** Where the tests go as arguments, the convention must not apply them too. */
  #ownPart(listing: Listing, step: Step): Step {
    return this.conventionFilters(listing, step.table) ? step : { ...step, where: undefined };
  }
}
