import { sql } from "kysely";
import type { Dialect } from "../dialect.ts";
import { introspect } from "./introspect.ts";
import { statistics } from "./statistics.ts";
import { syntax } from "./syntax.ts";
import { connect } from "./wire.ts";

export const postgres: Dialect = {
  name: "postgres",
  syntax,
  statistics,
  nesting: { shared: (value) => sql`(${value})::text`, placeholder: (number) => `$${number}` },
  credentials: ["user", "password", "role", "settings"],
  connect,
  introspect,
  verbatim: (field) =>
    field.type === "json" ? { name: field.name, type: "text", native: { base: "other" } } : field,
};
