import {
  type Adapter,
  type AdapterFactory,
  type CallContext,
  defineAdapter,
  MetaMapsError,
  type Pages,
  type RawRow,
  type Snapshot,
  type Step,
} from "@metamaps/core";
import { capabilitiesFor } from "./capabilities.ts";
import { catalogOf } from "./catalog/tables.ts";
import { discover } from "./discover.ts";
import { REST_KIND } from "./kind.ts";
import { RestReader } from "./read/reader.ts";
import { Site } from "./read/site.ts";
import { type RestSettings, settingsSchema } from "./settings.ts";
import { StandardReader } from "./standards/reader.ts";
import { StandardTable } from "./standards/requests.ts";

/** Reads a REST API, from its OpenAPI document or from its JSON alone. It sends only GET. */
export const restAdapter: AdapterFactory<RestSettings> = defineAdapter(
  { title: "REST API", schemes: REST_KIND.schemes, settings: settingsSchema },
  createAdapter,
);

function createAdapter(settings: RestSettings): Adapter {
  if (settings.url === undefined && settings.document === undefined)
    throw new MetaMapsError("invalid-source", "A REST source needs a `url` or a `document`.", {
      path: ["url"],
    });
  const site = new Site(settings);

  function reader(context: CallContext): Required<Omit<Snapshot, "follow">> {
    const get = site.getter(context);
    const [plain, standard] = [new RestReader(site, get, settings), new StandardReader(site, get, settings)];
    const run = (step: Step): Pages<RawRow> => {
      const table = StandardTable.of(step.table);
      return table ? standard.run(table, step) : plain.run(step);
    };
    return {
      scan: run,
      run: (_query, step) => run(step),
      release: async () => {},
    };
  }

  return {
    capabilities: capabilitiesFor(settings),
    introspect: async (context) => catalogOf(await discover({ site, get: site.getter(context), settings })),
    introspectAsBefore: async (context) =>
      catalogOf(await discover({ site, get: site.getter(context), settings, ignoresStandards: true })),
    snapshot: async (context) => reader(context),
    scan: (request, context) => reader(context).scan(request, context),
    run: (query, step, context) => reader(context).run(query, step, context),
    close: () => site.close(),
  };
}
