import { randomUUID } from "node:crypto";
import { constants, fstatSync, writeFileSync } from "node:fs";
import { access, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { cannotWrite } from "@metamaps/runtime/internal";

/** Replaces a file whole or not at all. It keeps the old file's permissions, and writes through a link. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => resolve(path));
  const old = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.metamaps-${randomUUID()}.tmp`);
  try {
    // A pipe or a device cannot be replaced, only written to.
    if (old && !old.isFile()) return await writeFile(target, content);
    const file = await open(draft, "wx");
    try {
      if (old) await file.chmod(old.mode);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw cannotWrite(path, cause);
  }
}

/** Writes to standard output. Where that is a file, Node's own stream takes a short write for a whole one. */
export async function writeResult(content: string | Uint8Array): Promise<void> {
  const { stdout } = process;
  if (!fstatSync(stdout.fd).isFile()) return new Promise((done) => stdout.write(content, () => done()));
  try {
    writeFileSync(stdout.fd, content);
  } catch (cause) {
    throw cannotWrite(
      "the result",
      cause,
      "What was written is cut short. Make room, or choose another place.",
    );
  }
}

/** Finds out before long work, not after it, that its result has nowhere to go. */
export async function checkWritable(path: string): Promise<void> {
  try {
    if ((await stat(path).catch(() => undefined))?.isDirectory())
      throw Object.assign(new Error(), { code: "EISDIR" });
    await access(dirname(resolve(path)), constants.W_OK);
  } catch (cause) {
    throw cannotWrite(path, cause);
  }
}
