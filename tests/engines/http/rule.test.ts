import { memoryAdapter } from "@metamaps/core/testing";
import { graphqlAdapter, open, restAdapter, sqlAdapter } from "metamaps";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { keySettings, serveFixture } from "../../http/servers/collections.js";
import { hasuraMetadata, serveHasura } from "../../http/servers/hasura.js";
import { startPostGraphile, stopAll } from "../../http/servers/listen.js";
import { fixtureScript, postgresEngine } from "../../support/databases.ts";
import { expectedGraph, summary } from "../../support/plain-rule.ts";
import { dice, randomFixture, randomView } from "../../support/random-world.ts";
import { IS_THOROUGH } from "../../support/thorough.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SCHEMAS = Number(process.env.SCHEMAS ?? (IS_THOROUGH ? 3 : 1));
const VIEWS = 12;

const postgres = postgresEngine();
let endpointOf;
beforeAll(async () => {
  endpointOf = postgres.isAvailable && (await startPostGraphile(inject("servers").postgres));
});
afterAll(stopAll);

/** The view with each node type in the source that `sourceOf` picks, under that source's name for the table. */
function placed(view, connection, sourceOf) {
  // PostGraphile makes each name singular, in its own way.
  const nameIn = (source, table) =>
    connection.catalog(source).tables.find(({ name }) => name.toLowerCase().startsWith(table.slice(0, 3)))
      .name;
  const at = (table, source = sourceOf()) => ({ source, table: nameIn(source, table) });
  return {
    ...view,
    nodes: view.nodes.map((node) => ({ ...node, ...at(node.table) })),
    edges: view.edges.map((edge) =>
      edge.through ? { ...edge, through: { ...edge.through, ...at(edge.through.table) } } : edge,
    ),
  };
}

/** The view with each join that the source knows only as a field to follow spelled that way. */
function followed(view, fixture, { relations }) {
  const tableOf = (id) => view.nodes.find((node) => node.id === id).table;
  const edges = view.edges.map((edge) => {
    const spelled = (from, to) => JSON.stringify(Object.fromEntries(from.map((name, i) => [name, to[i]])));
    const index = fixture.relations.findIndex(
      ({ from, fromFields, to, toFields }) =>
        from === tableOf(edge.from) &&
        to === tableOf(edge.to) &&
        JSON.stringify(edge.on) === spelled(fromFields, toFields),
    );
    const { on: _on, ...rest } = edge;
    return relations.some(({ via, aliases = [via] }) => aliases.includes(`parent${index}`))
      ? { ...rest, via: `parent${index}` }
      : edge;
  });
  return { ...view, edges };
}

test.skipIf(!postgres.isAvailable).each(Array.from({ length: SCHEMAS }, (_, i) => FIRST_SEED + i))(
  "GraphQL, REST and a mix of sources give the plain rule's graph, seed %i",
  async (seed) => {
    const fixture = randomFixture(seed, { plain: true });
    const database = await postgres.create(fixtureScript(postgres, fixture));
    const hasura = await serveHasura(database.url, fixture, { camel: seed % 2 === 0, rowLimit: 5 });
    const rest = await serveFixture(fixture);
    const adapters = {
      sql: sqlAdapter({ url: database.url }),
      postgraphile: graphqlAdapter({ url: endpointOf(database.name), pageSize: 7 }),
      hasura: graphqlAdapter({ url: hasura.url, metadata: hasuraMetadata(fixture) }),
      following: graphqlAdapter({ url: hasura.url }),
      rest: restAdapter({
        url: rest.url,
        document: await (await fetch(`${rest.url}/api.json`)).json(),
        endpoints: keySettings(fixture),
        pageSize: 5,
      }),
    };
    const names = Object.keys(adapters);
    const connection = await open({ ...adapters, memory: memoryAdapter(fixture) });
    const { pick } = dice(seed);
    let nodesSeen = 0;

    for (let i = 0; i < VIEWS; i++) {
      const view = randomView(fixture, seed * 1000 + i);
      const expected = expectedGraph(view, fixture);
      const dataOf = ({ nodes }) => nodes.map(({ id, data }) => [id, data]);
      const reference = await connection.run(placed(view, connection, () => "memory"));
      nodesSeen += reference.nodes.length;
      for (const source of [...names.slice(1), undefined]) {
        const spelled = source === "following" ? followed(view, fixture, connection.catalog(source)) : view;
        const shown = placed(spelled, connection, () => source ?? pick(names));
        const graph = await connection.run(shown);
        expect(summary(graph), JSON.stringify(shown)).toEqual(expected);
        expect(dataOf(graph), JSON.stringify(shown)).toEqual(dataOf(reference));
      }
    }
    await connection.close();
    expect(nodesSeen).toBeGreaterThan(VIEWS);
  },
);

test.skipIf(!postgres.isAvailable)(
  "Hasura counts for the profiler, and gives the figures that core would",
  async () => {
    const fixture = randomFixture(FIRST_SEED, { plain: true });
    const { url, requests } = await serveHasura(
      (await postgres.create(fixtureScript(postgres, fixture))).url,
      fixture,
    );
    const figuresOf = async (adapter) =>
      (await (await open(adapter)).profile()).tables.map(({ rows, fields }) => [
        rows,
        fields.map(({ notNull, distinct }) => [notNull, distinct]),
      ]);
    expect(await figuresOf(graphqlAdapter({ url, metadata: hasuraMetadata(fixture) }))).toEqual(
      await figuresOf(memoryAdapter(fixture)),
    );
    expect(requests.map(({ body }) => body.query).join()).toContain("_aggregate");
  },
);
