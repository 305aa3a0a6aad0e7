import type { Field, Filter, View } from "@metamaps/core";
import { isActive, isDateType, isNumericType, unusedName } from "@metamaps/core/internal";

export type Scalar = string | number | boolean | null;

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

/** The filter with nothing to compare to, as this kind or as its own. */
export function idle({ id, title, node, edge, field, required, kind: own }: Filter, kind = own): Filter {
  return { id, kind, title, node, edge, field, required } as Filter;
}

/** A reader can replace the owner's value but not take it away, so a filter that they empty stays set. */
export function setByReader(filter: Filter, owners: Filter | undefined): Filter {
  if (isActive(filter) || !owners || !isActive(owners)) return filter;
  if (filter.kind === "search") return { ...filter, value: "" };
  return filter.kind === "multivalue" || filter.kind === "multitype" ? { ...filter, values: [] } : filter;
}

/** The kinds of filter that suit a field, the best first. */
export function kindsFor({ type, distinct, notNull }: Field): Filter["kind"][] {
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
