import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { renderSvg } from "@metamaps/renderer-svg";

/**
 * A route handler, as Next.js, Hono and Deno take one, that draws a view on the app's own pool. `signIn` gives a
 * request's tenant, if it has one. Row security then decides which rows the `role` sees.
 */
export async function mapRoute({ pool, view, role, signIn }) {
  const source = await open(sqlAdapter({ pool }));

  return async (request) => {
    const tenant = await signIn(request);
    if (!tenant) return new Response("Sign in first.", { status: 401 });
    const graph = await source.run(view, {
      credentials: { role, settings: { "app.tenant": tenant } },
      signal: request.signal,
    });
    const headers = { "content-type": "image/svg+xml", "cache-control": "private" };
    return new Response(renderSvg(graph), { headers });
  };
}
