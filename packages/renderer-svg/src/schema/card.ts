import type { Table } from "@metamaps/core";
import { counted } from "@metamaps/core/internal";
import { fitText, graphemes, textWidth } from "../text/measure.ts";
import type { SchemaTable } from "./model.ts";

const SQUARE = 112;
export const PADDING = 9;
export const FIELD_SIZE = 12;
export const FIELD_HEIGHT = 18;
export const HEADER_HEIGHT = 52;
export const MARK_WIDTH = 14;
const NAME_SIZES = [17, 16, 15, 14, 13];
const SMALLEST_NAME = 12;
const MOST_NAME_LINES = 3;
const MOST_FIELDS = 30;
const WIDEST_NAME = 240;
const WIDEST_TYPE = 110;

interface FieldLine {
  /** The field's whole name, where `name` may be cut. */
  readonly field?: string;
  readonly name: string;
  readonly type: string;
  readonly role: "key" | "reference" | undefined;
}

/** What is written on a table's box, and the room that it takes. */
export interface Card {
  readonly width: number;
  readonly height: number;
  /** How much larger than usual it is drawn. `width` and `height` include this. */
  readonly scale: number;
  readonly nameLines: readonly string[];
  readonly nameSize: number;
  readonly facts: readonly string[];
  readonly fields?: readonly FieldLine[];
}

interface CardOptions {
  readonly listsFields: boolean;
  readonly scale: number;
  /** Of the tables around it. They tell where a name such as `countrylocalname` may be broken. */
  readonly names: ReadonlySet<string>;
}

export function cardOf(entry: SchemaTable, { listsFields, scale, names }: CardOptions): Card {
  const { id, table } = entry;
  const name = table.label ?? id;
  const facts = [counted(table.fields.length, "field"), ...rowCount(table)];
  if (!listsFields)
    return { width: SQUARE * scale, height: SQUARE * scale, scale, ...wrapName(name, names), facts };

  const fields = fieldLines(entry);
  const nameLines = [fitText(name, 15, WIDEST_NAME + WIDEST_TYPE, true)];
  const widths = fields.map((line) => MARK_WIDTH + textWidth(`${line.name}    ${line.type}`, FIELD_SIZE));
  const inner = Math.max(
    SQUARE,
    textWidth(nameLines[0] ?? "", 15, true),
    textWidth(facts.join(" · "), 11),
    ...widths,
  );
  return {
    width: Math.ceil(inner) + 2 * PADDING,
    height: HEADER_HEIGHT + fields.length * FIELD_HEIGHT + PADDING,
    nameLines,
    nameSize: 15,
    scale: 1,
    facts,
    fields,
  };
}

/** How far down a card of fields an edge belongs: beside its field, or else beside the table's name. */
export function levelOf({ fields }: Card, field: string | undefined): number | undefined {
  if (!fields) return undefined;
  const line = field === undefined ? -1 : fields.findIndex((one) => one.field === field);
  return line === -1 ? HEADER_HEIGHT * 0.7 : HEADER_HEIGHT + (line + 0.55) * FIELD_HEIGHT;
}

/** Nothing until the rows are counted. */
export function rowCount({ rows, rowsEstimated }: Table): string[] {
  return rows === undefined ? [] : [(rowsEstimated ? "~" : "") + counted(rows, "row")];
}

/** Of a very wide table, keys and references are listed before the others. */
function fieldLines({ table, references }: SchemaTable): FieldLine[] {
  const lines = table.fields.map(
    ({ name, type, nativeType }): FieldLine => ({
      field: name,
      name: fitText(name, FIELD_SIZE, WIDEST_NAME),
      type: fitText(nativeType || type, FIELD_SIZE, WIDEST_TYPE),
      role: table.key?.includes(name) ? "key" : references.has(name) ? "reference" : undefined,
    }),
  );
  if (lines.length <= MOST_FIELDS) return lines;
  const kept = new Set(lines.toSorted((a, b) => Number(!a.role) - Number(!b.role)).slice(0, MOST_FIELDS - 1));
  return [
    ...lines.filter((line) => kept.has(line)),
    { name: "…", type: `${lines.length - kept.size} more`, role: undefined },
  ];
}

/** The largest size at which the name fits its square, broken between words where it can be. */
function wrapName(name: string, names: CardOptions["names"]): Pick<Card, "nameLines" | "nameSize"> {
  const room = SQUARE - 2 * PADDING;
  const words = fitText(name, 12, 10 * room)
    .split(/(?<=[_ .:/-])|(?<=\p{Ll})(?=\p{Lu})/u)
    .flatMap((word) => (textWidth(word, SMALLEST_NAME, true) > room ? breakWord(word, names) : word));
  const linesAt = (size: number): string[] => {
    const lines: string[] = [];
    for (const word of words) {
      const joins = lines.length > 0 && textWidth(lines.at(-1) + word, size, true) <= room;
      lines.push(joins ? lines.pop() + word : word);
    }
    return lines;
  };
  const fits = (size: number): boolean => {
    const lines = linesAt(size);
    return (
      lines.length <= (size > 14 ? 2 : MOST_NAME_LINES) &&
      lines.every((line) => textWidth(line, size, true) <= room)
    );
  };
  const nameSize = NAME_SIZES.find(fits) ?? SMALLEST_NAME;
  const lines = linesAt(nameSize);
  const cut = [...lines.slice(0, MOST_NAME_LINES - 1), lines.slice(MOST_NAME_LINES - 1).join("")];
  return { nameLines: cut.filter(Boolean).map((line) => fitText(line, nameSize, room, true)), nameSize };
}

/** After the longest of the names that it starts with, or else in half. */
function breakWord(word: string, names: CardOptions["names"]): string[] {
  const parts = graphemes(word);
  const known = parts.findLastIndex(
    (_, i) => i > 2 && i < parts.length - 2 && names.has(parts.slice(0, i).join("")),
  );
  const cut = known === -1 ? parts.length >> 1 : known;
  return [parts.slice(0, cut).join(""), parts.slice(cut).join("")];
}
