import { createWriteStream } from "node:fs";
import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { MetaMapsError } from "@metamaps/core";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { messageOf } from "../connect/errors.ts";
import { dataAmong, formatOf, IGNORED, KINDS } from "./formats.ts";
import type { DataFile } from "./list.ts";
import { Archive, MOST_ENTRIES, MOST_UNPACKED_BYTES } from "./read/workbook/archive.ts";
import { composed } from "./sheet.ts";

const MOST_FILES = 5000;

/** Gives the work a zip's data files, in a private folder that lasts as long as the work does. */
export async function withUnpacked<T>(
  zip: DataFile,
  signal: AbortSignal | undefined,
  work: (files: readonly DataFile[]) => Promise<T>,
): Promise<T> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), "metamaps-")));
  try {
    return await work(await unpack(zip, folder, signal));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The files get names of our own, so no entry's path can lead out of it. */
async function unpack(
  { name: label, paths: [path] }: DataFile,
  folder: string,
  signal: AbortSignal | undefined,
): Promise<DataFile[]> {
  const tooLarge = (what: string): MetaMapsError =>
    new MetaMapsError("too-large", `${label} ${what}.`, { hint: "Unpack it, and name the folder." });
  let unpacked = 0;
  const spend = (bytes: number): void => {
    unpacked += bytes;
    if (unpacked > MOST_UNPACKED_BYTES) throw tooLarge("unpacks to more than 1 GB");
  };
  async function* counted(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const piece of bytes) {
      spend(piece.length);
      yield piece;
    }
  }

  let zip: ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(path, { autoClose: false });
    if (zip.entryCount > MOST_ENTRIES) throw tooLarge("has too many entries");
    const entries = await dataEntries(zip, label);
    if (entries.length > MOST_FILES) throw tooLarge(`has more than ${MOST_FILES} data files`);
    // Reading an entry checks the size that the zip gives for it.
    spend(entries.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0));
    const files: DataFile[] = [];
    for (const { entry, name, stem, format } of entries) {
      const copy = join(folder, String(files.length));
      const bytes = await zip.openReadStreamPromise(entry);
      const target = createWriteStream(copy, { mode: 0o600 });
      if (/\.gz$/i.test(name)) await pipeline(bytes, createGunzip(), counted, target, { signal });
      else await pipeline(bytes, target, { signal });
      if (format === "workbook") spend((await Archive.open(copy, name)).size);
      files.push({
        format,
        name,
        stem,
        paths: [copy],
        stamp: "",
        bytes: entry.uncompressedSize,
        isOutside: false,
        isUnpacked: true,
      });
    }
    return files;
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof MetaMapsError) throw cause;
    const reason = /central directory/i.test(messageOf(cause))
      ? "it is empty, cut short, or no zip"
      : messageOf(cause);
    throw new MetaMapsError("invalid-source", `${label} cannot be read: ${reason}.`, {
      hint: "Check that it is whole, and has no password. Otherwise unpack it, and name the folder.",
      cause,
    });
  } finally {
    zip?.close();
  }
}

/** From any of its folders, since people zip a folder as often as its files. */
async function dataEntries(zip: ZipFile, label: string) {
  const found: (Pick<DataFile, "name" | "stem" | "format"> & { entry: Entry })[] = [];
  for await (const entry of zip.eachEntry()) {
    const steps = entry.fileName.split("/").filter((step) => step !== ".");
    const { format, stem = "" } = formatOf(steps.at(-1) ?? "") ?? {};
    if (format && format !== "duckdb" && !steps.some((step) => IGNORED.test(step)))
      found.push({ entry, name: steps.join("/"), stem: composed(stem).trim(), format });
  }
  const entries = dataAmong(found.sort((a, b) => (a.name < b.name ? -1 : 1)));
  if (entries.length > 0) return entries;
  throw new MetaMapsError("empty-source", `${label} holds no ${KINDS.replace(", DuckDB", "")} file.`, {
    hint: "If it holds a database's file, or another zip, unpack it and name that.",
  });
}
