import { readFile, stat } from "node:fs/promises";
import { dirname } from "node:path";
import {
  type Catalog,
  type LaidOutMap,
  MetaMapsError,
  parseBackup,
  parseCatalog,
  parseJson,
  parseView,
  type View,
  type ViewSource,
} from "@metamaps/core";
import { wrongCall } from "../terminal/task.ts";

/** Node cannot hold a much longer text. */
const LARGEST_JSON_BYTES = 500 * 2 ** 20;
const JSON_LINES = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/;

export type Input =
  | { readonly kind: "source"; readonly urls: readonly string[] }
  | { readonly kind: "view"; readonly view: View; readonly folder: string }
  | { readonly kind: "backup"; readonly backup: LaidOutMap; readonly folder: string };

/** One or more sources as they were typed, or those that a view names. */
export type Origin = readonly string[] | Extract<Input, { kind: "view" }>;

export async function readOrigin(typed: readonly string[]): Promise<Origin> {
  const input = await readInputs(typed);
  return input.kind === "source" ? input.urls : viewIn(input);
}

/** One view or backup, or any number of sources. */
export async function readInputs(typed: readonly string[]): Promise<Input> {
  const picture = typed
    .slice(1)
    .find((path) => /\.(svg|png|html|gexf|graphml)$/i.test(path) && !path.includes("://"));
  if (picture) throw wrongCall(`${picture} is no source.`, `To write it, pass -o ${picture}.`);
  const inputs = await Promise.all(typed.map(readInput));
  const saved = inputs.find((input) => input.kind !== "source");
  if (saved && inputs.length > 1)
    throw wrongCall(
      "A view names its own sources.",
      "Give the view alone, or only sources. -o names an output.",
    );
  return saved ?? { kind: "source", urls: typed };
}

/** An origin's sources, and the folder where their relative paths start. */
export function sourcesIn(origin: Origin): { sources: ViewSource[]; folder: string } {
  return "view" in origin
    ? { sources: Object.values(origin.view.sources ?? {}), folder: origin.folder }
    : { sources: origin.map((url) => ({ url })), folder: "." };
}

export function modelOf(origin: Origin): View["model"] {
  return "view" in origin ? origin.view.model : undefined;
}

export function viewIn(input: Exclude<Input, { kind: "source" }>): Extract<Input, { kind: "view" }> {
  return input.kind === "view" ? input : { kind: "view", view: input.backup.view, folder: input.folder };
}

/** Tells a command's argument to be a source, a view or a backup; a JSON or YAML file by its content. */
export async function readInput(argument: string): Promise<Input> {
  if (!/\.(json|ya?ml)$/i.test(argument) || /^[a-z][a-z0-9+.-]+:/i.test(argument))
    return { kind: "source", urls: [argument] };
  const text = await readText(argument);
  const isJson = /json$/i.test(argument);
  // Data is left to its adapter, which also takes JSON Lines and Python's NaN.
  if (isJson && (JSON_LINES.test(text) || /^\s*\[/.test(text))) return { kind: "source", urls: [argument] };
  const content = isJson ? parseJson(text, argument) : (await import("./yaml.ts")).parseYaml(text, argument);
  const has = (key: string): boolean => typeof content === "object" && content !== null && key in content;
  const folder = dirname(argument);
  if (has("view") && has("nodes")) return { kind: "backup", backup: parseBackup(content), folder };
  // A broken view should get a view's errors, so any two of its keys are enough.
  const isView = isJson
    ? ["version", "nodes", "sources"].filter(has).length >= 2 || (has("nodes") && has("filters"))
    : !has("paths");
  return isView ? { kind: "view", view: parseView(content), folder } : { kind: "source", urls: [argument] };
}

/** What a file that is about to be replaced holds, if it is there and can be read. */
export async function kindOf(path: string): Promise<Input["kind"] | "catalog" | undefined> {
  // Reading a pipe would wait for ever.
  if (!(await stat(path).catch(() => undefined))?.isFile()) return undefined;
  const kind = (await readInput(path).catch(() => undefined))?.kind;
  if (kind !== "source" || !/\.json$/i.test(path)) return kind;
  return readCatalog(path).then(
    () => "catalog",
    () => "source",
  );
}

export async function readCatalog(path: string): Promise<Catalog> {
  return parseCatalog(parseJson(await readText(path), path));
}

async function readText(path: string): Promise<string> {
  const bytes = await stat(path)
    .then(({ size }) => (size > LARGEST_JSON_BYTES ? undefined : readFile(path)))
    .catch((cause: NodeJS.ErrnoException) => {
      const reason =
        { EACCES: "may not be read", EISDIR: "is a folder" }[cause.code ?? ""] ?? "does not exist";
      throw new MetaMapsError("missing-file", `${path} ${reason}.`, { hint: "Check its path.", cause });
    });
  if (!bytes)
    throw new MetaMapsError("too-large", `${path} is larger than ${LARGEST_JSON_BYTES / 2 ** 20} MB.`);
  // Windows PowerShell and Notepad save UTF-16, with a mark at the start.
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = bytes.toString("utf8").split("\ufffd")[0]?.split("\n").length;
    throw new MetaMapsError("invalid-json", `${path} is not UTF-8 text, at line ${line}.`, {
      hint: "Save it again as UTF-8.",
      cause,
    });
  }
}
