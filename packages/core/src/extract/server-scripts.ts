import type { Table } from "../catalog/catalog.ts";
import { listNames } from "../errors/suggest.ts";
import { sqlName, sqlText } from "../export/sql-text.ts";
import type { Format } from "./format.ts";
import { asPieces, insertsOf, type Naming, updatesOf } from "./statements.ts";

const HEAD = "-- Rows for a database that has the source's tables, with none of these rows in them yet.\n";

function namingFor(engine: "postgres" | "mysql", isQualified: (table: Table) => boolean): Naming {
  const id = (name: string): string => sqlName(engine, name);
  return {
    engine,
    table: (table) =>
      (table.schema !== undefined && isQualified(table) ? `${id(table.schema)}.` : "") + id(table.name),
    field: (_table, { name, generated }) => (generated ? undefined : id(name)),
  };
}

/** PostgreSQL checks keys at the end of a statement, so one statement loads any cycle, with every check on. */
export function postgresScript(tables: readonly Table[]): Format {
  const naming = namingFor("postgres", () => true);
  // The next row that a program adds must not get the key of one of these. Most fields have no sequence, and give null.
  const sequences = tables.flatMap((table) =>
    table.fields
      .filter(({ name, type }) => type === "integer" && table.key?.length === 1 && table.key[0] === name)
      .map(({ name }) => {
        const [target, field] = [naming.table(table), sqlName("postgres", name)];
        const sequence = `pg_get_serial_sequence(${sqlText("postgres", target)}, ${sqlText("postgres", name)})`;
        return `select setval(${sequence}, max(${field})) from ${target} having max(${field}) >= nextval(${sequence})`;
      }),
  );
  const settings = ["set local client_encoding = 'UTF8'", "set local standard_conforming_strings = on"];
  return {
    start: () => [{ text: HEAD }, ...asPieces(["begin", ...settings])],
    write(load) {
      if (load.kind !== "together") return asPieces(insertsOf(naming, load.batch));
      const inserts = load.batches.flatMap((batch) => insertsOf(naming, batch, Number.POSITIVE_INFINITY));
      const earlier = inserts.slice(0, -1).map((insert, i) => `part_${i + 1} as (${insert})`);
      return asPieces([(earlier.length > 0 ? `with ${earlier.join(",\n")}\n` : "") + inserts.at(-1)]);
    },
    end: () => asPieces([...sequences, "commit"]),
    warnings: () => [],
  };
}

/** MySQL checks each row as it comes. The main database is not named, so that the script loads into any. */
export function mysqlScript(tables: readonly Table[]): Format {
  const sizeOf = ({ schema }: Table): number => tables.filter((table) => table.schema === schema).length;
  const [main] = tables.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const naming = namingFor("mysql", ({ schema }) => schema !== main?.schema);
  const unchecked = new Set<string>();
  const settings = "set time_zone = '+00:00', sql_mode = 'NO_AUTO_VALUE_ON_ZERO,STRICT_ALL_TABLES'";
  return {
    start: () => [{ text: HEAD }, ...asPieces(["set names utf8mb4", settings, "start transaction"])],
    write(load) {
      if (load.kind === "rows") return asPieces(insertsOf(naming, load.batch));
      if (load.kind === "mend") return asPieces(updatesOf(naming, load.batch, load.names));
      for (const { table } of load.batches) unchecked.add(table.name);
      const inserts = load.batches.flatMap((batch) => insertsOf(naming, batch));
      return asPieces(["set foreign_key_checks = 0", ...inserts, "set foreign_key_checks = 1"]);
    },
    end: () => asPieces(["commit"]),
    warnings() {
      const message = `Some rows of ${listNames([...unchecked])} refer to each other by fields that cannot be null. MySQL has no way to load those with its checks on, so the script turns them off for those rows alone.`;
      return unchecked.size > 0 ? [{ code: "unchecked-cycle", message }] : [];
    },
  };
}
