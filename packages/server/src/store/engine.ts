import { MetaMapsError } from "@metamaps/core";

export type Engine = "sqlite" | "postgres";

export function engineOf(address: string): Engine {
  if (/^postgres(ql)?:\/\//i.test(address)) return "postgres";
  if (!/^[a-z][\w+.-]+:\/\//i.test(address)) return "sqlite";
  throw new MetaMapsError("invalid-option", "The store is a SQLite file or a PostgreSQL database.", {
    path: ["store"],
    hint: "Give a path, or postgres://user@host/database.",
  });
}
