import { appendFile, mkdir, open } from "node:fs/promises";
import { join } from "node:path";
import { type ExtractOptions, MetaMapsError } from "@metamaps/core";

interface Sink {
  readonly write: ExtractOptions["write"];
  close(): unknown;
}

/** For each format, what makes its file or folder at a path and fills it. */
export const SINKS: Record<ExtractOptions["format"], (path: string) => Promise<Sink>> = {
  async sql(path) {
    const file = await open(path, "wx");
    return { write: (text) => file.appendFile(text), close: () => file.sync().finally(() => file.close()) };
  },

  async csv(path) {
    await mkdir(path);
    return { write: (text, file = "") => appendFile(join(path, file), text), close: () => undefined };
  },

  async sqlite(path) {
    const { DatabaseSync } = await import("@photostructure/sqlite").catch((cause: unknown) => {
      throw new MetaMapsError("missing-driver", 'The driver "@photostructure/sqlite" does not load.', {
        hint: "Install it: npm install @photostructure/sqlite",
        cause,
      });
    });
    // Node names a missing folder, where SQLite would only say that it cannot open the file.
    await (await open(path, "wx")).close();
    const database = new DatabaseSync(path);
    // The file is thrown away if anything fails, so it needs no journal.
    database.exec("pragma journal_mode = memory");
    return { write: (text) => database.exec(text), close: () => database.close() };
  },
};
