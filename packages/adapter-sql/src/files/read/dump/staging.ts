import { randomUUID } from "node:crypto";
import type { Database } from "../../../duckdb/database.ts";
import { Inserter } from "../../inserter.ts";
import type { Flavor } from "./flavor.ts";
import type { Literal } from "./literal.ts";
import type { DumpField, DumpTable } from "./model.ts";
import type { Rows } from "./rows.ts";
import { storedText } from "./types.ts";

const SCHEMA = `"staged ${randomUUID()}"`;

interface Stage {
  readonly name: string;
  readonly fields: readonly DumpField[];
  /** The last value of each field that counts. */
  readonly counters: Map<DumpField, number>;
}

/** Holds a script's rows as text until its end, when the tables have their final fields and types. */
export class Staging {
  readonly #database: Database;
  readonly #signal: AbortSignal | undefined;
  /** A table starts a new stage whenever its fields change. */
  readonly #stages = new Map<DumpTable, Stage[]>();
  #count = 0;
  #filling: { readonly stage: Stage; readonly inserter: Inserter } | undefined;

  constructor(database: Database, signal: AbortSignal | undefined) {
    this.#database = database;
    this.#signal = signal;
  }

  has(table: DumpTable): boolean {
    return this.#stages.has(table);
  }

  async add({ table, fields, values }: Rows, flavor: Flavor): Promise<void> {
    if (values.length === 0) return;
    const stage = await this.#stageOf(table);
    if (this.#filling?.stage !== stage) {
      await this.flush();
      const types = stage.fields.map(() => "VARCHAR");
      this.#filling = { stage, inserter: new Inserter(this.#database, stage.name, types, this.#signal) };
    }
    const { inserter } = this.#filling;
    const places = stage.fields.map((field) => fields.indexOf(field));
    for (const row of values) {
      const cells = stage.fields.map((field, i) => {
        const given = row[places[i] as number];
        const value = counts(field, table, flavor)
          ? counted(stage, field, given)
          : given === undefined
            ? defaultOf(field, table)
            : given;
        return storedText(value, field.type, flavor);
      });
      if (inserter.add(cells)) await inserter.flush();
    }
  }

  async flush(): Promise<void> {
    await this.#filling?.inserter.flush();
  }

  /** A query for the rows of some tables, as text in `c0`, `c1`…, by the fields of the first. */
  select(tables: readonly [DumpTable, ...DumpTable[]]): string | undefined {
    const parts = tables.flatMap((table) =>
      (this.#stages.get(table) ?? []).map(({ name, fields }) => {
        const cells = tables[0].fields.map((wanted, i) => {
          const at = fields.findIndex((field) =>
            table === tables[0] ? field === wanted : field.name === wanted.name,
          );
          const isLacking = at < 0 && (typeof wanted.fallback === "string" || wanted.fallback.value !== null);
          if (isLacking) noteComputed(wanted, tables[0]);
          return `${at < 0 ? "null::varchar" : `c${at}`} as c${i}`;
        });
        return `select ${cells.join(", ")} from ${name}`;
      }),
    );
    return parts.length > 0 ? parts.join(" union all ") : undefined;
  }

  async clear(): Promise<void> {
    await this.#database.all(`drop schema if exists ${SCHEMA} cascade`);
  }

  async #stageOf(table: DumpTable): Promise<Stage> {
    const stages = this.#stages.get(table) ?? [];
    const last = stages.at(-1);
    const { fields } = table;
    if (last?.fields.length === fields.length && last.fields.every((field, i) => field === fields[i]))
      return last;
    if (this.#count === 0) await this.#database.all(`create schema ${SCHEMA}`);
    const stage = {
      name: `${SCHEMA}.t${this.#count++}`,
      fields: [...fields],
      counters: last?.counters ?? new Map(),
    };
    await this.#database.all(
      `create table ${stage.name} (${fields.map((_, i) => `c${i} varchar`).join(", ")})`,
    );
    this.#stages.set(table, [...stages, stage]);
    return stage;
  }
}

/** In SQLite any INTEGER PRIMARY KEY does. */
function counts(field: DumpField, { key }: DumpTable, flavor: Flavor): boolean {
  if (field.fallback === "counter") return field.type.type === "integer";
  return flavor === "sqlite" && key?.length === 1 && key[0] === field && field.type.type === "integer";
}

function counted({ counters }: Stage, field: DumpField, given: Literal | undefined): Literal {
  const last = counters.get(field) ?? 0;
  const value = given ?? (field.nullable && given === null ? given : String(last + 1));
  if (Number(value) > last) counters.set(field, Number(value));
  return value;
}

function defaultOf(field: DumpField, table: DumpTable): Literal {
  if (typeof field.fallback !== "string") return field.fallback.value;
  noteComputed(field, table);
  return null;
}

function noteComputed({ name }: DumpField, table: DumpTable): void {
  table.notes.add(`${table.name}.${name} is null where the database would have filled it in.`);
}
