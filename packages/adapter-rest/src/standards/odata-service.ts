import { type HttpResponse, valueAt } from "@metamaps/http/internal";
import type { Collection } from "../catalog/collection.ts";
import type { Surroundings } from "../infer/sample.ts";
import { entitySetsIn, isODataMetadata } from "./odata-metadata.ts";
import { withQuery } from "./reader.ts";

/** The entity sets of the service that gave this answer: its root, its `$metadata`, or one of its sets. */
export async function odataService(
  response: HttpResponse,
  body: unknown,
  around: Surroundings,
): Promise<Collection[] | undefined> {
  const context = valueAt(body, ["@odata.context"]) ?? valueAt(body, ["@context"]);
  // A URL with options of its own means just those rows.
  const hasOptions = [...response.url.searchParams.keys()].some((name) => /^\$(?!format)/.test(name));
  let metadata = response;
  if (typeof context === "string" && context.includes("$metadata") && !hasOptions) {
    const isRoot = !context.includes("#");
    const base = isRoot ? response.url.href.replace(/\/?(\?.*)?$/, "/") : response.url.href;
    // Behind a proxy, a service may name a host of its own that we cannot reach.
    const { pathname } = URL.canParse(context, base) ? new URL(context, base) : response.url;
    metadata = await around.get(Object.assign(new URL(response.url), { pathname }), {
      accept: "application/xml",
    });
  }
  if (metadata.status >= 300 || !isODataMetadata(metadata.text)) return undefined;
  const server = metadata.url.pathname.replace(/(\$|%24)metadata\/?$/, "") + response.url.search;
  return withFeatures(entitySetsIn(metadata.text, { server }), around);
}

/** What the standard leaves optional is tried once, on the first set with a whole number or text for its key. */
async function withFeatures(sets: readonly Collection[], { site, get }: Surroundings): Promise<Collection[]> {
  const literalFor = ({ key = [], shape }: Collection): string | undefined => {
    const value = shape.properties().get(key[0] ?? "");
    if (value?.kind !== "value") return undefined;
    return value.type === "integer"
      ? "1"
      : { "Edm.String": "'a'", "Edm.Guid": "00000000-0000-0000-0000-000000000001" }[value.nativeType ?? ""];
  };
  const tried = sets.find(literalFor);
  const refuses = async (parameters: Record<string, string>): Promise<boolean> =>
    !tried || (await get(withQuery(site.locate(tried.endpoint), { $top: "1", ...parameters }))).status >= 400;
  const [literal, key] = [tried && literalFor(tried), tried?.key?.[0]];
  const [lacksIn, lacksCount] = await Promise.all([
    refuses({ $filter: `${key} in (${literal},${literal})` }),
    tried && refuses({ $filter: `${key} eq ${literal}`, $count: "true" }),
  ]);
  return sets.map((set) => ({
    ...set,
    endpoint: {
      ...set.endpoint,
      standard: { name: "odata", ...set.endpoint.standard, lacksIn, lacksCount: Boolean(lacksCount) },
    },
  }));
}
