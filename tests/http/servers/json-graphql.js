// The real json-graphql-server.
import { listen, require } from "./listen.js";

const jsonGraphql = require("json-graphql-server/node").default;
const express = require("json-server").create;

export async function serveJsonGraphql({ tables }) {
  const app = express().use(
    jsonGraphql(Object.fromEntries(tables.map(({ name, rows }) => [`${name}s`, rows]))),
  );
  const server = await listen((request, response) => app(request, response));
  return { ...server, url: `${server.url}/graphql` };
}
