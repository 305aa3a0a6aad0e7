import { dirname } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { pathOf } from "../assets.ts";
import { sendFile } from "./studio.ts";

const START = `const token = new URLSearchParams(location.search).get("token");
history.replaceState(null, "", location.pathname);
if (token) sessionStorage.setItem("metamaps:graphiql", token);
const kept = sessionStorage.getItem("metamaps:graphiql");
const fetcher = GraphiQL.createFetcher({
  url: location.pathname,
  headers: kept ? { authorization: "Bearer " + kept } : {},
  enableIncrementalDelivery: false,
});
ReactDOM.createRoot(document.getElementById("root")).render(React.createElement(GraphiQL, { fetcher }));
`;

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>GraphiQL · MetaMaps</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/graphiql/graphiql.css">
<body style="margin: 0">
<div id="root" style="height: 100vh"></div>
${["react", "react-dom", "graphiql", "start"].map((name) => `<script src="/graphiql/${name}.js"></script>`).join("\n")}
</html>
`;

const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src data:; frame-ancestors 'none'";

export function graphiqlPage(reply: FastifyReply): FastifyReply {
  return reply.header("content-security-policy", POLICY).type("text/html; charset=utf-8").send(PAGE);
}

export async function sendGraphiqlFile(
  request: FastifyRequest,
  reply: FastifyReply,
  name: string,
): Promise<unknown> {
  if (name === "start.js") return reply.type("text/javascript; charset=utf-8").send(START);
  const root = dirname(pathOf("#assets/graphiql/graphiql.js"));
  if (await sendFile(request, reply, root, `/${encodeURIComponent(name)}`)) return reply;
  throw new MetaMapsError("not-found", "GraphiQL has no such file.");
}
