import type { Field, Filter, FilterValues, View } from "@metamaps/core";
import { idle, isActive, isDateType, isNumericType, unusedName } from "@metamaps/core/internal";
import { sortedJson } from "./compare.ts";

const FEW_NUMBERS = 12;

export function addFilter(view: View, filter: Filter): View {
  const filters = view.filters ?? [];
  const id = unusedName(
    [filter.node ?? filter.edge, filter.field].filter(Boolean).join(".") || "types",
    new Set(filters.flatMap((other) => other.id ?? [])),
  );
  return { ...view, filters: [...filters, { id, ...filter }] };
}

export function replaceFilter(view: View, index: number, filter: Filter): View {
  // A key that is there with no value would still count as a setting.
  const set = Object.fromEntries(Object.entries(filter).filter(([, value]) => value !== undefined)) as Filter;
  return { ...view, filters: view.filters?.with(index, set) };
}

/** `reach` starts from a type's filtered rows, so it goes with the last of that type's filters. */
export function removeFilter(view: View, index: number): View {
  const filters = view.filters?.toSpliced(index, 1);
  const isReachLeft = filters?.some(({ node }) => node === view.reach?.node);
  return { ...view, filters, reach: isReachLeft ? view.reach : undefined };
}

/** The filter as another kind, with as much of its setting as that kind can hold. */
export function asKind(filter: Filter, kind: Filter["kind"]): Filter {
  const one = "value" in filter && filter.value !== undefined ? [filter.value] : [];
  const values = "values" in filter ? (filter.values ?? []) : one;
  const blank = idle(filter, kind);
  if (values.length === 0 || kind === "range" || (filter.kind === "search") !== (kind === "search"))
    return blank;
  return {
    ...blank,
    ...(kind === "multivalue" || kind === "multitype" ? { values } : { value: values[0] }),
  } as Filter;
}

/** What a reader has done with the owner's filters. */
export function readersSetting(view: View, owners: View): { set: FilterValues; clear: string[] } {
  const changed = (view.filters ?? []).filter(
    (filter, i) => sortedJson(filter) !== sortedJson(owners.filters?.[i]),
  );
  return {
    set: Object.fromEntries(changed.filter(isActive).map((filter) => [filter.id, settingOf(filter)])),
    clear: changed.flatMap((filter) => (isActive(filter) ? [] : (filter.id ?? []))),
  };
}

function settingOf(filter: Filter): FilterValues[string] {
  if (filter.kind === "range") return { min: filter.min, max: filter.max };
  return filter.kind === "multivalue" || filter.kind === "multitype" ? filter.values : filter.value;
}

/** The kinds of filter that suit a field, the best first. */
export function kindsFor({
  type,
  distinct,
  notNull,
}: Pick<Field, "type" | "distinct" | "notNull">): Filter["kind"][] {
  if (isDateType(type)) return ["range", "multivalue", "value"];
  if (isNumericType(type))
    return (distinct ?? Infinity) <= FEW_NUMBERS
      ? ["multivalue", "value", "range"]
      : ["range", "multivalue", "value"];
  if (type !== "text") return ["multivalue", "value"];
  const isProse = distinct !== undefined && distinct > 1000 && distinct > 0.8 * (notNull ?? 0);
  return isProse ? ["search", "multivalue", "value", "range"] : ["multivalue", "value", "search", "range"];
}

const isTypeList = (filter: Filter): boolean => filter.kind === "multitype" && !filter.node && !filter.edge;

export function isTypeShown({ filters = [] }: View, id: string): boolean {
  return filters.every((filter) => {
    if (filter.node || filter.edge) return true;
    return filter.kind === "multitype"
      ? (filter.values?.includes(id) ?? true)
      : filter.kind !== "type" || (filter.value ?? id) === id;
  });
}

/** Hides or shows a type. A hidden type still narrows the others. */
export function toggleType(view: View, id: string): View {
  const values = view.nodes
    .map((type) => type.id)
    .filter((other) => isTypeShown(view, other) !== (other === id));
  const filters = view.filters?.filter((filter) => filter.kind !== "type" || filter.node);
  const index = filters?.findIndex(isTypeList) ?? -1;
  const list = filters?.[index];
  if (!list) return addFilter({ ...view, filters }, { kind: "multitype", values });
  if (values.length === view.nodes.length && !list.required)
    return { ...view, filters: filters?.toSpliced(index, 1) };
  return replaceFilter({ ...view, filters }, index, { ...list, kind: "multitype", values });
}

export function titleOf({
  title,
  node,
  edge,
  field,
}: Pick<Filter, "title" | "node" | "edge" | "field">): string {
  const target = node ?? edge;
  return title ?? (target === undefined ? "Types to draw" : `${target} · ${field ?? "type"}`);
}
