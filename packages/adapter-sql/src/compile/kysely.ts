import type { Query, Value } from "@metamaps/core";
import { type CompiledQuery, DummyDriver, Kysely, SqliteAdapter, SqliteIntrospector } from "kysely";
import type { Syntax } from "../dialect.ts";

export type Tables = Record<string, Record<string, unknown>>;

/** A Kysely that has no connection, so compiling can do no I/O. Only its compiler is ever used. */
export function offlineKysely({ QueryCompiler }: Syntax): Kysely<Tables> {
  return new Kysely({
    dialect: {
      createQueryCompiler: () => new QueryCompiler(),
      createDriver: () => new DummyDriver(),
      createAdapter: () => new SqliteAdapter(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}

export function asQuery({ sql: text, parameters }: CompiledQuery): Query {
  return { language: "sql", text, params: parameters as Value[] };
}
