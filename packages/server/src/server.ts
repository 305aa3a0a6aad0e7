import type { AddressInfo } from "node:net";
import { MetaMapsError } from "@metamaps/core";
import type { FastifyInstance } from "fastify";
import { createApp } from "./http/app.ts";
import { httpUrl, isLoopback } from "./http/guard.ts";
import { mountRoutes } from "./http/mount.ts";
import { logTo, traceOf } from "./log.ts";
import { Renderer } from "./maps/renderer.ts";
import { limitsOf, type ServerOptions } from "./options.ts";
import { routes } from "./routes/routes.ts";
import type { Services } from "./services.ts";
import { callersOf } from "./sign-in/callers.ts";
import { Adapters } from "./sources/adapters.ts";
import { offerSources } from "./sources/offer.ts";
import { Sources } from "./sources/sources.ts";
import { openStore } from "./store/store.ts";
import { Workers } from "./workers/workers.ts";

const GRACE_MS = 10_000;

export interface RunningServer {
  /** Where it listens, such as `http://127.0.0.1:4100`. */
  readonly url: string;
  /** Takes no more requests, gives those under way ten seconds, and lets go of everything. */
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host = "127.0.0.1", port = 0, shared } = options;
  if (!shared && !isLoopback(host)) {
    throw new MetaMapsError("invalid-option", "A server that is not shared listens only on loopback.", {
      path: ["host"],
      hint: "Share it by giving its public URL.",
    });
  }
  if (shared?.webhook !== undefined) httpUrl(shared.webhook);
  const limits = limitsOf(options);
  const adapters = new Adapters(options);
  await adapters.plugins();
  const log = logTo(options.log);
  const app = await createApp(options, limits, log);
  const store = await openStore(options.store, options.secret);
  const workers = new Workers(options, limits, log);
  const sources = new Sources(workers, store.profiles, limits, log);
  const renderer = new Renderer(workers, limits);

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    const impatience = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
    await app.close().finally(() => clearTimeout(impatience));
    await sources.close();
    await workers.close();
    await store.db.destroy();
  }

  try {
    const callers = await callersOf(store, options);
    const services: Services = { options, limits, store, callers, adapters, workers, sources, renderer };
    mountRoutes(app, services, routes);
    for (const connection of await offerSources(services)) {
      const errand = { caller: connection.playerId, signal: new AbortController().signal };
      sources.refresh(connection, errand, false).catch((thrown) => {
        if (!closing)
          log("warn", "a source cannot be read", { connection: connection.name, err: traceOf(thrown) });
      });
    }
    return { url: await listen(app, host, port), close: () => (closing ??= close()) };
  } catch (error) {
    closing = close();
    await closing;
    throw error;
  }
}

async function listen(app: FastifyInstance, host: string, port: number): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "EADDRINUSE")
      throw new MetaMapsError("conflict", `The port ${port} is taken.`, { hint: "Choose another.", cause });
    throw new MetaMapsError("connection-failed", `The server cannot listen on ${host}:${port} (${code}).`, {
      cause,
    });
  }
  return `http://${host.includes(":") ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
}
