import { shapeOfDocuments } from "@metamaps/core/kit";
import { jsonOf } from "@metamaps/http/internal";
import { type Collection, linkIn } from "../catalog/collection.ts";
import type { Endpoint, Raw } from "../notes.ts";
import { hintsIn, isLink, listsIn, ROWS_NAME } from "../read/envelope.ts";
import { pagesOf } from "../read/pages.ts";
import { RestReader } from "../read/reader.ts";
import type { Get, Site } from "../read/site.ts";
import { DEFAULT_SAMPLE_ROWS, type RestSettings } from "../settings.ts";
import { probeResource } from "../standards/json-api-filters.ts";
import { resourceTypeIn, rowsOf } from "../standards/resources.ts";
import { asker, probeFilters, probePaging } from "./probe.ts";

const MOST_PAGES_SAMPLED = 100;
const DETAILS_SAMPLED = 20;

export interface Surroundings {
  readonly site: Site;
  readonly get: Get;
  readonly settings: RestSettings;
  /** Reads JSON:API, OData and PostgREST as any other JSON, as the first release did. */
  readonly ignoresStandards?: boolean;
}

/** Learns an endpoint's envelope, paging, fields and filters from its first rows. */
export async function sampleCollection(
  name: string,
  given: Endpoint,
  { site, get, settings, ignoresStandards }: Surroundings,
): Promise<Collection> {
  const url = site.locate(given);
  const response = await get(url);
  const body = jsonOf(response);
  const lists = listsIn(body);
  const at =
    given.rows ??
    lists.find((path) => path.at(-1) === name) ??
    lists.find((path) => ROWS_NAME.test(path.at(-1) ?? "")) ??
    lists[0];
  const hasOwnId = !Array.isArray(body) && given.rows === undefined && Object.hasOwn(Object(body), "id");
  if (
    (!at || hasOwnId) &&
    typeof body === "object" &&
    body !== null &&
    !Array.isArray(body) &&
    !("error" in body || "errors" in body)
  ) {
    const rows = [body as Raw];
    return {
      name,
      endpoint: { ...given, isSingle: true },
      shape: shapeOfDocuments(rows),
      sample: { rows, isWhole: true, url },
    };
  }

  const type =
    given.rows === undefined && !ignoresStandards ? resourceTypeIn(body, response, name) : undefined;
  const listed: Endpoint =
    type === undefined ? { ...given, rows: at } : { ...given, rows: ["data"], resource: { type } };
  const ask = asker(url, listed, get);
  const hints = hintsIn(body, response, undefined);
  const first = rowsOf(listed, body, response);
  const isTold =
    hints.nextUrl !== undefined ||
    hints.cursor ||
    hints.offsetName ||
    hints.page !== undefined ||
    hints.hasMore === false;
  const byLastId = hints.hasMore ? ({ style: "cursor", parameter: "starting_after" } as const) : undefined;
  let endpoint: Endpoint = {
    ...listed,
    paging:
      given.paging ??
      (isTold ? undefined : ((await probePaging(first, ask, type !== undefined)) ?? byLastId)),
  };

  const pages: Raw[][] = [];
  let count = 0;
  let isWhole = true;
  for await (const page of pagesOf(url, endpoint, get, settings)) {
    count += page.rows.length;
    isWhole =
      pages.push(page.rows) < MOST_PAGES_SAMPLED && count < (settings.sampleRows ?? DEFAULT_SAMPLE_ROWS);
    if (!isWhole) break;
  }
  const rows = pages.flat();
  const shape = shapeOfDocuments(rows);
  if (type !== undefined)
    return {
      name,
      endpoint: { ...endpoint, ...(await probeResource(type, rows, shape, ask)) },
      shape,
      sample: { rows, isWhole, url },
    };
  const link = linkIn(shape);
  const isBelow = (value: unknown): boolean =>
    isLink(value) &&
    URL.canParse(value, url.href) &&
    new URL(value, url).href.startsWith(url.origin + url.pathname.replace(/\/?$/, "/"));
  if (link === undefined || rows.length === 0 || !rows.every((row) => isBelow(row[link]))) {
    const filters =
      given.paging?.style === "none" && given.path === "" ? {} : await probeFilters(rows, shape, ask);
    return { name, endpoint: { ...endpoint, filters }, shape, sample: { rows, isWhole, url } };
  }

  endpoint = { ...endpoint, detail: { field: link } };
  const stride = Math.ceil(rows.length / DETAILS_SAMPLED);
  const details = await new RestReader(site, get, settings).detailed(
    endpoint,
    rows.filter((_, i) => i % stride === 0),
  );
  const sampled = rows.map((row, i) => (i % stride === 0 ? (details[i / stride] ?? row) : row));
  return {
    name,
    endpoint,
    shape,
    detail: shapeOfDocuments(details),
    sample: { rows: sampled, isWhole, url },
  };
}
