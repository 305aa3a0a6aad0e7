import type { DeclaredRelation, Field, Table } from "@metamaps/core";
import { valueText } from "@metamaps/core/values";
import { fold, singular } from "@metamaps/http/internal";
import { type FieldNotes, type Origin, type Raw, readField } from "../notes.ts";
import type { Collection } from "./collection.ts";

/** A table while the catalog is being put together. */
export interface Draft {
  readonly name: string;
  readonly fields: Field[];
  key: string[] | undefined;
  origin: Origin;
  /** Those that start from this table. */
  readonly relations: DeclaredRelation[];
  readonly collection?: Collection;
  readonly rows?: readonly Raw[] | undefined;
}

/** The field that names a row, by its name, and by the sample where there is one. */
export function keyOf({ name, shape, addressedBy, key, sample, endpoint }: Collection): string | undefined {
  if (key) return key.length === 1 ? key[0] : undefined;
  const names = [...shape.properties()]
    .filter(([, inner]) => inner.kind === "value")
    .map(([property]) => property);
  const link = endpoint.detail?.path === undefined ? endpoint.detail?.field : undefined;
  const wanted = ["id", `${singular(name)}id`, `${name}id`, "uuid", link, addressedBy, "url"];
  return wanted
    .flatMap((spelling) =>
      names.filter((property) => spelling !== undefined && fold(property) === fold(spelling)),
    )
    .find((property) =>
      sample ? isKeyIn(sample.rows, [{ name: property, type: "any" }]) : property !== "url" || link === "url",
    );
}

export function isKeyIn(rows: readonly Raw[], fields: readonly Field[]): boolean {
  const keys = rows.map((row) => fields.map((field) => readField(field, row) ?? null));
  return (
    keys.every((key) => !key.includes(null)) &&
    new Set(keys.map((key) => JSON.stringify(key.map((part) => valueText(part as string))))).size ===
      rows.length
  );
}

export function fieldNamed({ fields }: Draft, name: string | undefined): Field | undefined {
  return fields.find((field) => field.name === name);
}

export function asNative(notes: FieldNotes | Origin): Pick<Field, "native"> {
  return Object.keys(notes).length > 0 ? { native: JSON.parse(JSON.stringify(notes)) } : {};
}

/** The fields that a view must give values for, since no parent's rows do. */
export function requiredFields({ origin }: Draft): string[] {
  return origin.parent ? [] : Object.values(origin.endpoint?.needs ?? {});
}

export function tableOf(draft: Draft): Table {
  const { name, fields, key, origin, collection } = draft;
  const needed = requiredFields(draft);
  return {
    name,
    ...(collection?.shape.description && { description: collection.shape.description }),
    served: true,
    ...(key && { key }),
    // Another caller, or a later call, may see other rows.
    ...(collection?.sample?.isWhole && { rows: collection.sample.rows.length, rowsEstimated: true }),
    ...(needed.length > 0 && { access: { kind: "arguments", fields: needed } }),
    fields,
    ...asNative(origin),
  };
}
