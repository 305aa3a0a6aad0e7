import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { fieldsOfAggregate, groupRows, groupTable } from "../steps/aggregate.ts";
import { rowTest } from "../steps/evaluate.ts";
import { ALWAYS, and, conjuncts, isAlways, isNever, leavesOf, replaceRelated } from "../steps/predicate.ts";
import type { Aggregate, Predicate, Step } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import { Allowance } from "./allowance.ts";
import { needsParent, requireArguments } from "./arguments.ts";
import { type Division, divide, divideAggregate, supportOf } from "./divide.ts";
import { finish } from "./finish.ts";
import { readThroughParents } from "./follow.ts";
import { namingScan } from "./forced-scan.ts";
import { lookUpMatches, resolveRelated } from "./semi-join.ts";
import type { SourceReading } from "./source.ts";

type RowPages = AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;

/** Answers any step on any adapter: the source does what it can, and core does the rest. */
export class Fetcher {
  readonly catalogs: CatalogLookup;
  readonly #sources: ReadonlyMap<string | undefined, SourceReading>;
  readonly #allowance: Allowance;

  constructor(catalogs: CatalogLookup, sources: ReadonlyMap<string, SourceReading>, maxBytes?: number) {
    this.#allowance = new Allowance(maxBytes);
    this.catalogs = catalogs;
    this.#sources = sources;
  }

  sourceOf(table: Table): SourceReading {
    const source = this.#sources.get(table.source);
    if (!source) throw new MetaMapsError("unknown-source", `The source ${quote(table.source)} is not open.`);
    return source;
  }

  /** The step's rows. They may hold more fields than it asked for. */
  async rows(step: Step): Promise<Row[]> {
    if (step.limit === 0) return [];
    const { table, fields, aggregate, orderBy, limit } = step;
    if (!aggregate) return finish(step, this.pages(step), this.#allowance);
    return finish(
      { table: groupTable(table, aggregate), fields, orderBy, limit },
      this.groups(step, aggregate),
      this.#allowance,
    );
  }

  /** The same, from rows of the step's table that are already at hand. */
  async rowsAmong(rows: readonly Row[], step: Step): Promise<Row[]> {
    return finish(step, this.filter(step.table, [rows], step.where ?? ALWAYS));
  }

  async count(table: Table, where?: Predicate): Promise<number> {
    const step = await this.#prepare({ table, fields: [], where, count: true });
    const division = divide(step, this.sourceOf(table).capabilities);
    let count = 0;
    for await (const page of this.#read(step, division)) {
      count += division.isComplete ? page.reduce((sum, row) => sum + Number(row.count), 0) : page.length;
    }
    return count;
  }

  /** Streams the rows that pass the step's tests. Its order and limits are only offered to the source. */
  async *pages(wanted: Step): AsyncGenerator<readonly Row[]> {
    const step = await this.#prepare(wanted);
    yield* this.#read(step, divide(step, this.sourceOf(step.table).capabilities));
  }

  /** Tests rows in core. A `related` test costs one look-up for each page. */
  async *filter(table: Table, pages: RowPages, where: Predicate): AsyncGenerator<readonly Row[]> {
    if (isAlways(where)) return yield* pages;
    const needsLookUps = leavesOf(where).some((leaf) => leaf.op === "related");
    const test = needsLookUps ? undefined : rowTest(table, where);
    for await (const page of pages) {
      const answered = test
        ? where
        : await replaceRelated(where, (part) => lookUpMatches(this, table, page, part));
      yield page.filter(test ?? rowTest(table, answered));
    }
  }

  /** Streams the groups of the step's rows, from the source where it can work them out. */
  async *groups(wanted: Step, aggregate: Aggregate): AsyncGenerator<readonly Row[]> {
    const step = await this.#prepare(wanted);
    const { table, where } = step;
    const source = this.sourceOf(table);
    const pushed = divideAggregate(step, aggregate, source.capabilities);
    if (pushed) {
      requireArguments(table, [pushed]);
      return yield* source.run(pushed);
    }
    const rows = { table, fields: fieldsOfAggregate(aggregate), where };
    yield* groupRows(table, aggregate, this.#read(rows, divide(rows, source.capabilities)));
  }

  /** An aggregate with `joins`. Core has no such join of its own, so this is undefined unless the source does. */
  async joinedGroups(step: Step): Promise<Row[] | undefined> {
    const source = this.sourceOf(step.table);
    const pushed = step.aggregate && divideAggregate(step, step.aggregate, source.capabilities);
    return pushed && finish({ table: step.table, fields: pushed.fields }, source.run(pushed));
  }

  /** Turns the `related` tests that the source cannot answer into lists of keys, where that is the cheaper way. */
  async #prepare(step: Step): Promise<Step> {
    const { table, where = ALWAYS } = step;
    if (needsParent(table, where)) return step;
    const { capabilities } = this.sourceOf(table);
    const isPushable = (test: Predicate): boolean => supportOf(test, table, capabilities) !== "none";
    const known = and(conjuncts(where).filter(isPushable));
    const prepared = await replaceRelated(where, async (test) =>
      isPushable(test) ? test : resolveRelated(this, table, known, test),
    );
    return { ...step, where: prepared };
  }

  #read(step: Step, division: Division): AsyncIterable<readonly Row[]> {
    const { pushed, fields, residual } = division;
    const { table, where = ALWAYS } = step;
    if (isNever(where)) return this.filter(table, [], ALWAYS);
    if (needsParent(table, where)) return readThroughParents(this, table, fields, where);
    requireArguments(table, pushed);
    const source = this.sourceOf(table);
    async function* runAll(): AsyncGenerator<readonly Row[]> {
      for (const batch of pushed) yield* source.run(batch);
    }
    const pages = pushed.length > 0 ? runAll() : source.scan(table, fields);
    return this.filter(table, namingScan(pages, step, division), residual);
  }
}
