import { randomUUID } from "node:crypto";
import { existsSync, renameSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { bodyBytes } from "../http/input.ts";
import { route } from "../http/route.ts";
import { uploadsFolder } from "../sources/uploads-folder.ts";
import { addConnection, requireFreeName } from "./connections.ts";
import { connection, upload } from "./schemas.ts";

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
      const { options, workers } = call.services;
      const unpacked = uploadsFolder(options, randomUUID());
      let made = unpacked;
      try {
        const input = { bytes: bodyBytes(call.request), folder: unpacked };
        const { name, mayRename, settings, files, content } = await workers.run("unpackUpload", input, call);
        if (!mayRename) await requireFreeName(call, name);
        const folder = uploadsFolder(options, content);
        if (!existsSync(folder)) {
          renameSync(unpacked, folder);
          made = folder;
        }
        // A lone file may be a database, which a folder's reader would pass over.
        const url = join(folder, files.length === 1 ? (files[0] ?? "") : "");
        const added = await addConnection(call, name, { settings: { ...settings, url } }, mayRename);
        made = unpacked;
        return added;
      } finally {
        for (const path of new Set([unpacked, made])) await rm(path, { recursive: true, force: true });
      }
    },
  }),
};
