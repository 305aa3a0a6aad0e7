import type { Capabilities, Query } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import { fieldsOfAggregate, groupRows, groupTable } from "../steps/aggregate.ts";
import { isDerived } from "../steps/derived.ts";
import { describeCut, describePredicate } from "../steps/describe.ts";
import { rowTest } from "../steps/evaluate.ts";
import { ALWAYS, and, conjuncts, isAlways, isNever, leavesOf, replaceRelated } from "../steps/predicate.ts";
import type { Aggregate, NestedStep, Predicate, Step } from "../steps/step.ts";
import { sizeOf } from "../values/size.ts";
import type { Row } from "../values/value.ts";
import { Allowance } from "./allowance.ts";
import { needsParent, requireArguments } from "./arguments.ts";
import { deriveInCore } from "./derive.ts";
import { type Division, divide, divideAggregate } from "./divide.ts";
import type { Fetching, RowPages } from "./fetching.ts";
import { finish } from "./finish.ts";
import { readThroughParents } from "./follow.ts";
import { namingScan, scanWarning } from "./forced-scan.ts";
import { joinInCore } from "./join.ts";
import { narrowed } from "./narrow.ts";
import type { Rehearsal } from "./rehearsal.ts";
import { lookUpMatches, resolveRelated } from "./semi-join.ts";
import type { SourceReader } from "./source.ts";
import { canRead, supportOf } from "./support.ts";

type PreparedStep = Step & { readonly where: Predicate };

interface FetcherOptions {
  readonly maxBytes?: number | undefined;
  /** Set where the sources only pretend to answer, for `explain`. */
  readonly rehearsal?: Rehearsal | undefined;
}

/** Answers any step on any adapter: the source does what it can, and core does the rest. */
export class Fetcher implements Fetching {
  readonly catalogs: CatalogLookup;
  readonly rehearsal: Rehearsal | undefined;
  /** The first costly scan of each table. */
  readonly scans = new Map<Table, Warning>();
  readonly #sources: ReadonlyMap<string | undefined, SourceReader>;
  readonly #allowance: Allowance;

  constructor(
    catalogs: CatalogLookup,
    sources: ReadonlyMap<string, SourceReader>,
    options: FetcherOptions = {},
  ) {
    this.catalogs = catalogs;
    this.rehearsal = options.rehearsal;
    this.#sources = sources;
    this.#allowance = new Allowance(options.maxBytes);
  }

  sourceOf(table: Table): SourceReader {
    const source = this.#sources.get(table.source);
    if (!source) throw new MetaMapsError("unknown-source", `The source ${quote(table.source)} is not open.`);
    return source;
  }

  /** What the table's source can do with it. That is nothing, for a derived table that it cannot work out. */
  capabilitiesFor(table: Table): Capabilities | undefined {
    const { capabilities } = this.sourceOf(table);
    return canRead(table, capabilities) ? capabilities : undefined;
  }

  /** The step's rows. They may hold more fields than it asked for. */
  async rows(step: Step): Promise<Row[]> {
    if (step.limit === 0) return [];
    const { table, fields, aggregate, orderBy, limit } = step;
    if (!aggregate) return finish(step, this.pages(step), this.#allowance);
    const groups = { table: groupTable(table, aggregate), fields, orderBy, limit };
    return finish(groups, this.groups(step, aggregate), this.#allowance);
  }

  /** Each level's rows, by its place. `onCount` hears how many a level has so far. Undefined if the source cannot. */
  async levels(
    table: Table,
    query: Query,
    step: NestedStep,
    onCount: (place: number, count: number) => void,
  ): Promise<Row[][] | undefined> {
    const source = this.sourceOf(table);
    if (!(await source.canRunNested())) return undefined;
    const read = step.levels.map((): Row[] => []);
    for await (const page of source.runNested(table, query, step)) {
      let bytes = 0;
      for (const [place, row] of page) {
        onCount(place, (read[place] as Row[]).push(row));
        bytes += sizeOf(row);
      }
      this.#allowance.take(bytes, table.name);
    }
    return read;
  }

  /** Like `rows`, from rows of the step's table that are already at hand. `shape` has any fields that they have gained. */
  async rowsAmong(rows: readonly Row[], step: Step, shape = step.table): Promise<Row[]> {
    return finish({ ...step, table: shape }, this.filter(step.table, [rows], step.where ?? ALWAYS));
  }

  async count(table: Table, where?: Predicate): Promise<number> {
    const step = await this.#prepare({ table, fields: [], where, count: true });
    const division = divide(step, this.capabilitiesFor(step.table));
    let count = 0;
    for await (const page of this.#read(step, division)) {
      count += division.isComplete ? page.reduce((sum, row) => sum + Number(row.count), 0) : page.length;
    }
    return count;
  }

  /** Streams the rows that pass the step's tests. Its order and limits are only offered to the source. */
  async *pages(wanted: Step): AsyncGenerator<readonly Row[]> {
    const step = await this.#prepare(wanted);
    const division = divide(step, this.capabilitiesFor(step.table));
    yield* this.#read(step, division);
    if (!division.isComplete) this.#noteCut(step);
  }

  /** Tests rows in core. A `related` test costs one look-up for each page. */
  async *filter(table: Table, pages: RowPages, where: Predicate): AsyncGenerator<readonly Row[]> {
    if (isAlways(where)) return yield* pages;
    const needsLookUps = leavesOf(where).some((leaf) => leaf.op === "related");
    const test = needsLookUps ? undefined : rowTest(table, where);
    for await (const page of pages) {
      this.rehearsal?.note(`keep rows where ${describePredicate(where)}`, table);
      const answered = test
        ? where
        : await replaceRelated(where, (part) => lookUpMatches(this, table, page, part));
      yield this.rehearsal ? page : page.filter(test ?? rowTest(table, answered));
    }
  }

  /** Streams the groups of the step's rows, from the source where it can work them out. */
  async *groups(wanted: Step, aggregate: Aggregate): AsyncGenerator<readonly Row[]> {
    const isJoined = Boolean(aggregate.joins?.length);
    const step = isJoined ? { where: ALWAYS, ...wanted } : await this.#prepare(wanted);
    const { table, where = ALWAYS } = step;
    if (isJoined && [where, ...(aggregate.joins ?? []).map((join) => join.where)].some(isNever)) return;
    const capabilities = this.capabilitiesFor(table);
    const pushed = divideAggregate(step, aggregate, capabilities);
    if (pushed.length > 0) yield* this.#run(pushed);
    else if (isJoined) yield await joinInCore(this, table, where, aggregate);
    else {
      const rows = { table, fields: fieldsOfAggregate(aggregate), where };
      yield* groupRows(table, aggregate, this.#read(rows, divide(rows, capabilities)));
      this.rehearsal?.note(`group by ${aggregate.by.join(", ")}`);
    }
    if (pushed[0]?.limit === undefined) this.#noteCut(step);
  }

  /** Turns the `related` tests that the source cannot answer into lists of keys, where that is the cheaper way. */
  async #prepare(step: Step): Promise<PreparedStep> {
    const rows = { table: step.table, where: step.where ?? ALWAYS };
    const { table, where } = narrowed(rows, (other) => this.sourceOf(other).capabilities);
    if (needsParent(table, where)) return { ...step, table, where };
    const capabilities = this.capabilitiesFor(table);
    const isPushable = (test: Predicate): boolean => supportOf(test, table, capabilities) !== "none";
    const prepared = await replaceRelated(where, async (test) =>
      isPushable(test) ? test : resolveRelated(this, table, and(conjuncts(where).filter(isPushable)), test),
    );
    return { ...step, table, where: prepared };
  }

  #read(step: PreparedStep, division: Division): AsyncIterable<readonly Row[]> {
    const { table, where } = step;
    if (isNever(where)) {
      this.rehearsal?.note("return no rows, since a filter keeps none", table);
      return this.filter(table, [], ALWAYS);
    }
    if (needsParent(table, where)) return readThroughParents(this, table, division.fields, where);
    const warning = scanWarning(
      step,
      division,
      isDerived(table) ? undefined : this.capabilitiesFor(table)?.rowsPerRequest?.(table),
    );
    if (warning && !this.scans.has(table)) this.scans.set(table, warning);
    return this.filter(table, namingScan(this.#untested(table, division), step, division), division.residual);
  }

  #untested(table: Table, { pushed, fields }: Division): AsyncIterable<readonly Row[]> {
    if (pushed.length > 0) return this.#run(pushed);
    if (!isDerived(table)) {
      requireArguments(table, pushed);
      return this.sourceOf(table).scan(table, fields);
    }
    // Plain groups are an aggregate, which more sources can do. Anything else is asked for by name, where it can be.
    const isNamed = table.derivation.kind !== "groups" && this.capabilitiesFor(table);
    return isNamed ? this.#run([{ table, fields }]) : deriveInCore(this, table, fields);
  }

  async *#run(batches: readonly Step[]): AsyncGenerator<readonly Row[]> {
    for (const batch of batches) {
      requireArguments(batch.table, batches);
      yield* this.sourceOf(batch.table).run(batch);
      if (this.rehearsal && batches.length > 1)
        return this.rehearsal.note(`send the keys in ${batches.length} batches`);
    }
  }

  #noteCut(step: Step): void {
    if (this.rehearsal && !isNever(step.where ?? ALWAYS))
      for (const work of describeCut(step)) this.rehearsal.note(work);
  }
}
