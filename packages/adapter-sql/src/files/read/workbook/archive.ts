import { MetaMapsError } from "@metamaps/core";
import { SaxesParser } from "saxes";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { messageOf } from "../../../connect/errors.ts";

/** Of one workbook's parts, and of the text that its cells take from the shared strings. */
export const MOST_UNPACKED_BYTES = 2 ** 30;
/** Of one row, or any other element at that depth. */
export const LONGEST_ELEMENT = 2 ** 25;
const DEEPEST_ELEMENT = 100;
export const MOST_ENTRIES = 100_000;
const NO_ZIP = "it is empty, cut short, locked with a password, or of another format.";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. */
export interface Listener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** A workbook's file: a zip of XML parts, which are read as streams and never unpacked whole. */
export class Archive {
  readonly #path: string;
  readonly #label: string;
  readonly #entries = new Map<string, Entry>();
  #unpacked = 0;

  private constructor(path: string, label: string) {
    this.#path = path;
    this.#label = label;
  }

  static async open(path: string, label: string): Promise<Archive> {
    const archive = new Archive(path, label);
    let zip: ZipFile | undefined;
    try {
      zip = await yauzl.openPromise(path, { autoClose: false });
      if (zip.entryCount > MOST_ENTRIES) throw new Error("it has too many parts");
      for await (const entry of zip.eachEntry()) archive.#entries.set(entry.fileName.toLowerCase(), entry);
      return archive;
    } catch (cause) {
      const isNoZip = /central directory/i.test(messageOf(cause));
      throw archive.unreadable(isNoZip ? new Error(NO_ZIP, { cause }) : cause);
    } finally {
      zip?.close();
    }
  }

  /** Of all its parts, unpacked. */
  get size(): number {
    return [...this.#entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  }

  /** The zip's own word on a part's unpacked size, which reading it checks. Undefined if there is no such part. */
  sizeOf(part: string): number | undefined {
    return this.#entries.get(part.toLowerCase())?.uncompressedSize;
  }

  /** Counts bytes towards the workbook's limit. */
  spend(bytes: number): void {
    this.#unpacked += bytes;
    if (this.#unpacked > MOST_UNPACKED_BYTES) throw this.tooLarge("unpacks to more than 1 GB");
  }

  /** Tells the listener of a part's content, and yields after each piece of it. */
  async *read(part: string, listener: Listener): AsyncGenerator<void> {
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    let [depth, length] = [0, 0];
    parser.on("opentag", ({ name, attributes }) => {
      if (++depth > DEEPEST_ELEMENT) throw new Error("it is nested too deeply");
      listener.open?.(localName(name), attributes);
    });
    parser.on("closetag", ({ name }) => {
      if (--depth <= 2) length = 0;
      listener.close?.(localName(name));
    });
    if (listener.text) for (const event of ["text", "cdata"] as const) parser.on(event, listener.text);
    try {
      for await (const text of this.#textOf(part)) {
        length += text.length;
        if (length > LONGEST_ELEMENT) throw this.tooLarge("has a row of more than 32 MB");
        parser.write(text);
        yield;
      }
      parser.close();
    } catch (cause) {
      throw cause instanceof MetaMapsError ? cause : this.unreadable(cause);
    }
  }

  async readWhole(part: string, listener: Listener): Promise<void> {
    this.spend(this.sizeOf(part) ?? 0);
    for await (const _piece of this.read(part, listener));
  }

  tooLarge(what: string): MetaMapsError {
    return new MetaMapsError("too-large", `${this.#label} ${what}.`, {
      hint: "Save its sheets as CSV, which has no such limit.",
    });
  }

  unreadable(cause: unknown): MetaMapsError {
    return new MetaMapsError(
      "invalid-source",
      `${this.#label} cannot be read as a workbook: ${messageOf(cause)}`,
      {
        hint: "Open it in a spreadsheet, and save it again as .xlsx with no password.",
        cause,
      },
    );
  }

  async *#textOf(part: string): AsyncGenerator<string> {
    const entry = this.#entries.get(part.toLowerCase());
    if (!entry) throw new Error(`its part ${part} is missing.`);
    const zip = await yauzl.openPromise(this.#path, { autoClose: false });
    try {
      let decoder: InstanceType<typeof TextDecoder> | undefined;
      for await (const bytes of await zip.openReadStreamPromise(entry)) {
        decoder ??= new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0] as number] ?? "utf-8");
        yield decoder.decode(bytes, { stream: true });
      }
    } finally {
      zip.close();
    }
  }
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
