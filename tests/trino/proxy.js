import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

/** Stands on loopback before a coordinator, and counts what crosses. `interfere` returns true if it has answered. */
export async function startProxy(port, interfere = () => false) {
  const seen = { queries: [], rows: 0, bytes: 0 };
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    if (interfere(request, response)) return;
    const headers = Object.entries(request.headers).filter(([name]) => name.startsWith("x-trino"));
    const { method, url } = request;
    const answer = await fetch(`http://127.0.0.1:${port}${url}`, {
      method,
      headers,
      ...(method === "POST" && { body }),
    });
    const text = await answer.text();
    const { id, data = [] } = answer.status === 200 ? JSON.parse(text) : {};
    if (method === "POST") seen.queries.push({ id, text: String(body) });
    seen.rows += data.length;
    seen.bytes += Buffer.byteLength(text);
    response.writeHead(answer.status).end(text);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return { port: server.address().port, seen, stop };
}
