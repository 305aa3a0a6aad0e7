import { getHeapStatistics } from "node:v8";
import { MetaMapsError, parseJson, type Value } from "@metamaps/core";
import { parseExactJson } from "@metamaps/core/values";
import type { ReadOptions } from "../settings.ts";
import { type Line, type Lines, type Part, type Place, type Sheet, shown } from "../sheet.ts";
import { underHeader } from "./header.ts";
import { openText } from "./text.ts";

/** A JSON document is parsed whole, to several times its size. In JSON Lines, each line is one. */
const LONGEST_DOCUMENT = Math.min(2 ** 28, getHeapStatistics().heap_size_limit / 8);
const TOO_MUCH = `more than ${Math.floor(LONGEST_DOCUMENT / 2 ** 20)} MB of JSON`;
const DEEPEST_WRAPPER = 3;
const MONGO_NUMBER = /^\$number(Int|Long|Double|Decimal)$/;
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

type Fields = Readonly<Record<string, Value>>;
type Item = readonly [number: number, value: Value];

/** A list is one table. An object holds a table for each of its lists of objects. */
export async function jsonParts(path: string, place: Place, options: ReadOptions): Promise<Part[]> {
  let text = "";
  for await (const piece of (await openText(path, place, options.encoding)).text()) {
    text += piece;
    if (text.length <= LONGEST_DOCUMENT) continue;
    if (isJsonLines(text)) return jsonLinesParts(path);
    throw new MetaMapsError("too-large", `${place.label} holds ${TOO_MUCH}.`, {
      hint: "Save it as JSON Lines, CSV or Parquet, which are read a piece at a time.",
    });
  }
  if (text.trim() === "") return [];
  if (isJsonLines(text)) return jsonLinesParts(path);
  const content = parseJson(withoutNaN(text), place.label) as Value;
  if (Array.isArray(content)) return [listPart(content)];
  if (!isObject(content) || isOurOwn(content)) return [];

  const entries = Object.entries(content);
  const isById =
    entries.length > 1 &&
    entries.every(([, row]) => isObject(row) && !("key" in row)) &&
    new Set(entries.map(([, row]) => Object.keys(row as Fields)[0])).size === 1;
  if (isById) return [listPart(entries.map(([key, row]) => ({ key, ...(row as Fields) })))];
  const lists = listsIn(content, 1);
  const tables = lists.filter(([, list]) => list.some(isObject));
  if (tables.length === 0) return [listPart([content])];
  const leftOut = lists
    .filter(([, list]) => list.length > 0 && !list.some(isObject))
    .map(([name]) => `${place.label}: the list ${shown(name)} was left out, as it holds no objects.`);
  return tables.map(([part, list], i) => ({ ...listPart(list, i === 0 ? leftOut : []), part }));
}

/** Some exports that are named as JSON Lines hold one list. */
export async function jsonLinesOrListParts(
  path: string,
  place: Place,
  options: ReadOptions,
): Promise<Part[]> {
  let start = "";
  for await (start of (await openText(path, place, options.encoding)).text()) break;
  return /^\s*\[\s*\{/.test(start) ? jsonParts(path, place, options) : jsonLinesParts(path);
}

function jsonLinesParts(path: string): Part[] {
  const open: Part["open"] = async (place, options) => {
    const text = (await openText(path, place, options.encoding)).text;
    return sheetOf(async function* () {
      let [rest, number] = ["", 0];
      const parse = (lines: string[]): Item[] =>
        lines.flatMap((line) => {
          number++;
          return line.trim() === "" ? [] : [[number, parseLine(line, number, place)] as const];
        });
      for await (const piece of text()) {
        // Splitting a long line again for each of its pieces would take quadratic time.
        if (!/[\r\n]/.test(piece)) {
          rest += piece;
          if (rest.length <= LONGEST_DOCUMENT) continue;
          throw new MetaMapsError("too-large", `${place.label}, line ${number + 1} holds ${TOO_MUCH}.`, {
            hint: "Write each row on a line of its own.",
          });
        }
        const lines = (rest + piece).split(/\r?\n|\r(?!$)/);
        rest = lines.pop() ?? "";
        yield parse(lines);
      }
      yield parse(rest.split("\r"));
    });
  };
  return [{ open }];
}

function listPart(list: readonly Value[], leftOut: string[] = []): Part {
  const items = list.map((value, i): Item => [i + 1, value]);
  return {
    async open(place, options) {
      if (list.length === 0 || !list.every(Array.isArray))
        return { ...sheetOf(() => [items]), leftOut: () => leftOut };
      const lines = items.map(([number, cells]) => ({ number, cells: cells as Value[] }));
      const sheet = await underHeader(() => [lines], place, options);
      return sheet && { ...sheet, isTyped: true };
    },
  };
}

/** A field may first appear in any row, so `names` is complete only once the lines have been read. */
function sheetOf(pages: () => AsyncIterable<Item[]> | Iterable<Item[]>): Sheet {
  const names: string[] = [];
  const places = new Map<string, number>();
  const lineOf = ([number, item]: Item): Line => {
    const cells: Value[] = [];
    for (const [name, value] of Object.entries(
      isObject(item) ? item : item === null ? {} : { value: item },
    )) {
      if (!places.has(name)) places.set(name, names.push(name) - 1);
      cells[places.get(name) as number] = unwrapped(value);
    }
    return { number, cells };
  };
  const lines: Lines = async function* () {
    for await (const page of pages()) yield page.map(lineOf);
  };
  return { names, lines, isTyped: true };
}

/** MongoDB's exports wrap ids, dates and exact numbers, as in `{ "$oid": "65a1…" }`. Wrapped, they would join nothing. */
function unwrapped(value: Value): Value {
  if (Array.isArray(value)) return value.some(isObject) ? value.map(unwrapped) : value;
  if (!isObject(value)) return value;
  const [name, ...others] = Object.keys(value);
  if (!name?.startsWith("$") || others.length > 0) return value;
  const inner = unwrapped(value[name] ?? null);
  if (name === "$date" && typeof inner === "number") return new Date(inner).toJSON() ?? value;
  if (typeof inner !== "string") return value;
  if (name === "$oid" || name === "$date") return inner;
  return MONGO_NUMBER.test(name) && JSON_NUMBER.test(inner) ? parseExactJson(inner) : value;
}

function listsIn(object: Fields, depth: number): [string, Value[]][] {
  return Object.entries(object).flatMap(([name, value]): [string, Value[]][] => {
    if (Array.isArray(value)) return [[name, value]];
    return isObject(value) && depth < DEEPEST_WRAPPER ? listsIn(value, depth + 1) : [];
  });
}

function parseLine(line: string, number: number, { label }: Place): Value {
  try {
    return parseJson(withoutNaN(line), `${label}, line ${number}`) as Value;
  } catch (error) {
    if ((error as MetaMapsError).code === "too-large") throw error;
    throw new MetaMapsError("invalid-json", `${label}, line ${number} is not valid JSON.`, {
      hint: "JSON Lines has one whole value on each line. If the file is one document, name it .json.",
    });
  }
}

/** Python writes these words, though JSON has none. */
function withoutNaN(text: string): string {
  if (!/[:,[]\s*(NaN|-?Infinity)/.test(text)) return text;
  let inString = false;
  return text.replace(/\\.|"|NaN|-?Infinity/g, (token) => {
    if (token === '"') inString = !inString;
    if (inString || /^["\\]/.test(token)) return token;
    return token === "NaN" ? "null" : `"${token}"`;
  });
}

function isJsonLines(text: string): boolean {
  return /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(text.slice(0, 2 ** 20));
}

/** A view, a backup or a catalog that was saved beside the data is not data. */
function isOurOwn(content: Fields): boolean {
  const has = (...keys: string[]): boolean => keys.every((key) => key in content);
  return (
    has("version") &&
    (has("nodes", "sources") || has("nodes", "view") || has("tables", "relations", "findings"))
  );
}

function isObject(value: Value | undefined): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
