import type { ObjectShape } from "@metamaps/core/kit";
import { jsonOf, valueAt, withAdded } from "@metamaps/http/internal";
import type { Endpoint, Filter, Raw } from "../notes.ts";
import { withIds } from "../read/next-page.ts";
import { KEYS_IN_A_LIST } from "../read/requests.ts";
import type { Get } from "../read/site.ts";
import { rowsOf } from "../standards/resources.ts";

// With no document, only the server's answers can tell which parameters it knows.

/** The rows that the server gives with these parameters, or these ids after the path. Undefined if it refuses them. */
export type Ask = (
  parameters: readonly (readonly [string, unknown])[],
  ids?: readonly string[],
) => Promise<Raw[] | undefined>;

const COUNTERS = [
  ["page", "page"],
  ["offset", "offset"],
  ["offset", "skip"],
  ["offset", "_start"],
] as const;
const RESOURCE_COUNTERS = [
  ["page", "page[number]"],
  ["offset", "page[offset]"],
] as const;
/** Names that servers keep for themselves, or read as operators. */
const RESERVED =
  /^(_.*|q|callback|page|limit|offset|skip|sort|order|fields|format|search|include|expand)$|_(like|ne|[gl]te?)$|[^\w-]/;
/** A list this short is cheaper to read whole than to probe. */
const FEWEST_ROWS_FILTERED = 3;

export function asker(url: URL, endpoint: Endpoint, get: Get): Ask {
  return async (parameters, ids) => {
    const probe = ids ? withIds(url, ids) : new URL(url);
    for (const [name] of parameters) probe.searchParams.delete(name);
    const response = await get(
      withAdded(
        probe,
        parameters.map(([name, value]) => [name, String(value)]),
      ),
    );
    const isRefusal =
      (response.status >= 400 && response.status < 500 && response.status !== 429) ||
      (endpoint.resource && response.status >= 500);
    return isRefusal ? undefined : rowsOf(endpoint, jsonOf(response), response);
  };
}

/** A bare list may be a first page that does not say so. */
export async function probePaging(
  first: readonly Raw[],
  ask: Ask,
  isResource: boolean,
): Promise<Endpoint["paging"]> {
  if (first.length === 0) return undefined;
  const counters = isResource ? RESOURCE_COUNTERS : COUNTERS;
  const second = ([style, name]: (typeof counters)[number]) =>
    [name, style === "page" ? 2 : first.length] as const;
  const isFirst = (rows: Raw[] | undefined): boolean => JSON.stringify(rows) === JSON.stringify(first);
  if (isFirst(await ask(counters.map(second)))) return undefined;
  for (const counter of counters) {
    const rows = await ask([second(counter)]);
    if (rows && !isFirst(rows)) return { style: counter[0], parameter: counter[1] };
  }
  return undefined;
}

/** Tries `?field=a`, a list of values and `?field_gte=` on one field, and takes the others to work alike. */
export async function probeFilters(
  rows: readonly Raw[],
  shape: ObjectShape,
  ask: Ask,
): Promise<Record<string, Filter>> {
  const columns = [...shape.properties()].flatMap(([name, inner]) =>
    inner.kind === "value" && !RESERVED.test(name) ? { name, ...inner } : [],
  );
  const plain = columns.filter(({ type }) => type === "integer" || type === "text" || type === "boolean");
  const valuesOf = (name: string, among = rows): unknown[] => [
    ...new Set(among.map((row) => valueAt(row, [name]) ?? null)),
  ];
  const tried =
    plain.find(({ name, type }) => type !== "boolean" && valuesOf(name).length === rows.length) ??
    plain.find(({ name }) => valuesOf(name).length > 2);
  if (!tried || rows.length < FEWEST_ROWS_FILTERED) return {};

  const { name } = tried;
  const [a, b] = valuesOf(name)
    .filter((value) => value !== null && value !== "")
    .slice(-2);
  const gives = async (parameters: Parameters<Ask>[0], wanted: readonly unknown[]): Promise<boolean> =>
    JSON.stringify(valuesOf(name, (await ask(parameters)) ?? []).sort()) ===
    JSON.stringify(wanted.toSorted());
  // A list as long as any that will be sent, since parsers treat long ones differently.
  const list = Array.from(
    { length: String(a).length > 20 ? 2 : KEYS_IN_A_LIST },
    (_, i) => [name, i ? a : b] as const,
  );
  const isRepeatable = await gives(list, [a, b]);
  if (!isRepeatable && !(await gives([[name, a]], [a]))) return {};
  const hasRanges =
    tried.nativeType === "number" &&
    (await gives(
      [
        [`${name}_gte`, a],
        [`${name}_lte`, a],
      ],
      [a],
    ));

  return Object.fromEntries(
    columns.flatMap((column): [string, Filter][] => {
      const equals = plain.includes(column)
        ? { equals: column.name, ...(isRepeatable && { many: "repeat" as const }) }
        : {};
      const range =
        hasRanges && column.nativeType === "number"
          ? { min: `${column.name}_gte`, max: `${column.name}_lte` }
          : {};
      return plain.includes(column) || "min" in range ? [[column.name, { ...equals, ...range }]] : [];
    }),
  );
}
