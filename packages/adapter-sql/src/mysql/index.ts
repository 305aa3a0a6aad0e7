import type { Dialect } from "../dialect.ts";
import { introspect } from "./introspect.ts";
import { statistics } from "./statistics.ts";
import { syntax } from "./syntax.ts";
import { connect } from "./wire.ts";

export const mysql: Dialect = {
  name: "mysql",
  syntax,
  statistics,
  nesting: { placeholder: () => "?" },
  credentials: ["user", "password"],
  connect,
  introspect,
  verbatim: (field) => (field.type === "json" ? { ...field, type: "text" } : field),
};
