// One timed run in a process of its own: node contestant.js <ours|hand|ours-csv|hand-csv> <folder or URL>
import { GCProfiler } from "node:v8";
import { DuckDBInstance } from "@duckdb/node-api";
import { open, renderSvg } from "metamaps";
import { byHand, VIEW } from "./shop.js";

const [name, place] = process.argv.slice(2);
const path = (rest) => `'${`${place}/${rest}`.replaceAll("'", "''")}'`;

const CONTESTANTS = {
  async ours() {
    const source = await open(place, { options: { timeout: 3600 } });
    const graph = await source.run(VIEW);
    renderSvg(graph);
    await source.close();
    return { nodes: graph.nodes.length, weights: graph.edges.map(({ weight }) => weight) };
  },
  async hand() {
    const connection = await (await DuckDBInstance.create()).connect();
    const queries = byHand((table) => path(`${table}/*.parquet`));
    const found = { nodes: [], edges: [] };
    for (const [kind, list] of Object.entries(queries))
      for (const query of list) found[kind].push(...(await connection.runAndReadAll(query)).getRows());
    return { nodes: found.nodes.length, weights: found.edges.map(([, , count]) => Number(count)) };
  },
  async "ours-csv"() {
    return (await open(place)).catalog().tables[0].rows;
  },
  async "hand-csv"() {
    const connection = await (await DuckDBInstance.create()).connect();
    const load = `create table sales as from read_csv(${path("sales.csv")}, sample_size = -1)`;
    return Number((await connection.runAndReadAll(load)).getRows()[0][0]);
  },
};

// The heap is at its fullest just before a collection, or at the end.
const collections = new GCProfiler();
collections.start();
const started = performance.now();
const result = await CONTESTANTS[name]();
const seconds = (performance.now() - started) / 1000;
const peaks = collections.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
const heap = Math.max(process.memoryUsage().heapUsed, ...peaks);
result.weights?.sort((a, b) => a - b);
console.log(
  JSON.stringify({
    result,
    seconds,
    heap,
    resident: process.resourceUsage().maxRSS * 1024,
  }),
);
