import type { Dialect } from "../dialect.ts";
import { introspect } from "./introspect.ts";
import { statistics } from "./statistics.ts";
import { syntax } from "./syntax.ts";
import { connect } from "./wire.ts";

export const sqlite: Dialect = {
  name: "sqlite",
  syntax,
  statistics,
  nesting: { shared: (value) => value, placeholder: () => "?" },
  credentials: [],
  connect,
  introspect,
  verbatim: (field) => (field.type === "binary" || field.type === "text" ? field : { ...field, type: "any" }),
};
