import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { MetaMapsError } from "@metamaps/core";
import { codeOf, messageOf } from "../../connect/errors.ts";
import { type Place, shown, unsettled } from "../sheet.ts";

const ALWAYS_UNPACKED_BYTES = 2 ** 28;
const MOST_PACKED = 100;
const CHUNK_BYTES = 2 ** 16;
export const START_CHARACTERS = 2 ** 17;
const MARKS: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };
const NOT_TEXT = /^(504b0304|d0cf11e0|50415231|25504446|1f8b|fffe0000|0000feff)/;
/** What Western text holds. Other letters of windows-1252 are more often another encoding's bytes. */
const NOT_WESTERN = /[^\0-\x7fÀ-ÏÑ-Üß-ïñ-üÿœŒ€£¥¢§©®°±µ·«»¡¿ªº²³¼½¾–—‘’“”„…•™´\xa0\xad]/;
const UNLIKELY_WESTERN =
  /[À-ÿ]{4}|(?<![a-zA-ZÀ-ÿ])[¡-ÿ]{2,}(?![a-zA-ZÀ-ÿ])|[a-z][£¥³¼½¾¿±µ][a-z]|[ÂÃ][\xa0-¿]|â€/;

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}|(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A file's text, a piece at a time. Its encoding is settled first, from all of its bytes. */
export async function openText(
  path: string,
  place: Place,
  given: string | undefined,
): Promise<{ text: () => AsyncGenerator<string>; encoding: string }> {
  const encoding = await encodingOf(path, place, given);
  return { text: () => decode(path, encoding, true), encoding };
}

/** Enough of a text to tell its form by. */
export async function startOf(text: AsyncIterable<string>): Promise<string> {
  let start = "";
  for await (const piece of text) {
    start += piece;
    if (start.length > START_CHARACTERS) break;
  }
  return start;
}

/** UTF-8 with other bytes amid it. Each of those becomes a lone surrogate, which `bytesOfText` turns back. */
export async function* mixedText(path: string): AsyncGenerator<string> {
  const stray = (byte: string): string => String.fromCharCode(0xdc00 + byte.charCodeAt(0));
  const spell = (run: string): string =>
    run.length > 1 ? Buffer.from(run, "latin1").toString() : stray(run);
  for await (const bytes of wholeCharacters(path))
    yield isUtf8(bytes) ? bytes.toString() : bytes.toString("latin1").replace(UTF8_OR_STRAY, spell);
}

export function bytesOfText(text: string): Buffer {
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))),
  );
}

/** A file's bytes, in pieces that cut no character of UTF-8 in two. Each is good until the next is asked for. */
export async function* wholeCharacters(path: string, size?: number): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const piece of bytesOf(path, size)) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, piece]) : piece;
    const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? bytes.length : Math.max(0, bytes.length - 3) + lead;
    rest = Buffer.from(bytes.subarray(end));
    yield bytes.subarray(0, end);
  }
  yield rest;
}

async function encodingOf(path: string, place: Place, given: string | undefined): Promise<string> {
  let start: Buffer = Buffer.alloc(0);
  for await (start of bytesOf(path)) break;
  const hex = start.toString("hex", 0, 4);
  if (NOT_TEXT.test(hex)) {
    throw new MetaMapsError("invalid-source", `${place.label} is not UTF-8, UTF-16 or 8-bit text.`, {
      hint: "If it is a workbook, Parquet or gzip, give it that extension. Otherwise save it again as UTF-8.",
    });
  }
  const marked = MARKS[hex.slice(0, 4)] ?? (hex.startsWith("efbbbf") ? "utf-8" : undefined);
  const known = marked ?? (given === undefined ? unmarkedUtf16(start) : knownEncoding(given));
  if (await isValid(path, known ?? "utf-8")) return known ?? "utf-8";

  const stray = known
    ? await find(path, known, [/\ufffd/])
    : await find(path, "windows-1252", [NOT_WESTERN, UNLIKELY_WESTERN]);
  if (!stray) return "windows-1252";
  const cause = `the text is not ${known ?? "UTF-8, and its encoding cannot be told"}, near ${shown(stray.text)}.`;
  throw unsettled(place, stray.line, cause, "encoding", {
    NAME: "with its name, such as windows-1252, windows-1250, windows-1251, macintosh, shift_jis, gbk or euc-kr",
  });
}

function knownEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new MetaMapsError("invalid-source", `${shown(name)} is not an encoding that we know.`, {
      path: ["encoding"],
      hint: "Use a name such as utf-8, utf-16le, windows-1252, iso-8859-2 or shift_jis.",
    });
  }
}

/** In UTF-16, separators, digits and Latin letters each have a zero byte, always on the same side. */
function unmarkedUtf16(start: Buffer): string | undefined {
  const zeros = (side: number): number => start.filter((byte, i) => byte === 0 && i % 2 === side).length;
  if (!start.includes(0)) return undefined;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 8 < start.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

async function isValid(path: string, encoding: string): Promise<boolean> {
  try {
    if (encoding !== "utf-8") for await (const _ of decode(path, encoding, true));
    else for await (const bytes of wholeCharacters(path, 16 * CHUNK_BYTES)) if (!isUtf8(bytes)) return false;
    return true;
  } catch (error) {
    if (error instanceof MetaMapsError) throw error;
    return false;
  }
}

async function find(
  path: string,
  encoding: string,
  patterns: readonly RegExp[],
): Promise<{ line: number; text: string } | undefined> {
  let line = 1;
  for await (const text of decode(path, encoding, false)) {
    const at = Math.min(...patterns.map((pattern) => pattern.exec(text)?.index ?? text.length));
    line += text.slice(0, at).match(/\r\n?|\n/g)?.length ?? 0;
    if (at < text.length) return { line, text: text.slice(Math.max(0, at - 8), at + 8) };
  }
  return undefined;
}

async function* decode(path: string, encoding: string, fatal: boolean): AsyncGenerator<string> {
  // Some releases of Node read windows-1252 as Latin-1, and so lose "€" and curly quotes.
  const isWestern = encoding === "windows-1252";
  const decoder = new TextDecoder(encoding, { fatal });
  for await (const bytes of bytesOf(path)) {
    yield isWestern
      ? bytes.toString("latin1").replace(/[\x80-\x9f]/g, western)
      : decoder.decode(bytes, { stream: true });
  }
  if (!isWestern) yield decoder.decode();
}

function western(character: string): string {
  return "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ".charAt(character.charCodeAt(0) - 0x80);
}

/** A piece is good only until the next is asked for. */
async function* bytesOf(path: string, size = CHUNK_BYTES): AsyncGenerator<Buffer> {
  try {
    if (!/\.gz$/i.test(path)) return yield* plainBytesOf(path, size);
    const file = createReadStream(path, { highWaterMark: size });
    let unpacked = 0;
    for await (const bytes of pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined)) {
      unpacked += bytes.length;
      if (unpacked > Math.max(ALWAYS_UNPACKED_BYTES, MOST_PACKED * file.bytesRead))
        throw new MetaMapsError("too-large", `${path} unpacks to more than ${MOST_PACKED} times its size.`, {
          hint: "If that is right, unpack it first.",
        });
      yield bytes;
    }
  } catch (cause) {
    if (cause instanceof MetaMapsError) throw cause;
    const code = codeOf(cause).startsWith("Z_") ? "invalid-source" : "missing-file";
    throw new MetaMapsError(code, `${path} cannot be read: ${messageOf(cause)}.`, {
      hint: "Check that the file is whole, and that you may read it.",
      cause,
    });
  }
}

/** One buffer serves every piece, since fresh memory costs more than the read. */
async function* plainBytesOf(path: string, size: number): AsyncGenerator<Buffer> {
  const [file, buffer] = [await open(path), Buffer.allocUnsafe(size)];
  try {
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, size);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}
