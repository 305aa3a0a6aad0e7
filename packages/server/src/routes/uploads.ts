import { randomUUID } from "node:crypto";
import { rename, rm } from "node:fs/promises";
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
      // The connection's name is inside the body, so the files are first unpacked under none.
      let folder = uploadsFolder(options, randomUUID());
      const clear = (path: string): Promise<void> => rm(path, { recursive: true, force: true });
      try {
        const { name, files } = await workers.run(
          "unpackUpload",
          { bytes: bodyBytes(call.request), folder },
          call,
        );
        await requireFreeName(call, name);
        const named = uploadsFolder(options, name);
        await clear(named);
        await rename(folder, named);
        folder = named;
        // A lone file may be a database, which a folder's reader would pass over.
        const url = join(folder, files.length === 1 ? (files[0] ?? "") : "");
        return await addConnection(call, name, { settings: { url } });
      } catch (error) {
        await clear(folder);
        throw error;
      }
    },
  }),
};
