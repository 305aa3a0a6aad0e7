import type { Value } from "@metamaps/core";
import type { ObjectShape } from "@metamaps/core/kit";
import { fold, singular, valueAt } from "@metamaps/http/internal";
import type { Choice, Endpoint, Filter, Raw } from "../notes.ts";
import type { ApiDocument } from "./document.ts";

interface Parameter {
  readonly name: string;
  readonly isRequired: boolean;
  readonly many: Filter["many"];
  readonly schema: Raw;
  /** Every value that it takes, where those are few. */
  readonly choices: readonly Value[] | undefined;
  readonly isMoment: boolean;
}

const SIZE = /^(limit|perpage|pagesize|pagelimit|size|count|top|take|maxresults)$/;
const STYLES = [
  ["cursor", /^(cursor|after|pageafter|pagecursor|(page|next|continuation)token|startingafter|marker)$/],
  ["offset", /^(offset|skip|start|startat|startindex|pageoffset)$/],
  ["page", /^(page|pagenumber|pageindex|pageno)$/],
] as const;

/** The query parameters of a GET. Swagger 2 writes a parameter's schema in the parameter itself. */
export function queryParameters(document: ApiDocument, item: Raw): Parameter[] {
  const listed = [valueAt(item, ["parameters"]), valueAt(item, ["get", "parameters"])].flatMap((list) =>
    Array.isArray(list) ? list : [],
  );
  const parameters = listed
    .map((node) => document.resolve(node))
    .filter((parameter) => parameter.in === "query")
    .map((parameter): Parameter => {
      const schema = document.keywordsOf(parameter.schema ?? parameter);
      const item = schema.type === "array" ? document.keywordsOf(schema.items) : schema;
      const format = parameter.schema
        ? `${parameter.style ?? "form"} ${parameter.explode ?? true}`
        : String(parameter.collectionFormat ?? "csv");
      const many = ({ "form true": "repeat", multi: "repeat", "form false": "comma", csv: "comma" } as const)[
        format
      ];
      return {
        name: String(parameter.name),
        isRequired: parameter.required === true,
        many: schema.type === "array" ? many : undefined,
        schema: { default: item.default, ...schema },
        choices: (item.enum as Value[] | undefined) ?? (item.type === "boolean" ? [false, true] : undefined),
        isMoment: isMoment({ ...parameter, ...schema }),
      };
    });
  return [...new Map(parameters.map((parameter) => [parameter.name, parameter])).values()];
}

/** What an endpoint's query parameters do: page it, filter it, or have to be given. */
export function useParameters(
  parameters: readonly Parameter[],
  shape: ObjectShape,
): Pick<Endpoint, "paging" | "filters" | "needs" | "everyOf"> {
  const columns = [...shape.properties()].flatMap(([name, inner]) =>
    inner.kind === "value" ? { name, type: inner.type } : [],
  );
  const spare = parameters.filter(
    ({ name, isMoment, schema }) =>
      !isMoment && schema.type !== "boolean" && !columns.some((column) => column.name === name),
  );
  const size = spare.find(({ name }) => SIZE.test(fold(name)));
  const largest = size && largestOf(size);
  const [style, turner] =
    STYLES.map(([kind, pattern]) => [kind, spare.find(({ name }) => pattern.test(fold(name)))] as const).find(
      ([, found]) => found,
    ) ?? [];
  const paging: Endpoint["paging"] = (size || turner) && {
    style: style ?? "next",
    parameter: turner?.name,
    sizeParameter: size?.name,
    ...(largest !== undefined && { size: Math.min(largest, 1000) }),
    ...(turner && style !== "cursor" && startOf(turner, style)),
  };

  const rest = parameters.filter((parameter) => parameter !== size && parameter !== turner);
  const named = (...spellings: string[]): Parameter | undefined =>
    rest.find(({ name }) => spellings.map(fold).includes(fold(name)));
  const filters = columns.flatMap(({ name, type }): [string, Filter][] => {
    const isNumber = ["integer", "decimal", "float"].includes(type);
    const listed = rest.find(
      (parameter) =>
        parameter.many && [fold(name), `${fold(name)}in`].includes(fold(singular(parameter.name))),
    );
    const equals = ["integer", "text", "boolean"].includes(type)
      ? (listed ?? named(name, `filter[${name}]`))
      : undefined;
    const [min, max] = isNumber
      ? [
          named(`${name}_gte`, `min_${name}`, `${name}_min`),
          named(`${name}_lte`, `max_${name}`, `${name}_max`),
        ]
      : [];
    return equals || min || max
      ? [[name, { equals: equals?.name, many: equals?.many, min: min?.name, max: max?.name } as Filter]]
      : [];
  });

  const hiding = rest.flatMap((parameter): Choice[] => {
    const { name, choices, isRequired, schema } = parameter;
    if (!choices || !(isRequired || (schema.default ?? null) !== null)) return [];
    const isFilter = filters.some(([, { equals }]) => equals === name);
    const all = choices.find((value) => /^(all|any)$/i.test(String(value)));
    if (all !== undefined && !isFilter)
      return all === schema.default ? [] : [{ parameter: name, values: [all] }];
    return isFilter ? [{ parameter: name, values: choices }] : [];
  });
  const required = rest.filter(
    ({ name, isRequired }) => isRequired && !hiding.some(({ parameter }) => parameter === name),
  );
  const fieldFor = (name: string): string => filters.find(([, { equals }]) => equals === name)?.[0] ?? name;
  return {
    paging,
    filters: Object.fromEntries(filters),
    needs: Object.fromEntries(required.map(({ name }) => [name, fieldFor(name)])),
    everyOf: hiding.length > 0 ? hiding : undefined,
  };
}

/** `start` and `after` page a list in some APIs, and bound its dates in others. */
function isMoment({ name, format, description, example, default: usual, pattern, type }: Raw): boolean {
  if (/date|time/.test(String(format)) || [example, usual].some((value) => /^\d{4}-\d\d/.test(String(value))))
    return true;
  if (!/^(start|startat|after)$/.test(fold(String(name)))) return false;
  const words = String(description);
  if (/cursor|pagina|offset/i.test(words)) return false;
  const isText = type === "string" && fold(String(name)) !== "after" && pattern === undefined;
  return isText || /\b(date|time|timestamp|datetime|epoch|unix|iso.?8601|since)\b|yyyy/i.test(words);
}

/** `exclusiveMaximum` is a flag up to OpenAPI 3.0, and a number since. */
function largestOf({ schema: { maximum, exclusiveMaximum }, choices = [] }: Parameter): number | undefined {
  if (typeof exclusiveMaximum === "number") return exclusiveMaximum - 1;
  if (typeof maximum === "number") return maximum - Number(exclusiveMaximum === true);
  const sizes = choices.filter((value) => typeof value === "number");
  return sizes.length > 0 ? Math.max(...sizes) : undefined;
}

/** Where a counter starts. A page's number that may be left out is, since the server then gives its first. */
function startOf({ schema, isRequired }: Parameter, style: string | undefined): Partial<Endpoint["paging"]> {
  const first = schema.default ?? schema.minimum;
  if (first === 0 || first === 1) return { first };
  return style === "page" && isRequired ? { first: 1, mayStartAtZero: true } : {};
}
