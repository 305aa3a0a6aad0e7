import { MetaMapsError } from "@metamaps/core";
import type { DataFile } from "../../list.ts";
import type { FileSettings } from "../../settings.ts";
import type { Place } from "../../sheet.ts";
import { mixedText, openText, startOf } from "../text.ts";
import { Cursor, Unreadable } from "./cursor.ts";
import { alter, comment, create, drop } from "./declare.ts";
import { type Flavor, flavorOf } from "./flavor.ts";
import { DumpModel, type DumpTable } from "./model.ts";
import { change, copy, insert, type Rows, UnreadableRows } from "./rows.ts";
import type { Staging } from "./staging.ts";
import { type Statement, StatementSplitter } from "./statements.ts";

/** These change no table and no row. */
const HARMLESS = new Set(
  String.raw`set reset begin start commit end savepoint release lock unlock grant revoke pragma analyze vacuum flush refresh security go
  \restrict \unrestrict \set \unset \echo \encoding .mode .headers .echo`.split(/\s+/),
);

/** Statements that were skipped for one reason. */
export interface Skipped {
  readonly place: string;
  readonly what: string;
  readonly reason: string;
  /** The table whose rows they would have changed. */
  readonly table: DumpTable | undefined;
  count: number;
}

export interface Script {
  readonly model: DumpModel;
  readonly skipped: readonly Skipped[];
}

/** Reads what some files of SQL declare, and stages their rows. It runs none of their code. */
export async function readScript(
  files: readonly DataFile[],
  options: FileSettings,
  staging: Staging,
  signal: AbortSignal | undefined,
): Promise<Script> {
  const model = new DumpModel();
  const skipped = new Map<string, Skipped>();
  const opened = [];
  for (const file of files) opened.push({ file, ...(await openScript(file, options)) });
  // A schema comes before its rows, whatever the files are called.
  opened.sort((a, b) => Number(b.hasTables) - Number(a.hasTables));
  const flavor = options.dialect ?? flavorOf(opened.map(({ start }) => start).join("\n"));

  for (const { file, text } of opened) {
    const splitter = new StatementSplitter(flavor, file.name);
    const take = async (statements: Iterable<Statement>): Promise<void> => {
      for (const statement of statements) {
        try {
          const rows = follow(statement, flavor, model, staging);
          if (rows) await staging.add(rows, flavor);
        } catch (error) {
          if (!(error instanceof Unreadable)) throw error;
          const [what, reason] = [titleOf(statement), error.message];
          const table = error instanceof UnreadableRows ? error.table : undefined;
          const entry = skipped.get(what + reason) ?? {
            place: `${file.name}, line ${statement.line}`,
            what,
            reason,
            table,
            count: 0,
          };
          skipped.set(what + reason, { ...entry, count: statement.copied ? 1 : entry.count + 1 });
        }
      }
    };
    for await (const piece of text()) {
      signal?.throwIfAborted();
      await take(splitter.push(piece, false));
    }
    await take(splitter.push("", true));
  }
  await staging.flush();
  return { model, skipped: [...skipped.values()] };
}

async function openScript({ name, stem, paths: [path] }: DataFile, { encoding }: FileSettings) {
  const raw = await startOf(mixedText(path));
  if (raw.startsWith("PGDMP")) {
    throw new MetaMapsError("invalid-source", `${name} is an archive of pg_dump's, and no plain SQL.`, {
      hint: `Convert it: pg_restore --file plain.sql ${name}`,
    });
  }
  // MySQL writes a blob's bytes as they are, amid its UTF-8.
  const characterSet = /^(?:\/\*!\d+ )?SET NAMES '?(\w+)/im.exec(raw)?.[1] ?? "utf8";
  const hasBytes = flavorOf(raw) === "mysql" && /blob|binary|bit\(|geom|point|polygon|SET NAMES/i.test(raw);
  const isMixed = !encoding && hasBytes && /^(utf8|binary)/i.test(characterSet);
  const place: Place = { label: name, table: stem, unit: "line" };
  const read = isMixed ? () => mixedText(path) : (await openText(path, place, encoding)).text;
  const first = await startOf(read());
  const endsLinesWithCr = !first.includes("\n");
  const lines = (piece: string): string => (endsLinesWithCr ? piece.replaceAll("\r", "\n") : piece);
  async function* text(): AsyncGenerator<string> {
    for await (const piece of read()) yield lines(piece);
  }
  const start = lines(first);
  return { text, start, hasTables: /\bcreate\s+table\b/i.test(start) };
}

function follow(
  { tokens, copied }: Statement,
  flavor: Flavor,
  model: DumpModel,
  staging: Staging,
): Rows | undefined {
  const cursor = new Cursor(tokens, flavor);
  const verb = cursor.word();
  cursor.next();
  if (verb === "insert" || verb === "replace") return insert(cursor, model);
  if (verb === "copy") return copy(cursor, model, copied);
  if (verb === "create") create(cursor, model);
  else if (verb === "alter") alter(cursor, model);
  else if (verb === "drop") drop(cursor, model);
  else if (verb === "comment") comment(cursor, model);
  else if (["update", "delete", "truncate"].includes(verb))
    change(cursor, model, (table) => staging.has(table));
  else if (verb === "use") model.schema = cursor.name();
  else if (verb === "set" && cursor.take("search_path") && cursor.takeAny("=", "to"))
    model.schema = firstSchema(cursor);
  else if (verb === "\\c" || verb === "\\connect") refuseSecondDatabase(model);
  else if (!HARMLESS.has(verb) && !(verb === "select" && setsCounterOrOption(cursor)))
    throw new Unreadable("it would have to be run");
  return undefined;
}

function firstSchema(cursor: Cursor): string {
  return (
    cursor
      .parts()
      .map((part) => (part.peek()?.text ? part.name() : ""))
      .find((name) => name !== "$user") ?? ""
  );
}

function setsCounterOrOption(cursor: Cursor): boolean {
  cursor.take("pg_catalog", ".");
  return ["setval", "set_config"].includes(cursor.word());
}

function refuseSecondDatabase({ tables }: DumpModel): void {
  if (tables.size === 0) return;
  throw new MetaMapsError("invalid-source", "The dump holds more than one database.", {
    hint: "Dump the one that you want with pg_dump, in place of pg_dumpall.",
  });
}

/** Its first words and names, such as `UPDATE orders`. */
function titleOf({ tokens }: Statement): string {
  const end = tokens.findIndex(
    ({ kind, text }) =>
      (kind !== "word" && kind !== "name" && text !== ".") || /^(values|set|as|select|where)$/i.test(text),
  );
  const words = tokens.slice(0, Math.min(6, end < 0 ? tokens.length : Math.max(1, end)));
  const isPlain = words[0]?.kind === "word";
  return isPlain
    ? words
        .map(({ text }) => text.slice(0, 64))
        .join(" ")
        .replaceAll(" . ", ".")
    : "a statement";
}
