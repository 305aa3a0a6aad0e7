import { type Problem, throwProblems } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import { type Native, withPlainValues } from "../values/plain.ts";
import type { Scalar } from "../values/scalar.ts";
import type { Filter } from "./filter.ts";
import { filterSchema } from "./schema/filter.ts";
import type { View } from "./view.ts";

/** A value, a list or bounds, as suits the filter's kind. Text may also spell a list (`a,b`) or a range (`1..5`). */
export type FilterValue =
  Scalar | readonly Scalar[] | { readonly min?: number | string; readonly max?: number | string };
type NativeValue =
  | Native
  | readonly (Scalar | Native)[]
  | { readonly min?: number | string | Native; readonly max?: number | string | Native };
export type FilterValues = Readonly<Record<string, FilterValue | undefined>>;
/** The same as a program may give them. */
export type GivenValues = Readonly<Record<string, FilterValue | NativeValue | undefined>>;

const WANTED: Record<Filter["kind"], string> = {
  value: "one value",
  multivalue: "a list, such as a,b",
  range: "bounds, such as 1..5, 1.. or ..5",
  search: "text",
  type: "one type",
  multitype: "a list of types, such as a,b",
};

/** The view with these values in place of its filters' own. */
export function setFilters(view: View, values: GivenValues): View {
  const entries = Object.entries(withPlainValues(values) as FilterValues).filter(
    ([, value]) => value !== undefined,
  );
  if (entries.length === 0) return view;
  const filters = [...(view.filters ?? [])];
  const problems: Problem[] = [];
  for (const [id, value = null] of entries) {
    const index = filters.findIndex((filter) => filter.id === id);
    const filter = filters[index];
    if (!filter) {
      const ids = filters.flatMap((known) => known.id ?? []);
      const hint =
        ids.length > 0
          ? suggest(id, ids)
          : 'Add a filter with this "id" to the view. The method `spellOut` gives a view to edit.';
      problems.push({
        code: "unknown-filter",
        path: ["set", id],
        message: `The view has no filter ${quote(id)}.`,
        hint,
      });
      continue;
    }
    const filled = filterSchema.safeParse(withValue(filter, value));
    if (filled.success) filters[index] = filled.data;
    else {
      const message = `${quote(value)} does not suit a ${filter.kind} filter.`;
      problems.push({
        code: "invalid-value",
        path: ["set", id],
        message,
        hint: `Give ${WANTED[filter.kind]}.`,
      });
    }
  }
  throwProblems(problems);
  return { ...view, filters };
}

function withValue(filter: Filter, value: FilterValue): object | undefined {
  if (filter.kind === "multivalue" || filter.kind === "multitype") {
    return {
      ...filter,
      values: typeof value === "string" ? splitList(value) : Array.isArray(value) ? value : [value],
    };
  }
  if (filter.kind !== "range") return { ...filter, value };
  const { min: _min, max: _max, ...rest } = filter;
  if (typeof value === "object") {
    const isBounds = value !== null && Object.keys(value).every((key) => key === "min" || key === "max");
    return isBounds ? { ...rest, ...value } : undefined;
  }
  const [min, max = min, extra] = typeof value === "string" ? value.split("..") : [value];
  return extra === undefined
    ? { ...rest, ...(min !== "" && { min }), ...(max !== "" && { max }) }
    : undefined;
}

/** Splits at commas. `\,` is a comma within a value. */
export function splitList(text: string): string[] {
  return text === "" ? [] : text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ","));
}
