import { checkConformance } from "@metamaps/core/testing";
import { graphqlAdapter, restAdapter } from "metamaps";
import { afterAll, expect, inject, test } from "vitest";
import { keySettings, serveFixture } from "../../http/servers/collections.js";
import { hasuraMetadata, serveHasura } from "../../http/servers/hasura.js";
import { startPostGraphile, stopAll } from "../../http/servers/listen.js";
import { fixtureScript, postgresEngine } from "../../support/databases.ts";

const postgres = postgresEngine();
const databases = new Map();
const create = (fixture) => {
  const script = fixtureScript(postgres, fixture);
  if (!databases.has(script)) databases.set(script, postgres.create(script));
  return databases.get(script);
};
const holdsBinary = ({ tables }) => tables[0].fields.some(({ type }) => type === "binary");

afterAll(stopAll);

test.skipIf(!postgres.isAvailable)("PostGraphile conforms", async () => {
  const endpointOf = await startPostGraphile(inject("servers").postgres);
  const { failed, passed } = await checkConformance({
    load: async (fixture) => graphqlAdapter({ url: endpointOf((await create(fixture)).name) }),
  });
  expect(failed).toEqual([]);
  expect(passed).toEqual(
    expect.arrayContaining(["keys", "relations", "count", "text: equal", "integer: one of"]),
  );
});

test.skipIf(!postgres.isAvailable).each([
  ["its default names", {}],
  ["camelCase names, a row limit and no aggregates", { camel: true, rowLimit: 700, aggregates: false }],
])("Hasura conforms with %s", async (_name, options) => {
  const { failed, passed } = await checkConformance({
    async load(fixture) {
      const { url } = await serveHasura((await create(fixture)).url, fixture, options);
      return graphqlAdapter({ url, metadata: hasuraMetadata(fixture) });
    },
  });
  expect(failed).toEqual([]);
  expect(passed).toEqual(
    expect.arrayContaining([
      "keys",
      "relations",
      "has a related row",
      "limit",
      "text: search",
      "timestamptz: range",
    ]),
  );
});

test("json-server conforms through an OpenAPI document", async () => {
  const { failed, passed } = await checkConformance({
    async load(fixture) {
      if (holdsBinary(fixture)) return undefined;
      const url = `${(await serveFixture(fixture)).url}/api.json`;
      return restAdapter({
        url: new URL("/", url).href,
        document: await (await fetch(url)).json(),
        endpoints: keySettings(fixture),
      });
    },
  });
  expect(failed).toEqual([]);
  expect(passed).toEqual(expect.arrayContaining(["keys", "count", "text: equal", "integer: one of"]));
});

test("json-server conforms with no document", async () => {
  const { failed, passed } = await checkConformance({
    load: async (fixture) =>
      holdsBinary(fixture)
        ? undefined
        : restAdapter({ url: (await serveFixture(fixture)).url, endpoints: keySettings(fixture) }),
    skip: {
      "float: values": "with no document, 1e21 is taken for a whole number",
      scan: "with no document, a table with no rows has no fields",
    },
  });
  expect(failed).toEqual([]);
  expect(passed).toEqual(expect.arrayContaining(["integer: values", "text: equal", "view: a sample"]));
});
