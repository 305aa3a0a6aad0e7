import type { Capabilities, Predicate, Query, Step, Support, Table, Value } from "@metamaps/core";
import { valueText } from "@metamaps/core/values";
import { conjunctsOf } from "@metamaps/http/internal";
import { type Endpoint, fieldNotes, type Origin, originOf } from "../notes.ts";

/** Past these, reading the whole list takes fewer requests than asking for the keys. */
const MOST_KEYS_ONE_BY_ONE = 10;
const MOST_KEYS_IN_LISTS = 500;
export const KEYS_IN_A_LIST = 100;
const LONGEST_LIST = 3000;

/** What a step's tests say of each field. A server may ignore any of it, so core tests the rows again. */
export interface Wishes {
  readonly values: ReadonlyMap<string, readonly Value[]>;
  readonly bounds: readonly { readonly field: string; readonly end: "min" | "max"; readonly value: Value }[];
  /** The properties to ask for, where the server takes a list of them. */
  readonly properties?: readonly string[];
}

/** One request's values, by field. */
export type Picks = Readonly<Record<string, readonly Value[]>>;

/** Of the tables that follow no standard. */
export const plainCapabilities: Required<
  Pick<Capabilities, "predicate" | "order" | "limit" | "count" | "compile">
> = {
  predicate: supportOf,
  // Where each row costs a request, it pays to sort and cut the list of links first.
  order: (name, table) =>
    hasLinkedRows(table) && !fieldNotes(table.fields.find((field) => field.name === name)).needsDetail,
  limit: hasLinkedRows,
  count: (table) => !table.access,
  compile,
};

function hasLinkedRows(table: Table): boolean {
  return originOf(table).endpoint?.detail !== undefined;
}

function supportOf(predicate: Predicate, table: Table): Support {
  const { endpoint, parent } = originOf(table);
  const filterOf = (name: string) =>
    Object.hasOwn(endpoint?.filters ?? {}, name) ? endpoint?.filters?.[name] : undefined;
  const canPick = (name: string, values: readonly Value[]): boolean => {
    if (Object.values(endpoint?.needs ?? {}).includes(name)) return true;
    const field = table.fields.find((candidate) => candidate.name === name);
    if (
      (endpoint?.detail || parent?.needsDetail) &&
      !fieldNotes(field).needsDetail &&
      (endpoint || Object.hasOwn(parent?.inherits ?? {}, name))
    )
      return true;
    return filterOf(name)?.equals !== undefined && canSend(endpoint, name, values);
  };
  switch (predicate.op) {
    case "eq":
      return canPick(predicate.field, [predicate.value]) ? "superset" : "none";
    case "in":
      return predicate.fields.some((name, i) =>
        canPick(name, distinct(predicate.values.map((key) => key[i] ?? null))),
      )
        ? "superset"
        : "none";
    case "gt":
    case "gte":
      return filterOf(predicate.field)?.min && typeof predicate.value === "number" ? "superset" : "none";
    case "lt":
    case "lte":
      return filterOf(predicate.field)?.max && typeof predicate.value === "number" ? "superset" : "none";
    default:
      return "none";
  }
}

export function wishesOf(where: Predicate | undefined): Wishes {
  const values = new Map<string, Value[]>();
  const bounds: Wishes["bounds"][number][] = [];
  const wish = (field: string, wanted: Value[]): void => {
    if (wanted.length < (values.get(field)?.length ?? Number.POSITIVE_INFINITY)) values.set(field, wanted);
  };
  for (const test of conjunctsOf(where)) {
    if (test.op === "eq") wish(test.field, [test.value]);
    else if (test.op === "in")
      for (const [i, field] of test.fields.entries())
        wish(field, distinct(test.values.map((key) => key[i] ?? null)));
    else if ("value" in test)
      bounds.push({ field: test.field, end: test.op.startsWith("g") ? "min" : "max", value: test.value });
  }
  return { values, bounds };
}

/** The requests that cover the wishes. No row answers two of them. */
export function picksFor(endpoint: Endpoint, { values }: Wishes): Picks[] {
  const needed = Object.values(endpoint.needs ?? {});
  let picks: Picks[] = [{}];
  for (const [field, wanted] of [...values].sort(([, a], [, b]) => a.length - b.length)) {
    const isNeeded = needed.includes(field);
    if (!isNeeded && !(Object.hasOwn(endpoint.filters ?? {}, field) && canSend(endpoint, field, wanted)))
      continue;
    const lists =
      isNeeded || !endpoint.filters?.[field]?.many ? wanted.map((value) => [value]) : listsOf(wanted);
    if (isNeeded || picks.length === 1 || lists.length === 1)
      picks = picks.flatMap((pick) => lists.map((list) => ({ ...pick, [field]: list })));
  }
  return picks;
}

/** A request's query parameters, in order. */
export function parametersFor(
  endpoint: Endpoint,
  picks: Picks,
  { bounds, properties = [] }: Wishes,
): [string, Value][] {
  const { filters = {}, needs = {}, path, resource } = endpoint;
  const sparse: [string, Value][] =
    resource?.takesFields && properties.length > 0 ? [[`fields[${resource.type}]`, properties.join()]] : [];
  const required = Object.entries(needs).filter(([name]) => !path.includes(`{${name}}`));
  return [
    ...required.map(([name, field]): [string, Value] => [name, picks[field]?.[0] ?? null]),
    ...Object.entries(picks).flatMap(([field, values]): [string, Value][] => {
      const { equals, many, isInPath } = filters[field] ?? {};
      if (equals === undefined || isInPath || Object.values(needs).includes(field)) return [];
      return many === "comma"
        ? [[equals, values.map(valueText).join()]]
        : values.map((value) => [equals, value]);
    }),
    // A repeated bound might be read as "either", which keeps more rows, never fewer.
    ...bounds.flatMap(({ field, end, value }): [string, Value][] => {
      const name = filters[field]?.[end];
      return name === undefined ? [] : [[name, value]];
    }),
    ...sparse,
  ];
}

/** The ids that go after the list's path. */
export function idsInPath({ filters }: Endpoint, picks: Picks): string[] | undefined {
  return filters?.id?.isInPath ? picks.id?.map(valueText) : undefined;
}

/** Servers take an empty value for no filter, and some split at commas. */
function canSend({ filters }: Endpoint = { path: "" }, field: string, values: readonly Value[]): boolean {
  const isPlain = (value: Value): boolean =>
    typeof value !== "object" &&
    /^(?!\.\.?$)[^,]{1,500}$/.test(String(value)) &&
    String(value) === String(value).trim();
  const filter = filters?.[field];
  return (
    filter?.equals !== undefined &&
    values.length <= (filter.many ? MOST_KEYS_IN_LISTS : MOST_KEYS_ONE_BY_ONE) &&
    values.every(isPlain)
  );
}

function listsOf(values: readonly Value[]): Value[][] {
  const lists: Value[][] = [];
  let length = 0;
  for (const value of values) {
    const own = encodeURIComponent(valueText(value).toWellFormed()).length;
    const last = lists.at(-1);
    const fits = last && last.length < KEYS_IN_A_LIST && length + own < LONGEST_LIST;
    length = (fits ? length : 0) + own;
    if (fits) last.push(value);
    else lists.push([value]);
  }
  return lists;
}

function distinct(values: readonly Value[]): Value[] {
  return [...new Map(values.map((value) => [valueText(value), value])).values()];
}

/** The first request, as a URI template. */
function compile({ table, where }: Step): Query {
  const wishes = wishesOf(where);
  const outermost = (origin: Origin): Endpoint =>
    origin.endpoint ?? outermost(origin.parent?.origin ?? { endpoint: { path: "" } });
  const endpoint = outermost(originOf(table));
  const [picks = {}] = picksFor(endpoint, wishes);
  const query = new Map<string, Value[]>();
  for (const [name, value] of parametersFor(endpoint, picks, wishes))
    query.set(name, [...(query.get(name) ?? []), value]);
  const names = [...query].map(([name, values]) => (values.length > 1 ? `${name}*` : name));
  const filled = Object.entries(endpoint.needs ?? {}).map(([name, field]) => [
    name,
    picks[field]?.[0] ?? `<each ${field}>`,
  ]);
  const ids = idsInPath(endpoint, picks);
  return {
    language: "http",
    text: `GET ${endpoint.path || `/${table.name}`}${ids ? "/{id}" : ""}${names.length > 0 ? `{?${names.join()}}` : ""}`,
    params: Object.fromEntries([
      ...filled,
      ...(ids ? [["id", ids]] : []),
      ...[...query].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
    ]),
  };
}
