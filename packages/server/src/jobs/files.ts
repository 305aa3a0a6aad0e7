import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { MetaMapsError, parseBackup, parseJson } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import { digest } from "../digest.ts";
import { checkedBody } from "../http/input.ts";
import { onConnections } from "../maps/view-sources.ts";
import { upload } from "../routes/schemas.ts";
import { type Bytes, bytesOf, textOf } from "../workers/bytes.ts";
import type { JobContext } from "./job.ts";

/** Jobs on a body that is too large for the server's thread to parse. */
export const fileJobs = {
  async unpackUpload({ bytes, folder }: { bytes: Bytes; folder: string }) {
    const { files, ...rest } = checkedBody(upload, textOf(bytes));
    await mkdir(folder, { recursive: true, mode: 0o700 });
    for (const file of files) await writeFile(join(folder, file.name), file.base64, "base64");
    const content = digest(...files.map(({ name, base64 }) => digest(name, base64)).sort());
    return { ...rest, content, files: files.map((file) => file.name) };
  },

  /** A backup as it is kept: checked, and without its sources' addresses. */
  async backupToKeep({ bytes }: { bytes: Bytes }) {
    const backup = parseBackup(parseJson(textOf(bytes), "The backup"));
    return { bytes: bytesOf(JSON.stringify({ ...backup, view: onConnections(backup.view, undefined) })) };
  },

  async viewOfBackup(input: { bytes: Bytes; connection: string | undefined }, { limits }: JobContext) {
    const backup = parseBackup(parseJson(textOf(input.bytes), "The backup"));
    const view = onConnections(backup.view, input.connection);
    if (Buffer.byteLength(JSON.stringify(view)) <= limits.body) return { view };
    throw new MetaMapsError(
      "too-large",
      `The backup's view is larger than ${formatCount(limits.body)} bytes.`,
      {
        path: ["view"],
      },
    );
  },
};
