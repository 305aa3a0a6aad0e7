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
import type { Collection } from "./catalog/shape.ts";
import { type Surroundings, sampleCollection } from "./infer/sample.ts";
import type { Endpoint } from "./notes.ts";
import { collectionsIn } from "./openapi/collections.ts";
import { ApiDocument, isOpenApi } from "./openapi/document.ts";
import { isLink, listsIn, ROWS_NAME } from "./read/envelope.ts";
import type { EndpointSettings, RestSettings } from "./settings.ts";

/** Where servers keep their document, and where json-server lists its collections. */
const WELL_KNOWN = ["openapi.json", "openapi.yaml", "swagger.json", "db"];

type Found = readonly (readonly [name: string, endpoint: Endpoint])[];

/** The source's collections: those of its document, those that the settings list, or those that its URL shows. */
export async function discover(around: Surroundings): Promise<Collection[]> {
  const { site, get, settings } = around;
  const own = endpointSettings(settings);
  const sampleAll = (found: Found): Promise<Collection[]> =>
    Promise.all(
      found.map(async ([name, endpoint]) => ({
        ...(await sampleCollection(name, adjusted(endpoint, own.get(name), settings), around)),
        key: own.get(name)?.key,
      })),
    );
  function described(content: unknown, from?: URL): Collection[] {
    const collections = collectionsIn(new ApiDocument(content, from), (name, endpoint) => ({
      endpoint: adjusted(endpoint, own.get(name), settings),
      key: own.get(name)?.key,
    }));
    const names = collections.map(({ name }) => name);
    const stray = [...own.keys()].find((name) => !names.includes(name));
    if (stray === undefined) return collections;
    throw new MetaMapsError("unknown-table", `The API's document has no table "${stray}".`, {
      path: ["endpoints", stray],
      hint: `It has ${names.slice(0, 20).join(", ")}${names.length > 20 ? ", …" : "."}`,
    });
  }

  if (settings.document !== undefined)
    return described(await parseDocument(await readDocument(settings.document), "The OpenAPI document"));
  const url = site.url as URL;
  const name = nameOf(url.pathname) || url.hostname;
  const listed = [...own].map(
    ([table, { path }]) => [table, { path: path ?? (table === name ? "" : table) }] as const,
  );
  if (listed.length > 0 && !/(openapi|swagger|api-docs)[^/]*$|\.ya?ml$/i.test(url.pathname))
    return sampleAll(listed);

  const response = await get(url);
  const content = await contentOf(response);
  if (isOpenApi(content)) return described(content, response.url);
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
  const entries = isRecord(body) ? Object.entries(body) : [];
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
