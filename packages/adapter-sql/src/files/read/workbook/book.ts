import { posix } from "node:path";
import { getHeapStatistics } from "node:v8";
import { type Archive, localName } from "./archive.ts";
import { BUILT_IN_FORMATS, formatOf, type TimeFormat } from "./times.ts";

const MOST_SHEETS = 5000;
const MOST_ITEMS = 1_000_000;
const BYTES_PER_STRING = 40;

/** What a workbook's sheets share. */
export interface Book {
  readonly archive: Archive;
  readonly sheets: readonly { readonly name: string; readonly part: string }[];
  readonly strings: readonly string[];
  /** For each style, how it shows a number as a time, if it does. */
  readonly formats: readonly (TimeFormat | undefined)[];
  readonly is1904: boolean;
}

interface Link {
  readonly id: string;
  readonly kind: string;
  readonly part: string;
}

export async function readBook(archive: Archive): Promise<Book> {
  const main =
    (await linksOf(archive, "")).find(({ kind }) => kind === "officeDocument")?.part ?? "xl/workbook.xml";
  const links = await linksOf(archive, main);
  const worksheets = new Map(
    links.filter(({ kind }) => kind === "worksheet").map(({ id, part }) => [id, part]),
  );
  const sheets: Book["sheets"][number][] = [];
  let is1904 = false;
  await archive.readWhole(main, {
    open(name, attributes) {
      if (name === "workbookPr") is1904 ||= /^(1|true)$/i.test(attributes.date1904 ?? "");
      if (name !== "sheet") return;
      const [, id = ""] = Object.entries(attributes).find(([key]) => localName(key) === "id") ?? [];
      const part = worksheets.get(id);
      if (part) add(archive, sheets, { name: attributes.name ?? "", part });
    },
  });
  if (sheets.length > MOST_SHEETS) throw archive.tooLarge(`has more than ${MOST_SHEETS} sheets`);
  for (const { part } of sheets) archive.spend(archive.sizeOf(part) ?? 0);

  const [strings, styles] = ["sharedStrings", "styles"]
    .map((kind) => links.find((link) => link.kind === kind)?.part ?? `xl/${kind}.xml`)
    .map((part) => (archive.sizeOf(part) ? part : undefined));
  return {
    archive,
    sheets,
    is1904,
    strings: strings ? await readStrings(archive, strings) : [],
    formats: styles ? await readFormats(archive, styles) : [],
  };
}

/** XML cannot hold most control characters, so a workbook writes them as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function add<T>(archive: Archive, items: T[], item: T): void {
  if (items.push(item) > MOST_ITEMS)
    throw archive.tooLarge("has more than a million styles, links or merged cells");
}

async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const links: Link[] = [];
  if (!archive.sizeOf(list)) return links;
  await archive.readWhole(list, {
    open(name, { Id: id = "", Type: type = "", Target: target = "" }) {
      const path = posix.resolve("/", folder, target.replaceAll("\\", "/")).slice(1);
      if (name === "Relationship") add(archive, links, { id, kind: posix.basename(type), part: path });
    },
  });
  return links;
}

/** They are all that stays in memory. An `rPh` holds only a guide to pronunciation. */
async function readStrings(archive: Archive, part: string): Promise<string[]> {
  const strings: string[] = [];
  let room = getHeapStatistics().heap_size_limit / 2;
  let [text, isInText, isInGuide] = ["", false, false];
  const take = (bytes: number): void => {
    room -= bytes;
    if (room < 0) throw archive.tooLarge("holds more text than fits in half of Node's memory");
  };
  await archive.readWhole(part, {
    open(name) {
      isInText = name === "t";
      isInGuide ||= name === "rPh";
    },
    text(piece) {
      if (!isInText || isInGuide) return;
      take(2 * piece.length);
      text += piece;
    },
    close(name) {
      isInText = false;
      if (name === "rPh") isInGuide = false;
      if (name !== "si") return;
      take(BYTES_PER_STRING);
      // A copy, since a slice would keep the whole piece of XML around it alive.
      strings.push(Buffer.from(unescaped(text)).toString());
      text = "";
    },
  });
  return strings;
}

async function readFormats(archive: Archive, part: string): Promise<(TimeFormat | undefined)[]> {
  const own: [id: number, format: TimeFormat | undefined][] = [];
  const ids: number[] = [];
  let list = "";
  await archive.readWhole(part, {
    open(name, { numFmtId, formatCode = "" }) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
      if (list === "numFmts" && name === "numFmt")
        add(archive, own, [Number(numFmtId), formatOf(formatCode)]);
      if (list === "cellXfs" && name === "xf") add(archive, ids, Number(numFmtId));
    },
  });
  const formats = new Map([...BUILT_IN_FORMATS, ...own]);
  return ids.map((id) => formats.get(id));
}
