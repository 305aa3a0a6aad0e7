import {
  type Adapter,
  type AdapterFactory,
  type CallContext,
  defineAdapter,
  MetaMapsError,
  type Snapshot,
} from "@metamaps/core";
import { catalogOf } from "./catalog/tables.ts";
import { discover } from "./discover.ts";
import { Reading } from "./read/reading.ts";
import { capabilities } from "./read/requests.ts";
import { Site } from "./read/site.ts";
import { type RestSettings, settingsSchema } from "./settings.ts";

/** Reads a REST API, from its OpenAPI document or from its JSON alone. It sends only GET. */
export const restAdapter: AdapterFactory<RestSettings> = defineAdapter(
  { title: "REST API", schemes: ["rest+http", "rest+https"], settings: settingsSchema },
  createAdapter,
);

function createAdapter(settings: RestSettings): Adapter {
  if (settings.url === undefined && settings.document === undefined)
    throw new MetaMapsError("invalid-source", "A REST source needs a `url` or a `document`.", {
      path: ["url"],
    });
  const site = new Site(settings);

  function reader(context: CallContext): Required<Omit<Snapshot, "follow">> {
    const reading = new Reading(site, site.getter(context), settings);
    return {
      scan: (request) => reading.run(request),
      run: (_query, step) => reading.run(step),
      release: async () => {},
    };
  }

  return {
    capabilities,
    introspect: async (context) => catalogOf(await discover({ site, get: site.getter(context), settings })),
    snapshot: async (context) => reader(context),
    scan: (request, context) => reader(context).scan(request, context),
    run: (query, step, context) => reader(context).run(query, step, context),
    close: () => site.close(),
  };
}
