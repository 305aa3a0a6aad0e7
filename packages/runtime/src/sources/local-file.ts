import { open, readFile, stat } from "node:fs/promises";
import { MetaMapsError } from "@metamaps/core";
import { scrubSecrets } from "@metamaps/core/values";

const HEAD_BYTES = 4096;
/** A larger file is data, since no schema comes near this. */
const LARGEST_SCHEMA_BYTES = 64 * 2 ** 20;

/** A path that names a source, with enough of its content to tell its kind. */
export class LocalFile {
  readonly path: string;
  readonly isFolder: boolean;
  readonly size: number;
  /** Its first bytes, one character each. */
  readonly head: string;
  #keys: Promise<string[]> | undefined;

  private constructor(path: string, isFolder: boolean, size: number, head: string) {
    this.path = path;
    this.isFolder = isFolder;
    this.size = size;
    this.head = head;
  }

  static async open(path: string, hint: string): Promise<LocalFile> {
    try {
      const stats = await stat(path);
      if (!stats.isFile()) return new LocalFile(path, stats.isDirectory(), 0, "");
      const file = await open(path);
      const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES)).finally(() => file.close());
      return new LocalFile(path, false, stats.size, buffer.toString("latin1", 0, bytesRead));
    } catch (cause) {
      const reason =
        (cause as NodeJS.ErrnoException).code === "EACCES" ? "may not be read" : "does not exist";
      // What is no file may be a connection string, which the system's own error would repeat whole.
      throw new MetaMapsError("missing-file", `${path} ${reason}.`, {
        hint,
        ...(scrubSecrets(path) === path && { cause }),
      });
    }
  }

  /** The keys of a `.json` file's object, and those of its `data` as `data.key`. */
  jsonKeys(): Promise<string[]> {
    this.#keys ??= this.#readKeys().catch(() => []);
    return this.#keys;
  }

  async #readKeys(): Promise<string[]> {
    if (!/\.json$/i.test(this.path) || this.size > LARGEST_SCHEMA_BYTES || !/^[^[]*\{/.test(this.head))
      return [];
    const encoding = this.head.startsWith("\xff\xfe") ? "utf-16le" : "utf-8";
    const content = JSON.parse(new TextDecoder(encoding).decode(await readFile(this.path)));
    return [...Object.keys(content), ...(content.data?.__schema ? ["data.__schema"] : [])];
  }
}
