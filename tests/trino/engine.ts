import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { runInTrino } from "./start.js";

const text = (value) => `'${value.replaceAll("'", "''")}'`;
const TYPES = {
  integer: "bigint",
  decimal: "decimal(30, 10)",
  float: "double",
  text: "varchar",
  boolean: "boolean",
  date: "date",
  time: "time(6)",
  timestamp: "timestamp(6)",
  timestamptz: "timestamp(6) with time zone",
  json: "json",
  binary: "varbinary",
};

/** Trino's memory connector, in the form of the engines in support/databases.ts. */
export function trinoEngine() {
  const { port, user } = inject("trino");
  return {
    name: "Trino",
    isAvailable: true,
    declaresNoKeys: true,
    quote: (name) => `"${name.replaceAll('"', '""')}"`,
    types: TYPES,
    literal(type, value) {
      if (type === "binary") return `x'${value.slice(2)}'`;
      if (type === "json") return `json_parse(${text(value)})`;
      const spelled = type.startsWith("timestamp") ? value.replace("T", " ").replace("Z", " UTC") : value;
      return `cast(${text(spelled)} as ${TYPES[type]})`;
    },
    async create(script) {
      const name = `t${randomBytes(6).toString("hex")}`;
      const run = async (statements) => {
        for (const statement of statements.split(/;$/m).filter((each) => each.trim()))
          await runInTrino(port, statement, name);
      };
      await run(`create schema ${name};\n${script}`);
      return { url: `trino://${user}@127.0.0.1:${port}/memory/${name}`, name, run };
    },
  };
}
