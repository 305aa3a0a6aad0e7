import type { Dialect } from "../dialect.ts";
import { introspect } from "./introspect.ts";
import { statistics } from "./statistics.ts";
import { syntax } from "./syntax.ts";
import { connect } from "./wire.ts";

export const trino: Dialect = {
  name: "trino",
  syntax,
  statistics,
  credentials: ["user", "password", "token"],
  connect,
  introspect,
};
