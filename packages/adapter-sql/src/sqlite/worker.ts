// Runs in a process of its own. SQLite blocks its thread and cannot be interrupted from JavaScript, so only
// this way can a statement be timed out or cancelled, and the host's event loop stay free.
import { createRequire } from "node:module";
import { encodeValue, type Value } from "@metamaps/core/values";
import type { DatabaseSyncInstance } from "@photostructure/sqlite";
import { Page } from "../connect/page.ts";
import { addFunctions } from "./functions.ts";

const MOST_PREPARED = 64;

export type Request =
  | { readonly op: "open"; readonly path: string; readonly uri: string | undefined; readonly busyMs: number }
  | { readonly op: "exec"; readonly text: string }
  | {
      readonly op: "start";
      readonly cursor: number;
      readonly text: string;
      readonly params: readonly Value[];
      /** No other statement runs meanwhile, so a prepared one can serve again. */
      readonly isAlone: boolean;
    }
  | { readonly op: "next" | "stop"; readonly cursor: number };

export interface RowsRead {
  readonly rows: unknown[][];
  readonly isLast: boolean;
}

export type Reply =
  | { readonly page?: RowsRead }
  | { readonly error: { readonly message: string; readonly code: unknown; readonly errcode?: number } };

/** The driver's iterator does not hold its statement, and crashes the process once that has been collected. */
const cursors = new Map<number, { readonly statement: unknown; readonly rows: Iterator<unknown> }>();
const prepared = new Map<string, ReturnType<DatabaseSyncInstance["prepare"]>>();
let db: DatabaseSyncInstance;

process.on("message", (request: Request) => {
  let reply: Reply;
  try {
    reply = { page: handle(request) };
  } catch (error) {
    const { message, code, errcode } = error as Error & { code?: unknown; errcode?: number };
    reply = { error: { message, code, errcode } };
  }
  process.send?.(reply, () => undefined);
});

// Ctrl-C reaches the whole process group; the parent decides what it means.
process.on("SIGINT", () => undefined);

try {
  loadDriver();
} catch {
  // This only saves time. The request to open loads it again, and reports the failure.
}

function handle(request: Request): RowsRead | undefined {
  switch (request.op) {
    case "open":
      open(request.path, request.uri, request.busyMs);
      return undefined;
    case "exec":
      db.exec(request.text);
      return undefined;
    case "start": {
      const statement = (request.isAlone && prepared.get(request.text)) || db.prepare(request.text);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      if (prepared.size >= MOST_PREPARED) prepared.clear();
      if (request.isAlone) prepared.set(request.text, statement);
      cursors.set(request.cursor, { statement, rows: statement.iterate(...request.params) });
      return nextPage(request.cursor);
    }
    case "next":
      return nextPage(request.cursor);
    case "stop":
      cursors.get(request.cursor)?.rows.return?.();
      cursors.delete(request.cursor);
      return undefined;
  }
}

function loadDriver(): typeof import("@photostructure/sqlite") {
  return createRequire(import.meta.url)("@photostructure/sqlite");
}

function open(path: string, uri: string | undefined, busyMs: number): void {
  const { DatabaseSync } = loadDriver();
  prepared.clear();
  if (db?.isOpen) db.close();
  db = new DatabaseSync(uri ?? path, {
    readOnly: true,
    timeout: busyMs,
    enableDoubleQuotedStringLiterals: true,
  });
  // The index of the log is then kept in memory.
  if (uri) db.exec("pragma locking_mode = exclusive");
  db.exec("pragma query_only = on; pragma trusted_schema = off; select count(*) from sqlite_schema");
  addFunctions(db);
}

function nextPage(cursor: number): RowsRead {
  const page = new Page();
  const { rows } = page;
  while (!page.isFull) {
    const next = cursors.get(cursor)?.rows.next();
    if (!next || next.done) {
      cursors.delete(cursor);
      return { rows, isLast: true };
    }
    const row = next.value as unknown[];
    for (let i = 0; i < row.length; i++) if (typeof row[i] !== "string") row[i] = encodeValue("any", row[i]);
    page.add(row);
  }
  return { rows, isLast: false };
}
