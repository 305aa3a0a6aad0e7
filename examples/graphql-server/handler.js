import { graphqlAdapter } from "@metamaps/adapter-graphql";
import { MetaMapsError, open } from "@metamaps/core";
import { renderSvg } from "@metamaps/renderer-svg";

const STATUSES = {
  "authentication-failed": 401,
  "permission-denied": 403,
  "invalid-value": 400,
  "unknown-filter": 400,
  "filter-required": 400,
};

/**
 * A `node:http` handler that draws a view with the rows that its caller may see. The URL's parameters fill the
 * view's filters. `schemaHeaders` serve to read the schema, once, and are never sent again.
 */
export async function mapHandler(url, view, schemaHeaders) {
  const source = await open(graphqlAdapter({ url }), { credentials: { headers: schemaHeaders } });

  return async (request, response) => {
    const gone = new AbortController();
    response.once("close", () => gone.abort());
    try {
      const graph = await source.run(view, {
        set: Object.fromEntries(new URLSearchParams(request.url.replace(/^[^?]*/, ""))),
        credentials: { headers: { authorization: request.headers.authorization } },
        signal: gone.signal,
      });
      const svg = renderSvg(graph);
      response.writeHead(200, { "content-type": "image/svg+xml", "cache-control": "private" }).end(svg);
    } catch (error) {
      const status = error instanceof MetaMapsError ? STATUSES[error.code] : undefined;
      response.writeHead(status ?? 502, { "content-type": "text/plain; charset=utf-8" });
      response.end(status === 400 ? error.describe() : "The map cannot be drawn.");
    }
  };
}
