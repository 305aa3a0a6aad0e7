import pg from "pg";
import { startPostgres } from "../tests/servers/start.js";

/** Runs work beside a throw-away server. The work gets `create(name, ...scripts)`, which gives a database's URL. */
export async function withPostgres(work) {
  const server = await startPostgres();
  if (!server) throw new Error("This benchmark needs PostgreSQL.");
  const runOn = async (database, scripts) => {
    const client = new pg.Client(`${server.url}/${database}`);
    await client.connect();
    for (const script of scripts) await client.query(script);
    await client.end();
  };
  try {
    await work(async (name, ...scripts) => {
      await runOn("postgres", [`create database ${name}`]);
      await runOn(name, [...scripts, "vacuum analyze"]);
      return `${server.url}/${name}`;
    });
  } finally {
    await server.stop();
  }
}
