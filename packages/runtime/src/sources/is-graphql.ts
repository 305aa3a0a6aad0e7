import { HttpClient, statusError } from "@metamaps/http/internal";
import { KINDS } from "./kinds.ts";
import type { SourceSettings } from "./settings.ts";

const GRAPHQL_REFUSAL =
  /graphql|persisted ?query|must provide (a )?query|cross-site request forgery|only `POST`/i;

/** Tells a GraphQL endpoint from a REST one, with a GET alone: a POST to a REST collection would add a row. */
export async function isGraphql(url: string, given: SourceSettings): Promise<boolean> {
  const { options = {}, headers, environment, onUnauthorized } = given;
  if (KINDS.graphql.ownSettings.some((name) => name in options)) return true;
  if (KINDS.rest.ownSettings.some((name) => name in options)) return false;
  const client = new HttpClient(url, {
    ...options,
    ...(headers && { headers }),
    environment,
    onUnauthorized,
  });
  try {
    if (/\/(graphql|gql)(\/v?\d[\w.]*|\/beta)?\/?$/i.test(client.url.pathname)) return true;
    if (/\.(json|ya?ml)$/i.test(client.url.pathname)) return false;
    const probe = new URL(client.url);
    probe.searchParams.set("query", "{__typename}");
    const response = await client.send({ url: probe }, given);
    if (response.status === 401) throw statusError(response);
    const isRefusal =
      response.status >= 400 &&
      /^\s*\{\s*"errors"/.test(response.text) &&
      GRAPHQL_REFUSAL.test(response.text);
    return isRefusal || /^\s*\{\s*"data"\s*:\s*\{\s*"__typename"/.test(response.text);
  } finally {
    client.close();
  }
}
