import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { filesAdapter, sqlAdapter } from "@metamaps/adapter-sql";
import { DatabaseSync } from "@photostructure/sqlite";
import mysql from "mysql2/promise";
import pg from "pg";
import { inject } from "vitest";
import { MYSQL_TLS } from "../servers/start.js";

const doubleQuote = (name) => `"${name.replaceAll('"', '""')}"`;
const uniqueName = () => `t${randomBytes(6).toString("hex")}`;
const plainText = (value) => `'${value.replaceAll("'", "''")}'`;

/**
 * The engines, each with `create(script)`, which makes a fresh database and resolves to `{ url, name, run }`.
 * Text gets a collation that ignores case, so that a query which leans on the engine's `=` is caught.
 */
export function sqliteEngine(folder) {
  return {
    name: "SQLite",
    isAvailable: true,
    quote: doubleQuote,
    types: {
      integer: "integer",
      decimal: "numeric",
      float: "real",
      text: "text collate nocase",
      boolean: "boolean",
      date: "date",
      time: "time",
      timestamp: "datetime",
      timestamptz: "timestamptz",
      json: "json",
      binary: "blob",
    },
    literal: (type, text) =>
      type === "binary"
        ? `x'${text.slice(2)}'`
        : plainText(type === "timestamp" ? text.replace("T", " ") : text),
    async create(script) {
      const path = join(folder, `${uniqueName()}.sqlite`);
      const run = async (sql) => {
        const db = new DatabaseSync(path, { enableForeignKeyConstraints: false });
        try {
          db.exec(`pragma synchronous = off; ${sql}`);
        } finally {
          db.close();
        }
      };
      await run(script);
      return { url: `sqlite:${path}`, name: "main", run };
    },
  };
}

export function postgresEngine() {
  const server = inject("servers").postgres;
  const runOn = (database) => async (sql) => {
    const client = new pg.Client(`${server}/${database}`);
    await client.connect();
    return [await client.query(sql).finally(() => client.end())].flat().at(-1).rows;
  };
  return {
    name: "PostgreSQL",
    isAvailable: server !== undefined,
    quote: doubleQuote,
    types: {
      integer: "bigint",
      decimal: "numeric",
      float: "float8",
      text: 'text collate "en-x-icu"',
      boolean: "boolean",
      date: "date",
      time: "time",
      timestamp: "timestamp",
      timestamptz: "timestamptz",
      json: "jsonb",
      binary: "bytea",
    },
    literal: (_type, text) => plainText(text),
    // Rows may be orphans, so the keys are declared but not enforced.
    unchecked: "set session_replication_role = replica;",
    async create(script) {
      const name = uniqueName();
      await runOn("postgres")(`create database ${name}`);
      await runOn(name)(script);
      return { url: `${server}/${name}`, name, run: runOn(name) };
    },
  };
}

export function mariaDbEngine() {
  const server = inject("servers").mariadb;
  const runOn = (database) => async (sql) => {
    const connection = await mysql.createConnection({
      uri: `${server}/${database}`,
      multipleStatements: true,
      charset: "utf8mb4",
      ...MYSQL_TLS,
    });
    return (await connection.query(sql).finally(() => connection.end()))[0];
  };
  return {
    name: "MariaDB",
    isAvailable: server !== undefined,
    quote: (name) => `\`${name.replaceAll("`", "``")}\``,
    types: {
      integer: "bigint",
      decimal: "decimal(40, 20)",
      float: "double",
      text: "varchar(100)",
      boolean: "boolean",
      date: "date",
      time: "time(6)",
      timestamp: "datetime(6)",
      timestamptz: "timestamp(6) null",
      json: "json",
      binary: "varbinary(100)",
    },
    literal: (type, text) =>
      type === "binary"
        ? `x'${text.slice(2)}'`
        : plainText((type === "timestamptz" ? text.slice(0, -1) : text).replaceAll("\\", "\\\\")),
    unchecked: "set foreign_key_checks = 0, time_zone = '+00:00';",
    async create(script) {
      const name = uniqueName();
      await runOn("")(`create database ${name} character set utf8mb4 collate utf8mb4_general_ci`);
      await runOn(name)(script);
      return { url: `${server}/${name}`, name, run: runOn(name) };
    },
  };
}

export function duckDbEngine(folder) {
  return {
    name: "DuckDB",
    isAvailable: true,
    quote: doubleQuote,
    adapter: filesAdapter,
    // It would enforce a foreign key, and rows may be orphans.
    refusesOrphans: true,
    types: {
      integer: "bigint",
      decimal: "decimal(30, 10)",
      float: "double",
      text: "varchar collate nocase",
      boolean: "boolean",
      date: "date",
      time: "time",
      timestamp: "timestamp",
      timestamptz: "timestamptz",
      json: "json",
      binary: "blob",
    },
    literal: (type, text) => (type === "binary" ? `unhex('${text.slice(2)}')` : plainText(text)),
    async create(script) {
      const url = join(folder, `${uniqueName()}.duckdb`);
      const run = (sql) => runInDuckDb(sql, url);
      await run(script);
      return { url, name: "main", run };
    },
  };
}

export async function runInDuckDb(sql, path = ":memory:") {
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  try {
    return (await connection.runAndReadAll(sql)).getRowsJson();
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

/** An adapter over a fresh database that holds the fixture. What the engine cannot declare is laid over its schema. */
export async function loadFixture(engine, fixture) {
  const { declaresNoKeys, refusesOrphans } = engine;
  const tables = fixture.tables.map((table) => (declaresNoKeys ? { ...table, key: undefined } : table));
  const isPartial = declaresNoKeys || refusesOrphans;
  const { url } = await engine.create(fixtureScript(engine, isPartial ? { tables } : fixture));
  const adapter = (engine.adapter ?? sqlAdapter)({ url });
  if (!isPartial) return adapter;
  const withKey = (table) => ({ key: fixture.tables.find(({ name }) => name === table.name).key, ...table });
  const introspect = async (context) => ({
    tables: (await adapter.introspect(context)).tables.map(declaresNoKeys ? withKey : (table) => table),
    relations: fixture.relations,
  });
  return { ...adapter, introspect };
}

export function allEngines(folder) {
  return [sqliteEngine(folder), postgresEngine(), mariaDbEngine()];
}

/** The SQL that makes a fixture's tables, keys and rows. A table must come after those that it refers to. */
export function fixtureScript(engine, { tables, relations = [] }) {
  const names = (list) => list.map(engine.quote).join(", ");
  const literal = (type, value) => {
    if (value === null || value === undefined) return "null";
    if (type === "json") return engine.literal(type, JSON.stringify(value));
    return typeof value === "string" ? engine.literal(type, value) : String(value);
  };
  const statements = tables.flatMap(({ name, fields, key, rows }) => {
    const parts = [
      ...fields.map(
        (field) =>
          `${engine.quote(field.name)} ${engine.types[field.type].replace(key?.includes(field.name) ? / null$/ : /$^/, "")}`,
      ),
      ...(key ? [`primary key (${names(key)})`] : []),
      ...relations
        .filter(({ from }) => from === name)
        .map(
          ({ fromFields, to, toFields }) =>
            `foreign key (${names(fromFields)}) references ${engine.quote(to)} (${names(toFields)})`,
        ),
    ];
    const values = rows.map(
      (row) => `(${fields.map((field) => literal(field.type, row[field.name])).join(", ")})`,
    );
    return [
      `create table ${engine.quote(name)} (${parts.join(", ")});`,
      rows.length > 0 ? `insert into ${engine.quote(name)} values ${values.join(", ")};` : "",
    ];
  });
  return [engine.unchecked ?? "", ...statements].join("\n");
}
