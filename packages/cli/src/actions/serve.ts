import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { resolve } from "node:path";
import { MetaMapsError, parseJson } from "@metamaps/core";
import { fillSource, relocateSource } from "@metamaps/runtime/internal";
import {
  type JwtOptions,
  type RunningServer,
  type ServerOptions,
  type SharedOptions,
  type SourceDefinition,
  startServer,
} from "@metamaps/server";
import { storeAndSecret } from "../files/server-store.ts";
import { flagName } from "../options/flag-name.ts";
import type { SourceFlags } from "../options/source.ts";
import { withConnection } from "../sources/connect.ts";
import { nameSources, sourceFromFlags } from "../sources/name.ts";
import { runTask, wrongCall } from "../terminal/task.ts";

export interface ServeFlags extends SourceFlags {
  readonly port?: number;
  readonly store?: string;
  readonly limit?: Record<string, number>;
  readonly publicUrl?: string;
  readonly host?: string;
  readonly allowHost?: string[];
  readonly allowFolder?: string[];
  readonly allowOrigin?: string[];
  readonly authHook?: string;
  readonly wallet?: boolean;
  readonly operator?: string;
  readonly proxies?: number;
}

const USUAL_PORT = 4100;
const ONLY_WHEN_SHARED = [
  "allowHost",
  "allowFolder",
  "allowOrigin",
  "authHook",
  "wallet",
  "proxies",
] as const;

export function serve(urls: string[], flags: ServeFlags): Promise<void> {
  return runTask(async (task) => {
    const shared = sharedOptions(flags);
    // A person at the terminal wants to hear of a wrong source now. A shared server outlives a source that is down.
    if (!shared && urls.length > 0) await withConnection(urls, flags, task, () => undefined);
    const token = process.env.METAMAPS_SERVER_TOKEN || (shared ? undefined : randomBytes(24).toString("hex"));
    const server = await start(flags.port, {
      ...(await storeAndSecret(flags.store)),
      token,
      shared,
      host: flags.host,
      operator: flags.operator,
      limits: flags.limit,
      sources: definitionsOf(urls, flags),
      adapterModules: flags.adapter,
      environment: process.env,
      log: {
        write: (line) =>
          (process.stderr.isTTY && line.startsWith('{"level":30')) || process.stderr.write(line),
      },
    });
    // A shared server's output goes into logs, where a token does not belong.
    await task.print(
      `${shared?.publicUrl ?? `${server.url}/?${new URLSearchParams({ token: token ?? "" })}`}\n`,
    );
    if (process.stderr.isTTY) task.status.say("Open the link above. Ctrl-C stops the server.");
    const { signal } = task.options;
    if (signal && !signal.aborted) await once(signal, "abort");
    await server.close();
  });
}

async function start(port: number | undefined, options: ServerOptions): Promise<RunningServer> {
  try {
    return await startServer({ ...options, port: port ?? USUAL_PORT });
  } catch (error) {
    const isTaken = error instanceof MetaMapsError && error.code === "conflict";
    if (isTaken && port === undefined && !options.shared) return startServer(options);
    throw error;
  }
}

function definitionsOf(urls: readonly string[], flags: SourceFlags): Record<string, SourceDefinition> {
  const sources = Object.entries(nameSources(urls)).map(([name, typed]) => {
    const rules = { environment: process.env, allowedVariables: flags.env };
    // A stored connection must hold wherever the server is started next.
    const source = relocateSource(fillSource(sourceFromFlags(flags, { url: typed }), rules), ".");
    const { url = typed, headers, options, ...scope } = source;
    return [name, { ...scope, settings: { ...options, headers, url } }];
  });
  return Object.fromEntries(sources);
}

function sharedOptions(flags: ServeFlags): SharedOptions | undefined {
  if (flags.publicUrl === undefined) {
    const stray = ONLY_WHEN_SHARED.find((flag) => flags[flag] !== undefined);
    if (stray === undefined) return undefined;
    throw wrongCall(
      `${flagName(stray)} is for a shared server.`,
      "Add --public-url, with the URL where players reach it.",
    );
  }
  const jwt = process.env.METAMAPS_SERVER_JWT;
  return {
    publicUrl: flags.publicUrl,
    wallet: flags.wallet,
    jwt: jwt ? (parseJson(jwt, "METAMAPS_SERVER_JWT") as JwtOptions) : undefined,
    webhook: flags.authHook,
    allowedHosts: flags.allowHost,
    allowedFolders: flags.allowFolder?.map((folder) => resolve(folder)),
    allowedOrigins: flags.allowOrigin,
    proxies: flags.proxies,
  };
}
