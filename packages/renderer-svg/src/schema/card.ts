import type { Table } from "@metamaps/core";
import { counted } from "@metamaps/core/internal";
import { fitText, textWidth } from "../text/measure.ts";
import type { SchemaTable } from "./model.ts";

const SQUARE = 112;
export const PADDING = 9;
export const FIELD_SIZE = 12;
export const FIELD_HEIGHT = 18;
export const HEADER_HEIGHT = 52;
export const MARK_WIDTH = 14;
const NAME_SIZES = [17, 16, 15, 14, 13];
const SMALLEST_NAME = 13;
const MOST_NAME_LINES = 3;
const MOST_FIELDS = 30;
const WIDEST_TYPE = 170;

interface FieldLine {
  /** The field that it stands for. `name` is the same, made fit to draw. */
  readonly field?: string;
  readonly name: string;
  readonly type: string;
  readonly role?: "key" | "reference" | undefined;
}

/** What is written on a table's box, and the room that it takes. A box grows to hold its names whole. */
export interface Card {
  readonly width: number;
  readonly height: number;
  /** How much larger than usual it is drawn. `width` and `height` include this. */
  readonly scale: number;
  readonly nameLines: readonly string[];
  readonly nameSize: number;
  readonly facts: readonly string[];
  readonly fields?: readonly FieldLine[];
  /** It stands for a subject area, and its lines for tables. */
  readonly isArea?: boolean;
}

interface CardOptions {
  readonly fields: boolean | "keys";
  readonly facts: readonly string[];
  readonly scale: number;
  /** The fields at which lines end. They are always listed. */
  readonly linked: ReadonlySet<string>;
}

export function cardOf(entry: SchemaTable, options: CardOptions): Card {
  const { fields, facts, scale } = options;
  const name = entry.table.label ?? entry.id;
  if (fields) return listCard(name, facts, fieldLines(entry, options));
  const { side, ...wrapped } = wrapName(name, facts);
  return { width: side * scale, height: side * scale, scale, ...wrapped, facts };
}

export function listCard(name: string, facts: readonly string[], lines: readonly FieldLine[]): Card {
  const fields = lines.map((line) => ({ ...line, name: whole(line.name) }));
  const inner = fields.reduce(
    (most, line) => Math.max(most, MARK_WIDTH + textWidth(`${line.name}     ${line.type}`, FIELD_SIZE)),
    Math.max(SQUARE, textWidth(whole(name), 15, true), textWidth(facts.join(" · "), 11)),
  );
  return {
    width: Math.ceil(inner) + 2 * PADDING,
    height: HEADER_HEIGHT + fields.length * FIELD_HEIGHT + PADDING,
    nameLines: [whole(name)],
    nameSize: 15,
    scale: 1,
    facts,
    fields,
  };
}

/** How far down a card of fields an edge belongs: beside its field, or else beside the table's name. */
export function levelOf({ fields, isArea }: Card, field: string | undefined): number | undefined {
  if (!fields || isArea) return undefined;
  const line = field === undefined ? -1 : fields.findIndex((one) => one.field === field);
  return line === -1 ? HEADER_HEIGHT / 2 : HEADER_HEIGHT + (line + 0.55) * FIELD_HEIGHT;
}

/** Nothing until the rows are counted. */
export function rowCount({ rows, rowsEstimated }: Table): string[] {
  return rows === undefined ? [] : [(rowsEstimated ? "~" : "") + counted(rows, "row")];
}

/** A very wide table keeps its key and linked fields, and then as many others as there is room for. */
function fieldLines({ table, references }: SchemaTable, { fields, linked }: CardOptions): FieldLine[] {
  const isNeeded = (name: string): boolean => linked.has(name) || Boolean(table.key?.includes(name));
  const needed = table.fields.filter(({ name }) => isNeeded(name)).length;
  let room = fields === "keys" ? 0 : table.fields.length <= MOST_FIELDS ? Infinity : MOST_FIELDS - 1 - needed;
  const lines = table.fields
    .filter(({ name }) => isNeeded(name) || room-- > 0)
    .map(
      ({ name, type, nativeType }): FieldLine => ({
        field: name,
        name,
        type: nativeType && textWidth(nativeType, FIELD_SIZE) <= WIDEST_TYPE ? whole(nativeType) : type,
        role: table.key?.includes(name) ? "key" : references.has(name) ? "reference" : undefined,
      }),
    );
  const followed = [...linked].filter((name) => !lines.some(({ field }) => field === name));
  const rest = fields === "keys" ? 0 : table.fields.length - lines.length;
  return [
    ...lines,
    ...followed.map((name): FieldLine => ({ field: name, name, type: "link", role: "reference" })),
    ...(rest > 0 ? [{ name: "…", type: `${rest} more` }] : []),
  ];
}

/** The smallest square, and in it the largest size, that hold a name broken only between its words. */
function wrapName(
  name: string,
  facts: readonly string[],
): Pick<Card, "nameLines" | "nameSize"> & { side: number } {
  const words = whole(name).split(/(?<=[_ .:/-])|(?<=\p{Ll})(?=\p{Lu})/u);
  const linesAt = (size: number, room: number): string[] => {
    const lines: string[] = [];
    for (const word of words) {
      const joins = lines.length > 0 && textWidth(lines.at(-1) + word, size, true) <= room;
      lines.push(joins ? lines.pop() + word : word);
    }
    return lines;
  };
  const widest = Math.max(
    ...words.map((word) => textWidth(word, SMALLEST_NAME, true)),
    ...facts.map((fact) => textWidth(fact, 11.5)),
  );
  for (let side = Math.max(SQUARE, Math.ceil(widest) + 2 * PADDING); ; side += 8) {
    const room = side - 2 * PADDING;
    for (const nameSize of NAME_SIZES) {
      const lines = linesAt(nameSize, room);
      const mostLines = (nameSize > 14 ? 2 : MOST_NAME_LINES) + Math.floor((side - SQUARE) / 24);
      if (lines.length <= mostLines && lines.every((line) => textWidth(line, nameSize, true) <= room))
        return { nameLines: lines.map((line) => line.trim()), nameSize, side };
    }
  }
}

/** On one line, and uncut. */
function whole(name: string): string {
  return fitText(name, FIELD_SIZE, Infinity);
}
