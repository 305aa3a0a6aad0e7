import type { Scalar } from "../values/scalar.ts";

/** A control that a reader can set. With nothing to compare to it is idle, and keeps every row. */
export type Filter = FilterPlace &
  (
    | { kind: "value"; field: string; value?: Scalar | undefined }
    | { kind: "multivalue"; field: string; values?: Scalar[] | undefined }
    | { kind: "range"; field: string; min?: string | number | undefined; max?: string | number | undefined }
    | { kind: "search"; field: string; value?: string | undefined }
    | { kind: "type"; field?: string | undefined; value?: string | undefined }
    | { kind: "multitype"; field?: string | undefined; values?: string[] | undefined }
  );

type FilterPlace = {
  /** Names the filter, so that a run can set it. */
  id?: string | undefined;
  title?: string | undefined;
  /** The node type whose rows it tests. */
  node?: string | undefined;
  /** In place of `node`: tests the fields of this edge's junction. */
  edge?: string | undefined;
  /** The view does not run until the filter has a value. */
  required?: boolean | undefined;
};

/** What a builder takes beside a filter's values. */
export interface FilterOptions {
  /** It defaults to `node.field`. */
  readonly id?: string;
  readonly title?: string;
  readonly required?: boolean;
}

/** A filter with nothing to compare to is idle. */
export function isActive(filter: Filter): boolean {
  const parts: Record<string, unknown> = filter;
  return ["value", "values", "min", "max"].some((part) => parts[part] !== undefined);
}

/** The filter with nothing to compare to, as its own kind or as another. */
export function idle({ id, title, node, edge, field, required, kind: own }: Filter, kind = own): Filter {
  const parts = Object.entries({ id, kind, title, node, edge, field, required });
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined)) as Filter;
}
