import type { Role } from "../catalog/catalog.ts";
import type { Scalar } from "../values/scalar.ts";
import type { FieldType } from "../values/value.ts";

/** The user's corrections to a catalog. A source's name may be left out where there is one source. */
export type Model = {
  tables?: ModelTable[] | undefined;
  relations?: ModelRelation[] | undefined;
};

export type ModelTable = {
  source?: string | undefined;
  table: string;
  /** In place of the catalog's key. An empty list rejects an inferred one. */
  key?: string[] | undefined;
  /** What to call the table. Views and queries still go by its own name. */
  label?: string | undefined;
  /** In place of the role that a profile gave it. */
  role?: Role | undefined;
  /** In place of the source's own comment. */
  description?: string | undefined;
  /** The same for its fields, by name. */
  fields?: Record<string, { description: string }> | undefined;
  /** The subject area to draw and list it in. */
  area?: string | undefined;
  hidden?: boolean | undefined;
};

export type ModelRelation = {
  from: string;
  fromSource?: string | undefined;
  fromFields: string[];
  to: string;
  toSource?: string | undefined;
  toFields: string[];
  /** It holds only for rows with these values. */
  where?: Record<string, Scalar> | undefined;
  /** The field holds a list of keys. */
  each?: boolean | undefined;
  /** Never use this relation. Otherwise it is confirmed, or added. */
  rejected?: boolean | undefined;
};

/** A table as it was when a view was saved. */
export type RecordedTable = {
  source?: string | undefined;
  table: string;
  /** The declared key. */
  key?: string[] | undefined;
  uniques?: string[][] | undefined;
  fields: Record<string, FieldType>;
};
