import { MetaMapsError } from "@metamaps/core";
import {
  type HttpResponse,
  isRecord,
  jsonOf,
  parseDocument,
  placeOf,
  readDocument,
  valueAt,
} from "@metamaps/http/internal";
import type { Collection } from "./catalog/collection.ts";
import { type Surroundings, sampleCollection } from "./infer/sample.ts";
import type { Endpoint } from "./notes.ts";
import { collectionsIn } from "./openapi/collections.ts";
import { ApiDocument, isOpenApi } from "./openapi/document.ts";
import { isLink, listsIn, ROWS_NAME } from "./read/envelope.ts";
import type { EndpointSettings, RestSettings } from "./settings.ts";
import { withRelatedTypes, withRelationships } from "./standards/json-api.ts";
import { entitySetsIn, isODataMetadata } from "./standards/odata-metadata.ts";
import { odataService } from "./standards/odata-service.ts";
import { isPostgrest, postgrestTables } from "./standards/postgrest.ts";

/** Where servers keep their document, and where json-server lists its collections. */
const WELL_KNOWN = ["openapi.json", "openapi.yaml", "swagger.json", "db"];

type Found = readonly (readonly [name: string, endpoint: Endpoint])[];

/** The source's collections: those of its document, those that the settings list, or those that its URL shows. */
export async function discover(around: Surroundings): Promise<Collection[]> {
  const { site, get, settings } = around;
  const own = endpointSettings(settings);
  const sample = async (name: string, endpoint: Endpoint): Promise<Collection> => ({
    ...(await sampleCollection(name, adjusted(endpoint, own.get(name), settings), around)),
    key: own.get(name)?.key,
  });
  const sampleIfThere = async (name: string, endpoint: Endpoint): Promise<Collection | undefined> =>
    own.size === 0 && (await get(site.locate(endpoint))).status === 200 ? sample(name, endpoint) : undefined;
  const sampleAll = async (found: Found): Promise<Collection[]> =>
    withRelationships(
      await withRelatedTypes(await Promise.all(found.map((one) => sample(...one))), sampleIfThere),
    );
  const described = (content: unknown, from?: URL): Collection[] => {
    const adjust = (name: string, endpoint: Endpoint) => ({
      endpoint: adjusted(endpoint, own.get(name), settings),
      key: own.get(name)?.key,
    });
    return withSettings(
      isPostgrest(content) && !around.ignoresStandards
        ? postgrestTables(content)
        : collectionsIn(new ApiDocument(content, from), adjust),
      settings,
    );
  };

  if (settings.document !== undefined) {
    const content = await readDocument(settings.document);
    if (!isODataMetadata(content)) return described(await parseDocument(content, "The OpenAPI document"));
    const unprobed = { name: "odata", lacksIn: true } as const;
    const sets = entitySetsIn(content, {}).map((set) => ({
      ...set,
      endpoint: { ...set.endpoint, standard: { ...set.endpoint.standard, ...unprobed } },
    }));
    return withSettings(sets, settings);
  }
  const url = site.url as URL;
  const name = nameOf(url.pathname) || url.hostname;
  const listed = [...own].map(
    ([table, { path }]) => [table, { path: path ?? (table === name ? "" : table) }] as const,
  );
  if (listed.length > 0 && !/(openapi|swagger|api-docs)[^/]*$|\.ya?ml$|metadata$/i.test(url.pathname))
    return sampleAll(listed);

  const response = await get(url);
  const content = await contentOf(response);
  if (isOpenApi(content)) return described(content, response.url);
  const service =
    settings.paging || around.ignoresStandards ? undefined : await odataService(response, content, around);
  if (service) return withSettings(service, settings);
  if (typeof content === "object" && content !== null) return sampleAll(endpointsIn(content, name, url));

  for (const path of response.status === 401 || response.status === 403 ? [] : WELL_KNOWN) {
    const answer = await get(site.locate({ path }));
    const other = await contentOf(answer);
    if (isOpenApi(other)) return described(other, answer.url);
    const names =
      path === "db" && isRecord(other)
        ? Object.keys(other).filter((table) => Array.isArray(other[table]))
        : [];
    if (names.length > 0)
      return sampleAll(names.map((table) => [table, { path: encodeURIComponent(table) }]));
  }
  // This throws for a failure, and for anything but JSON.
  jsonOf(response);
  throw new MetaMapsError("bad-response", `${placeOf(url)} answered with a single value, not with rows.`);
}

/** Lays the settings over tables that the API describes itself. One for a table that it lacks would go unheeded. */
function withSettings(collections: readonly Collection[], settings: RestSettings): Collection[] {
  const own = endpointSettings(settings);
  const names = collections.map(({ name }) => name);
  const stray = [...own.keys()].find((name) => !names.includes(name));
  if (stray === undefined)
    return collections.map((one) => ({ ...one, key: own.get(one.name)?.key ?? one.key }));
  throw new MetaMapsError("unknown-table", `The API's document has no table "${stray}".`, {
    path: ["endpoints", stray],
    hint: `It has ${names.slice(0, 20).join(", ")}${names.length > 20 ? ", …" : "."}`,
  });
}

async function contentOf(response: HttpResponse): Promise<unknown> {
  if (response.status >= 300 || /^\s*</.test(response.text)) return undefined;
  const isJson = /^\s*[[{]/.test(response.text);
  if (isJson) return jsonOf(response);
  return /^["']?(openapi|swagger)["']?:/m.test(response.text)
    ? parseDocument(response.text, "The OpenAPI document")
    : undefined;
}

/** A response is one list, several named lists, or an index of links to lists. */
function endpointsIn(body: object, name: string, url: URL): Found {
  const index =
    valueAt(body, ["data"]) === undefined && listsIn(body).length === 0
      ? (valueAt(body, ["links"]) ?? body)
      : body;
  const entries = isRecord(index) ? Object.entries(index) : [];
  if (entries.length > 0 && entries.every(([, link]) => isLink(link) && URL.canParse(link, url.href))) {
    const links = entries.map(([table, link]) => [table, new URL(String(link), url)] as const);
    const below = links.filter(
      ([, link]) =>
        link.origin === url.origin && link.pathname !== url.pathname && !link.href.includes("%7B"),
    );
    if (below.length > 0)
      return below.map(([table, link]) => [
        nameOf(link.pathname) || table,
        { server: "/", path: link.pathname },
      ]);
  }
  const lists = listsIn(body).filter((path) => path.length === 1);
  const isSeveral =
    lists.length > 1 &&
    valueAt(body, ["id"]) === undefined &&
    !lists.some(([list = ""]) => ROWS_NAME.test(list) || list === name);
  return isSeveral
    ? lists.map((rows) => [rows[0] ?? "", { path: "", rows, paging: { style: "none" } }])
    : [[name, { path: "" }]];
}

function nameOf(path: string): string {
  const fixed = path
    .replace(/\?.*/s, "")
    .split("/")
    .filter((segment) => segment && !/^\d+$/.test(segment));
  return (fixed.at(-1) ?? "").replace(/\.json$/i, "");
}

function endpointSettings({ endpoints = [] }: RestSettings): Map<string, EndpointSettings> {
  return new Map(
    Array.isArray(endpoints) ? endpoints.map((path) => [nameOf(path), { path }]) : Object.entries(endpoints),
  );
}

function adjusted(endpoint: Endpoint, own: EndpointSettings | undefined, settings: RestSettings): Endpoint {
  const rows = own?.rows === undefined ? endpoint.rows : own.rows.split(".").filter(Boolean);
  return { ...endpoint, rows, paging: own?.paging ?? settings.paging ?? endpoint.paging };
}
