import type { Row, Value } from "@metamaps/core";
import { unusedName } from "@metamaps/core/internal";

/** Both formats have these, under the same names. */
type AttributeType = "long" | "double" | "boolean" | "string";

export interface Attribute {
  readonly id: string;
  readonly name: string;
  readonly type: AttributeType;
}

export interface Attributes {
  readonly declared: readonly Attribute[];
  /** For each item, its attributes that are not null, each with its value as text. */
  readonly values: readonly (readonly (readonly [id: string, text: string])[])[];
}

/**
 * Both formats declare one typed list of attributes for all nodes, and one for all edges. `own` are the map's
 * attributes. A field that has the name of one, or a name that readers keep for themselves, gets `data_` before it.
 */
export function attributesOf(
  prefix: string,
  items: readonly { readonly own: Row; readonly data: Row | undefined }[],
  reserved: readonly string[],
): Attributes {
  const parts = { own: new Map<string, AttributeType>(), data: new Map<string, AttributeType>() };
  for (const item of items) {
    for (const part of ["own", "data"] as const)
      for (const [name, value] of Object.entries(item[part] ?? {}))
        if (value !== null) parts[part].set(name, widened(parts[part].get(name), typeOf(value)));
  }
  // Gephi ignores the case of a name.
  const taken = new Set([...reserved, ...parts.own.keys()]);
  const declared: Attribute[] = [];
  const ids = { own: new Map<string, string>(), data: new Map<string, string>() };
  for (const part of ["own", "data"] as const) {
    for (const [field, type] of parts[part]) {
      const isTaken = part === "data" && taken.has(field.toLowerCase());
      const name = isTaken ? unusedName(`data_${field.toLowerCase()}`, taken) : field;
      taken.add(name.toLowerCase());
      ids[part].set(field, `${prefix}${declared.length}`);
      declared.push({ id: `${prefix}${declared.length}`, name, type });
    }
  }
  const values = items.map((item) =>
    (["own", "data"] as const).flatMap((part) =>
      Object.entries(item[part] ?? {})
        .filter(([, value]) => value !== null)
        .map(([field, value]) => [ids[part].get(field) ?? "", textOf(value)] as const),
    ),
  );
  return { declared, values };
}

/** A number that a double cannot hold is text already, and so keeps its digits. */
function typeOf(value: Value): AttributeType {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "long" : "double";
  return typeof value === "boolean" ? "boolean" : "string";
}

function widened(earlier: AttributeType | undefined, type: AttributeType): AttributeType {
  if (earlier === undefined || earlier === type) return type;
  return [earlier, type].every((one) => one === "long" || one === "double") ? "double" : "string";
}

function textOf(value: Value): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
