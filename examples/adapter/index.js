import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { defineAdapter } from "@metamaps/core";
import { parseExactJson } from "@metamaps/core/values";
import * as z from "zod";

const PAGE_ROWS = 1000;

/** Reads `lines:FOLDER`: a schema.json of tables and relations, and a file of JSON lines for each table. */
export default defineAdapter(
  {
    title: "Folder of JSON lines",
    schemes: ["lines"],
    settings: z.object({ url: z.string().meta({ title: "URL", description: "lines:FOLDER" }) }),
  },
  ({ url }) => {
    const folder = url.replace(/^lines:/, "");
    return {
      introspect: async () => JSON.parse(await readFile(join(folder, "schema.json"), "utf8")),

      async *scan({ table }, { signal }) {
        const input = createReadStream(join(folder, `${table.name}.jsonl`), { signal });
        try {
          let page = [];
          for await (const line of createInterface({ input })) {
            if (line) page.push(parseExactJson(line));
            if (page.length < PAGE_ROWS) continue;
            yield page;
            page = [];
          }
          yield page;
        } finally {
          // Core stops reading as soon as it has enough rows.
          input.on("error", () => {}).destroy();
        }
      },
    };
  },
);
