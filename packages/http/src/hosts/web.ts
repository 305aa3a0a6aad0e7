import { MetaMapsError } from "@metamaps/core";
import { fetchTransport } from "../fetch.ts";
import type { Host } from "../transport.ts";

/** A browser, or an edge worker. */
export const host: Host = {
  transport: () => fetchTransport((url, init) => fetch(url, init)),
  async readFile(path) {
    throw new MetaMapsError("missing-file", `${path} cannot be read, since there are no files here.`, {
      hint: "Give the document's content in place of its path.",
    });
  },
};
