import type {
  Adapter,
  Capabilities,
  FollowRequest,
  NestingSnapshot,
  Pages,
  Query,
  RawRow,
  Reader,
  Snapshot,
  SnapshotContext,
} from "../adapter/adapter.ts";
import { asAdapterError } from "../adapter/introspect.ts";
import type { Table } from "../catalog/catalog.ts";
import { typeOf } from "../catalog/table.ts";
import { MetaMapsError, throwIfCancelled } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { groupTable } from "../steps/aggregate.ts";
import type { NestedStep, Step } from "../steps/step.ts";
import { encodeValue } from "../values/encode.ts";
import { chunks } from "../values/lists.ts";
import { sizeOf } from "../values/size.ts";
import { type Key, type Row, setField, type Value } from "../values/value.ts";

const MOST_BYTES_REMEMBERED = 32 * 2 ** 20;
const DEFAULT_FOLLOW_BATCH = 500;

export interface FollowedRow {
  readonly from: Key;
  readonly row: Row;
}

/** Reads one source for one call: one snapshot, rows in our encoding, and errors as our own. */
export class SourceReader {
  readonly #adapter: Adapter;
  readonly #context: SnapshotContext;
  readonly #scanned = new Map<Table, { fields: readonly string[]; rows: readonly Row[] }>();
  readonly #expected = new Map<Table, readonly string[]>();
  #snapshot: Promise<Snapshot> | undefined;

  constructor(adapter: Adapter, context: SnapshotContext) {
    this.#adapter = adapter;
    this.#context = context;
  }

  get capabilities(): Capabilities | undefined {
    return this.#adapter.capabilities;
  }

  /** Names fields that later steps will want, so that one scan can serve them all. */
  expect(table: Table, fields: readonly string[]): void {
    this.#expected.set(table, [...new Set([...(this.#expected.get(table) ?? []), ...fields])]);
  }

  async *scan(table: Table, wanted: readonly string[]): AsyncGenerator<readonly Row[]> {
    throwIfCancelled(this.#context.signal);
    const earlier = this.#scanned.get(table);
    if (earlier && wanted.every((field) => earlier.fields.includes(field))) {
      yield earlier.rows;
      return;
    }
    this.expect(table, wanted);
    const fields = this.#expected.get(table) ?? wanted;
    const pages: Row[][] = [];
    let bytes = 0;
    const scan = (reader: Reader): Pages<RawRow> => reader.scan({ table, fields }, this.#context);
    for await (const page of this.#read(table, scan, rowEncoder(table, fields))) {
      if (bytes <= MOST_BYTES_REMEMBERED) bytes += sizeOf(page);
      if (bytes <= MOST_BYTES_REMEMBERED) pages.push(page);
      else pages.length = 0;
      yield page;
    }
    if (bytes <= MOST_BYTES_REMEMBERED) this.#scanned.set(table, { fields, rows: pages.flat() });
  }

  run(step: Step): AsyncGenerator<Row[]> {
    const run = (reader: Reader): Pages<RawRow> => {
      if (!reader.run || !this.capabilities) throw missingMethod("run", "declares capabilities");
      return reader.run(this.capabilities.compile(step), step, this.#context);
    };
    const table: Table = step.count
      ? { name: step.table.name, fields: [{ name: "count", type: "integer" }] }
      : step.table;
    return this.#read(
      step.table,
      run,
      rowEncoder(step.aggregate ? groupTable(table, step.aggregate) : table, step.fields),
    );
  }

  /** Whether the reader that this call got can run a nested step. One that wraps another's may not. */
  async canRunNested(): Promise<boolean> {
    try {
      return "runNested" in (await this.#reader());
    } catch (error) {
      throw asAdapterError(error, this.#context.signal, "start reading");
    }
  }

  runNested(table: Table, query: Query, step: NestedStep): AsyncGenerator<[place: number, row: Row][]> {
    const encoders = step.levels.map((level) =>
      rowEncoder(
        level,
        level.fields.map(({ name }) => name),
        1,
      ),
    );
    return this.#read(
      table,
      (reader) => (reader as NestingSnapshot).runNested(query, step, this.#context),
      (raw): [number, Row] => {
        const place = Number(raw[0]);
        return [place, (encoders[place] as (raw: RawRow) => Row)(raw)];
      },
    );
  }

  async *follow(request: FollowRequest): AsyncGenerator<FollowedRow[]> {
    const encode = rowEncoder(request.target, request.fields);
    for (const keys of chunks(request.keys, this.capabilities?.maxValues ?? DEFAULT_FOLLOW_BATCH)) {
      yield* this.#read(
        request.table,
        (reader) => {
          if (!reader.follow) throw missingMethod("follow", `is asked to follow ${quote(request.via)}`);
          return reader.follow({ ...request, keys }, this.#context);
        },
        ({ from, row }) => ({ from, row: encode(row) }),
      );
    }
  }

  async release(): Promise<void> {
    // A snapshot that failed to open has already been reported by the read that asked for it.
    await (await this.#snapshot?.catch(() => undefined))?.release();
  }

  async #reader(): Promise<Reader> {
    this.#snapshot ??= this.#adapter.snapshot?.(this.#context);
    return (await this.#snapshot) ?? this.#adapter;
  }

  async *#read<Raw, T>(
    table: Table,
    start: (reader: Reader) => Pages<Raw>,
    encode: (raw: Raw) => T,
  ): AsyncGenerator<T[]> {
    const { signal } = this.#context;
    try {
      throwIfCancelled(signal);
      for await (const page of start(await this.#reader())) {
        throwIfCancelled(signal);
        if (!Array.isArray(page)) {
          throw new MetaMapsError(
            "adapter-fault",
            `The adapter gave a single row of ${quote(table.name)}, not a page.`,
            {
              hint: "Yield lists of rows.",
            },
          );
        }
        yield page.map(encode);
      }
    } catch (error) {
      throw asAdapterError(error, signal, `read ${quote(table.name)}`);
    }
  }
}

function rowEncoder(table: Table, names: readonly string[], first = 0): (raw: RawRow) => Row {
  const fields = names.map((name, i) => ({
    name,
    index: first + i,
    type: typeOf(table, name),
    isInherited: name in {},
  }));
  return (raw) => {
    const row: Record<string, Value> = {};
    const isList = Array.isArray(raw);
    for (const { name, index, type, isInherited } of fields) {
      const isAbsent = isInherited && !isList && !Object.hasOwn(raw, name);
      const value = isAbsent ? null : (raw as Record<string | number, unknown>)[isList ? index : name];
      setField(row, name, encodeValue(type, value));
    }
    return row;
  };
}

function missingMethod(method: string, reason: string): MetaMapsError {
  return new MetaMapsError("adapter-fault", `The adapter ${reason}, but has no \`${method}\` method.`);
}
