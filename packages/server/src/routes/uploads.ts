import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";
import { checkedBody } from "../http/input.ts";
import { route } from "../http/route.ts";
import { uploadsFolder } from "../sources/uploads-folder.ts";
import { addConnection, requireFreeName } from "./connections.ts";
import { connection, connectionName } from "./schemas.ts";

const file = z.strictObject({
  name: z
    .string()
    .regex(/^(?!\.)[^/\\:\p{Cc}]+$/u, "A file's name has no folder, and no dot at its start")
    .refine((name) => Buffer.byteLength(name) <= 255, "A file's name has at most 255 bytes"),
  base64: z.string(),
});
const upload = z.strictObject({
  name: connectionName,
  files: z
    .array(file)
    .min(1)
    .max(1000)
    .refine(
      (files) => new Set(files.map(({ name }) => name.toLowerCase())).size === files.length,
      "Two files have the same name",
    ),
});

export const uploadRoutes = {
  "POST /api/uploads": route({
    summary: "Keeps files beside the store, and makes them a connection. A shared server takes none",
    access: "player",
    describesSources: true,
    takesText: "map",
    body: upload,
    reply: connection,
    status: 201,
    async handle(call) {
      const { name, files } = checkedBody(upload, String(call.body));
      const folder = uploadsFolder(call.services.options, name);
      await requireFreeName(call, name);
      const clear = (): Promise<void> => rm(folder, { recursive: true, force: true });
      await clear();
      await mkdir(folder, { recursive: true, mode: 0o700 });
      try {
        for (const { name, base64 } of files) await writeFile(join(folder, name), base64, "base64");
        // A lone file may be a database, which a folder's reader would pass over.
        const url = join(folder, files.length === 1 ? (files[0]?.name ?? "") : "");
        return await addConnection(call, name, { settings: { url } });
      } catch (error) {
        await clear();
        throw error;
      }
    },
  }),
};
