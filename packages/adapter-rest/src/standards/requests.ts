import type { Order, Predicate, Query, Step, Support, Table } from "@metamaps/core";
import {
  type Clause,
  conjunctsOf,
  joined,
  lower,
  recheckOf,
  type Sorts,
  sortedParts,
  supportIn,
} from "@metamaps/http/internal";
import { type Endpoint, originOf, type StandardNotes } from "../notes.ts";
import { odata } from "./odata.ts";
import { postgrest } from "./postgrest.ts";
import type { Standard, Wish } from "./standard.ts";

/** Servers and proxies commonly refuse a URL past 8 KB. */
const LONGEST_FILTER = 6000;
/** Past this many requests, reading the whole table likely takes fewer. */
const MOST_BATCHES = 30;

/** The requests for one table of an API that follows a standard. It does no I/O. */
export class StandardTable {
  readonly table: Table;
  readonly endpoint: Endpoint;
  readonly notes: StandardNotes;
  readonly standard: Standard;

  private constructor(table: Table, endpoint: Endpoint, notes: StandardNotes) {
    this.table = table;
    this.endpoint = endpoint;
    this.notes = notes;
    this.standard = { odata, postgrest }[notes.name];
  }

  static of(table: Table): StandardTable | undefined {
    const { endpoint, parent, position } = originOf(table);
    return endpoint?.standard && !parent && !position
      ? new StandardTable(table, endpoint, endpoint.standard)
      : undefined;
  }

  support(test: Predicate): Support {
    const batches = this.#batchesOf(test);
    const support = batches.length <= MOST_BATCHES ? supportIn(this.#clause(batches[0] ?? test)) : "none";
    return batches.length > 1 && support === "exact" ? "superset" : support;
  }

  readonly sorts: Sorts = (name) => {
    const field = this.table.fields.find((candidate) => candidate.name === name);
    if (!field || field.bulky || !this.standard.sorts(field)) return "no";
    return this.standard.sortsNullsLast || field.nullable === false ? "yes" : "without nulls";
  };

  /** The filters that between them give a step's rows. No row passes two of them. */
  filters(where: Predicate | undefined): Clause<string>[] {
    const tests = conjunctsOf(where).map((test) => this.#batchesOf(test));
    const [longest = []] = tests.filter(({ length }) => length > 1).sort((a, b) => a.length - b.length);
    const clauses = tests
      .filter(({ length }) => length === 1)
      .map(([test]) => this.#clause(test as Predicate));
    const language = this.standard.language(this.table, this.notes);
    const each = longest.length > 0 ? longest.map((batch) => [this.#clause(batch), ...clauses]) : [clauses];
    return each
      .map((parts) => {
        const lengthTo = (end: number): number =>
          parts.slice(0, end).reduce((sum, { value }) => sum + lengthOf(value), 0);
        const kept = parts.filter((_, i) => lengthTo(i + 1) <= LONGEST_FILTER);
        const { value, isExact } = joined("and", kept, language);
        return { value, isExact: isExact && kept.length === tests.length };
      })
      .filter(({ value }) => value !== false);
  }

  /** Offsets need a full order: the key, or else every field that can be sorted. */
  wish({ fields, where, orderBy = [] }: Step, { value }: Clause<string>, size: number): Wish {
    const { key, fields: all } = this.table;
    const plain = all
      .filter(({ type, bulky }) => type !== "json" && type !== "any" && !bulky)
      .map(({ name }) => name);
    const ties = (key ?? plain).filter((name) => !orderBy.some(({ field }) => field === name));
    const wanted = [...(key ?? []), ...fields, ...recheckOf(this.table, where).fields];
    const chosen = all.filter(({ name }) => wanted.includes(name));
    return {
      fields: chosen.length > 0 ? chosen : all.slice(0, 1),
      filter: typeof value === "string" ? value : undefined,
      orderBy: [...orderBy, ...ties.map((field): Order => ({ field, direction: "asc" }))],
      size,
      offset: 0,
      counts: true,
    };
  }

  /** The first request, as a URI template. */
  compile(whole: Step, pageSize: number): Query {
    const [step = whole] = sortedParts(whole, this.sorts);
    const [filter] = this.filters(step.where);
    if (!filter)
      return { language: "http", text: "# No row can pass these tests, so nothing is sent.", params: {} };
    const { parameters } = this.standard.request(this.firstWish(step, filter, pageSize), this.notes);
    const sent = Object.entries(parameters).filter((entry): entry is [string, string] => Boolean(entry[1]));
    return {
      language: "http",
      text: `GET /${this.endpoint.path}{?${sent.map(([name]) => name).join()}}`,
      params: Object.fromEntries(sent),
    };
  }

  /** Counting may cost far more than a few rows do, so a step for a few asks for the total only with a later page. */
  firstWish(step: Step, filter: Clause<string>, pageSize: number): Wish {
    if (step.count && filter.isExact) return this.wish({ ...step, fields: [] }, filter, 1);
    const isFew = filter.isExact && step.limit !== undefined && step.limit <= pageSize;
    return { ...this.wish(step, filter, isFew ? (step.limit ?? pageSize) : pageSize), counts: !isFew };
  }

  #clause(test: Predicate): Clause<string> {
    const clause = lower(test, this.table, this.standard.language(this.table, this.notes));
    return lengthOf(clause.value) > LONGEST_FILTER ? { value: true, isExact: false } : clause;
  }

  #batchesOf(test: Predicate): Predicate[] {
    if (test.op !== "in") return [test];
    const longest = test.values.reduce((most, key) => Math.max(most, lengthOf(JSON.stringify(key))), 1);
    const perKey = test.fields.length > 1 || this.notes.lacksIn ? longest + 30 * test.fields.length : longest;
    const size = Math.max(
      1,
      Math.min(
        Math.floor(this.standard.mostKeys(this.notes) / test.fields.length),
        Math.floor((0.75 * LONGEST_FILTER) / perKey),
      ),
    );
    return Array.from({ length: Math.max(1, Math.ceil(test.values.length / size)) }, (_, i) => ({
      ...test,
      values: test.values.slice(i * size, (i + 1) * size),
    }));
  }
}

function lengthOf(filter: string | boolean): number {
  return typeof filter === "string" ? encodeURIComponent(filter.toWellFormed()).length : 0;
}
