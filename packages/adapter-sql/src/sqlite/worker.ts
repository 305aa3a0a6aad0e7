// Runs in a process of its own. SQLite blocks its thread and cannot be interrupted from JavaScript, so only
// this way can a statement be timed out or cancelled, and the host's event loop stay free.
import { createRequire } from "node:module";
import { encodeValue, type FieldType, type Value, valueText } from "@metamaps/core/values";
import type { DatabaseSyncInstance } from "@photostructure/sqlite";
import { decodeMoment, isMoment } from "./decode.ts";

export type Request =
  | { readonly op: "open"; readonly path: string; readonly busyMs: number }
  | { readonly op: "exec"; readonly text: string }
  | {
      readonly op: "start";
      readonly cursor: number;
      readonly text: string;
      readonly params: readonly Value[];
    }
  | { readonly op: "next" | "stop"; readonly cursor: number };

export interface Page {
  readonly rows: unknown[][];
  readonly isLast: boolean;
}

export type Reply =
  { readonly page?: Page } | { readonly error: { readonly message: string; readonly code: unknown } };

const PAGE_ROWS = 5000;

/** The driver's iterator does not hold its statement, and crashes the process once that has been collected. */
const cursors = new Map<number, { readonly statement: unknown; readonly rows: Iterator<unknown> }>();
let db: DatabaseSyncInstance;

process.on("message", (request: Request) => {
  let reply: Reply;
  try {
    reply = { page: handle(request) };
  } catch (error) {
    reply = { error: { message: (error as Error).message, code: (error as NodeJS.ErrnoException).code } };
  }
  process.send?.(reply, () => undefined);
});

// Ctrl-C reaches the whole process group; the parent decides what it means.
process.on("SIGINT", () => undefined);

function handle(request: Request): Page | undefined {
  switch (request.op) {
    case "open":
      open(request.path, request.busyMs);
      return undefined;
    case "exec":
      db.exec(request.text);
      return undefined;
    case "start": {
      const statement = db.prepare(request.text);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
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

function open(path: string, busyMs: number): void {
  const { DatabaseSync } = createRequire(import.meta.url)(
    "@photostructure/sqlite",
  ) as typeof import("@photostructure/sqlite");
  db = new DatabaseSync(path, { readOnly: true, timeout: busyMs, enableDoubleQuotedStringLiterals: true });
  db.exec("pragma query_only = on; pragma trusted_schema = off");
  const encodedText = (type: FieldType, raw: unknown): string | null =>
    raw === null ? null : valueText(encodeValue(type, isMoment(type) ? decodeMoment(raw) : raw));
  const options = { deterministic: true, useBigIntArguments: true };
  db.function("metamaps_text", options, encodedText);
  db.function(
    "metamaps_lower",
    options,
    (type: FieldType, raw: unknown) => encodedText(type, raw)?.toLowerCase() ?? null,
  );
}

function nextPage(cursor: number): Page {
  const rows: unknown[][] = [];
  while (rows.length < PAGE_ROWS) {
    const next = cursors.get(cursor)?.rows.next();
    if (!next || next.done) {
      cursors.delete(cursor);
      return { rows, isLast: true };
    }
    const row = next.value as unknown[];
    for (let i = 0; i < row.length; i++) if (typeof row[i] !== "string") row[i] = encodeValue("any", row[i]);
    rows.push(row);
  }
  return { rows, isLast: false };
}
