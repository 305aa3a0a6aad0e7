import {
  type Adapter,
  type AdapterFactory,
  type CallContext,
  defineAdapter,
  type Snapshot,
} from "@metamaps/core";
import { introspect } from "./catalog/introspect.ts";
import { Client } from "./client.ts";
import { MONGODB_KIND } from "./kind.ts";
import { capabilities } from "./query/capabilities.ts";
import { compile } from "./query/pipeline.ts";
import { readRows } from "./read.ts";
import { type MongodbSettings, settingsSchema } from "./settings.ts";

/** Reads MongoDB. It sends only aggregations that read. */
export const mongodbAdapter: AdapterFactory<MongodbSettings> = defineAdapter(
  { title: "MongoDB", schemes: MONGODB_KIND.schemes, settings: settingsSchema },
  createAdapter,
);

function createAdapter(settings: MongodbSettings): Adapter {
  const shared = new Client(settings);

  /** A caller who says who they are gets a connection of their own, for that call. */
  function clientFor({ credentials }: CallContext): { client: Client; release(): Promise<void> } {
    const own = shared.as(credentials);
    return { client: own ?? shared, release: async () => own?.close() };
  }

  async function snapshot(context: CallContext): Promise<Required<Omit<Snapshot, "follow">>> {
    const { client, release } = clientFor(context);
    return {
      scan: (request) => readRows(client, compile(request), request, context),
      run: (query, step) => readRows(client, query, step, context),
      release,
    };
  }

  async function* alone<T>(
    context: CallContext,
    read: (client: Client) => AsyncIterable<T>,
  ): AsyncGenerator<T> {
    const { client, release } = clientFor(context);
    try {
      yield* read(client);
    } finally {
      await release();
    }
  }

  return {
    capabilities,
    snapshot,
    async introspect(context) {
      const { client, release } = clientFor(context);
      return introspect(client, settings, context).finally(release);
    },
    scan: (request, context) =>
      alone(context, (client) => readRows(client, compile(request), request, context)),
    run: (query, step, context) => alone(context, (client) => readRows(client, query, step, context)),
    close: () => shared.close(),
  };
}
