import { Unreadable } from "./cursor.ts";
import type { Flavor } from "./flavor.ts";
import type { Literal } from "./literal.ts";
import { type DeclaredType, declaredType } from "./types.ts";

export interface DumpField {
  name: string;
  type: DeclaredType;
  nullable: boolean;
  description?: string | undefined;
  /** What a row gets that gives no value. A `generated` field is not even counted among a row's values. */
  fallback: { readonly value: Literal } | "counter" | "computed" | "generated";
}

export interface DumpIndex {
  readonly name: string | undefined;
  readonly fields: readonly DumpField[];
  readonly isUnique: boolean;
}

/** Its target is looked up last, since that may be created later. */
export interface DumpReference {
  readonly name: string | undefined;
  readonly fields: readonly DumpField[];
  readonly schema: string;
  readonly target: readonly string[];
  readonly targetFields: readonly string[] | undefined;
}

export interface DumpTable {
  readonly schema: string;
  name: string;
  description?: string | undefined;
  fields: DumpField[];
  key?: readonly DumpField[] | undefined;
  indexes: DumpIndex[];
  references: DumpReference[];
  /** The table that it is a partition of, or inherits from. */
  parent?: DumpTable | undefined;
  /** How its rows may differ from the database's, in sentences. */
  readonly notes: Set<string>;
}

/** What a script has declared so far. */
export class DumpModel {
  readonly tables = new Set<DumpTable>();
  /** Domains and enums, by their names in lower case. */
  readonly types = new Map<string, DeclaredType>();
  readonly views = new Set<string>();
  readonly #named = new Map<string, DumpTable[]>();
  /** Where a table goes that names no schema. */
  schema = "";

  placed(path: readonly string[], flavor: Flavor): [schema: string, name: string] {
    return [
      path.at(-2) ?? (this.schema || (flavor === "postgres" ? "public" : "main")),
      path.at(-1) as string,
    ];
  }

  keep(table: DumpTable): void {
    const id = table.name.toLowerCase();
    this.tables.add(table);
    this.#named.set(id, [...(this.#named.get(id) ?? []), table]);
  }

  drop(table: DumpTable): void {
    const id = table.name.toLowerCase();
    this.tables.delete(table);
    this.#named.set(id, this.#named.get(id)?.filter((other) => other !== table) ?? []);
  }

  rename(table: DumpTable, name: string): void {
    for (const other of this.tables)
      other.references = other.references.map((reference) =>
        this.find(reference.target, reference.schema) === table
          ? { ...reference, target: [table.schema, name] }
          : reference,
      );
    this.drop(table);
    table.name = name;
    this.keep(table);
  }

  /** In the schema that the path names, or else in `home`, or else in any. */
  find(path: readonly string[], home = this.schema): DumpTable | undefined {
    const [name = "", schema] = [path.at(-1), path.at(-2)];
    const alike = this.#named.get(name.toLowerCase()) ?? [];
    const within = alike.filter((table) => table.schema.toLowerCase() === (schema ?? home).toLowerCase());
    return byName(within.length > 0 || schema ? within : alike, name);
  }

  table(path: readonly string[]): DumpTable {
    const table = this.find(path);
    if (!table) throw new Unreadable("the script has not created that table");
    return table;
  }

  typeOf(written: string, flavor: Flavor): DeclaredType {
    const own = this.types.get(written.toLowerCase().replace(/^.*\./, ""));
    return own ? { ...own, written } : declaredType(written, flavor);
  }
}

export function draftOf([schema, name]: readonly [string, string]): DumpTable {
  return { schema, name, fields: [], indexes: [], references: [], notes: new Set() };
}

/** Spelled just so, or else in another case. */
export function byName<T extends { name: string }>(items: readonly T[], name: string): T | undefined {
  return (
    items.find((item) => item.name === name) ??
    items.find((item) => item.name.toLowerCase() === name.toLowerCase())
  );
}

export function fieldOf({ fields }: DumpTable, name: string): DumpField {
  const field = byName(fields, name);
  if (!field) throw new Unreadable(`its table has no field ${JSON.stringify(name)}`);
  return field;
}
