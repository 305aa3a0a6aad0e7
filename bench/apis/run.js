// Gives every real API server the same music, and counts what two questions cost. Counts do not depend on the machine.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { open } from "metamaps";
import { HEAVY_SERVERS } from "../../tests/heavy/apis/servers.js";
import { insertions, MUSIC_TABLES, musicFixture } from "../../tests/http/music.js";
import { differencesFrom, onServer } from "../../tests/http/music-views.js";
import { LIGHT_SERVERS } from "../../tests/http/servers/light.js";
import { serveRelay, startPostGraphile, stopAll } from "../../tests/http/servers/listen.js";
import { options } from "../options.js";
import { withPostgres } from "../postgres.js";
import { asRatio, report } from "../report.js";
import { BY_HAND, TRACKS, VIEWS } from "./questions.js";

const SEEDS = Array.from({ length: options.quick ? 5 : 100 }, (_, i) => i + 1);
const UNTRIED = {
  Hasura: "a stand-in over PostgreSQL",
  pg_graphql: "its schema",
  "The Graph": "its schema",
  PostgREST: "its documentation",
};

async function startPostGraphile4(fixture, createDatabase) {
  const { pathname, href } = new URL(await createDatabase(MUSIC_TABLES + insertions(fixture)));
  return { url: (await startPostGraphile(href.slice(0, -pathname.length)))(pathname.slice(1)) };
}

/** Node 20 cannot import the tests' TypeScript itself. */
async function loadOracle() {
  const contents = 'export * from "./plain-rule.ts"; export * from "./random-world.ts";';
  const resolveDir = fileURLToPath(new URL("../../tests/support", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

async function withSource(start, fixture, createDatabase, work) {
  const { url, settings, stop } = await start(fixture, createDatabase);
  const relay = await serveRelay(url);
  const source = await open(relay.url, { options: settings });
  try {
    return await work(source, relay, settings);
  } finally {
    await source.close();
    await stop?.();
    await stopAll();
  }
}

async function askByHand(url, question, { token } = {}) {
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
  const answer = Array.isArray(question)
    ? await fetch(new URL(question[0], url))
    : await fetch(url, { method: "POST", headers, body: JSON.stringify({ query: question }) });
  const text = await answer.text();
  if (!answer.ok || !text.includes('"milliseconds"') || text.includes('"errors"'))
    throw new Error(`${question} gave ${text.slice(0, 300)}`);
  return Buffer.byteLength(text);
}

async function costsOf(name, source, { url, requests }, settings) {
  const costs = {};
  for (const [i, [title, shown]] of Object.entries(VIEWS).entries()) {
    requests.length = 0;
    const { nodes } = await source.run(onServer(shown.toJSON(), source.catalog()));
    const [count, bytes] = [requests.length, requests.reduce((sum, request) => sum + request.bytes, 0)];
    const question = BY_HAND[name][i];
    const ratio = question ? asRatio(bytes / (await askByHand(url, question, settings))) : "no such filter";
    costs[title] =
      `${nodes.length} nodes: ${count.toLocaleString("en")}, ${(bytes / 1000).toLocaleString("en", { maximumFractionDigits: 1 })} KB, ${ratio}`;
  }
  return costs;
}

const oracle = await loadOracle();
const [small, large] = [
  musicFixture(),
  musicFixture({ artists: TRACKS / 100, albums: TRACKS / 10, tracks: TRACKS }),
];
const servers = options.quick
  ? LIGHT_SERVERS
  : { "PostGraphile 4": startPostGraphile4, ...HEAVY_SERVERS, ...LIGHT_SERVERS };
const table = [];
await withPostgres(async (create) => {
  let databases = 0;
  const createDatabase = (script) => create(`music${++databases}`, script);
  for (const [server, start] of Object.entries(servers)) {
    const found = await withSource(start, small, createDatabase, async (source) => {
      const { tables, relations } = source.catalog();
      const wrong = await differencesFrom(oracle, source, small, SEEDS);
      if (wrong.length > 0) process.exitCode = 1;
      return {
        "tables, relations": `${tables.length}, ${relations.length}`,
        "equal to the oracle": `${SEEDS.length - wrong.length} of ${SEEDS.length}`,
      };
    });
    table.push({
      server,
      ...found,
      ...(await withSource(start, large, createDatabase, (...given) => costsOf(server, ...given))),
    });
  }
});
report("apis", [
  ...table,
  ...Object.entries(UNTRIED).map(([server, what]) => ({
    server,
    "equal to the oracle": `tried only against ${what}`,
  })),
]);
