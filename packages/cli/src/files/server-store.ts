import { randomBytes } from "node:crypto";
import { link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import envPaths from "env-paths";
import { wrongCall } from "../terminal/task.ts";

/** Where the server keeps its state, and the secret that goes with it. */
export async function storeAndSecret(given: string | undefined): Promise<{ store: string; secret: string }> {
  const { METAMAPS_HOME, METAMAPS_SERVER_STORE, METAMAPS_SERVER_SECRET } = process.env;
  const home = METAMAPS_HOME || envPaths("metamaps", { suffix: "" }).data;
  const store = given ?? (METAMAPS_SERVER_STORE || join(home, "server.sqlite"));
  if (!/^[a-z][\w+.-]+:\/\//i.test(store)) {
    const path = resolve(store.replace(/^sqlite:/i, ""));
    return { store: path, secret: METAMAPS_SERVER_SECRET || (await secretIn(`${path}.secret`)) };
  }
  if (METAMAPS_SERVER_SECRET) return { store, secret: METAMAPS_SERVER_SECRET };
  throw wrongCall(
    "A store on a database server needs METAMAPS_SERVER_SECRET, which encrypts the connections.",
    "Make one with `openssl rand -hex 32`, and give every server the same.",
  );
}

async function secretIn(path: string): Promise<string> {
  const kept = await readFile(path, "utf8").catch(() => undefined);
  if (kept !== undefined) return kept.trim();
  const draft = `${path}.${process.pid}`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(draft, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
    // A link never replaces a file, so two servers that start together end up with one secret.
    await link(draft, path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST") throw error;
    });
    await rm(draft);
    return (await readFile(path, "utf8")).trim();
  } catch (cause) {
    const hint = "Set METAMAPS_HOME, or --store, to a place that you may write to.";
    throw new MetaMapsError("write-failed", `The server's secret cannot be kept in ${path}.`, {
      hint,
      cause,
    });
  }
}
