import { type Field, MetaMapsError, type Table, type Value } from "@metamaps/core";
import { percentDecoded, valueAt } from "@metamaps/http/internal";
import type { Paging } from "./settings.ts";

// What the adapter keeps in a catalog's `native`, so that a saved catalog is enough to read rows.

export type Raw = Record<string, unknown>;

/** The query parameters that pick rows by one field. */
export interface Filter {
  readonly equals?: string;
  /** How `equals` takes several values. */
  readonly many?: "repeat" | "comma";
  /** In place of `equals`: the values go after the list's path, as in `/albums/1,2`. */
  readonly isInPath?: boolean;
  readonly min?: string;
  readonly max?: string;
}

/** A parameter, with the values that between them show every row. */
export interface Choice {
  readonly parameter: string;
  readonly values: readonly Value[];
}

export interface StandardNotes {
  readonly name: "odata" | "postgrest";
  /** OData 4.0 has no `in`, and a service need not count. */
  readonly lacksIn?: boolean;
  readonly lacksCount?: boolean;
  /** The properties that lead to other entities, and come only when they are asked for. */
  readonly expands?: readonly string[];
}

export interface Endpoint {
  /** Absolute, or relative to the source's URL. */
  readonly server?: string | undefined;
  /** Where `server` is a path's own, the one that the document names for the rest. */
  readonly usualServer?: string | undefined;
  /** Below the server, with `{placeholders}`. Empty for the source's URL itself. */
  readonly path: string;
  /** Where a response holds the rows. Without it, they are looked for. */
  readonly rows?: readonly string[] | undefined;
  /** The standard by which its rows are filtered, sorted and paged. */
  readonly standard?: StandardNotes | undefined;
  /** Its rows are JSON:API's resources of this type. */
  readonly resource?: { readonly type: string; readonly takesFields?: boolean } | undefined;
  /** The response is one row, and 404 means none. */
  readonly isSingle?: boolean;
  /** `size` is the largest page that the document allows. `mayStartAtZero` says that `first` is a guess. */
  readonly paging?: (Paging & { readonly size?: number; readonly mayStartAtZero?: boolean }) | undefined;
  readonly filters?: Readonly<Record<string, Filter>>;
  /** The field that fills each placeholder, or each required query parameter. */
  readonly needs?: Readonly<Record<string, string>>;
  /** The parameters that hide rows unless they are sent. */
  readonly everyOf?: Choice | readonly Choice[] | undefined;
  /** Where the rest of a row is: at the link in one of its fields, or at a path that the field fills. */
  readonly detail?:
    | ({ readonly field: string; readonly path?: string; readonly rows?: readonly string[] } & Pick<
        Endpoint,
        "server" | "usualServer"
      >)
    | undefined;
}

/** Where a table's rows come from: an endpoint, a list inside other rows, or an endpoint for each of other rows. */
export interface Origin {
  readonly endpoint?: Endpoint;
  readonly parent?: {
    readonly origin: Origin;
    /** Fields that each row takes from its parent, by their paths there. */
    readonly inherits: Readonly<Record<string, readonly string[]>>;
    /** The path of the list inside the parent. */
    readonly at?: readonly string[];
    readonly needsDetail?: boolean;
  };
  /** The field that gets a row's place in its list. */
  readonly position?: string;
}

export interface FieldNotes {
  /** It defaults to the field's name. */
  readonly path?: readonly string[];
  /** The field is a list of objects, and this is the property to take of each. */
  readonly pluck?: string;
  /** The value is a URL, or a list of them, and its last segment is wanted. */
  readonly isLastSegment?: boolean;
  readonly needsDetail?: boolean;
}

export function originOf(table: Table): Origin {
  if (table.native?.endpoint || table.native?.parent) return table.native as Origin;
  throw new MetaMapsError("invalid-catalog", `The table "${table.name}" was not read from a REST API.`, {
    hint: "Open the source without the saved catalog.",
  });
}

export function fieldNotes(field: Field | undefined): FieldNotes {
  return field?.native ?? {};
}

export function readField(field: Field, raw: Raw): unknown {
  const { path = [field.name], pluck, isLastSegment } = fieldNotes(field);
  const value = valueAt(raw, path);
  const pick = (item: unknown): unknown => {
    const inner = pluck === undefined ? item : valueAt(item, [pluck]);
    return isLastSegment && typeof inner === "string" ? lastSegment(inner) : inner;
  };
  if (pluck === undefined && !isLastSegment) return value;
  return Array.isArray(value) ? value.map(pick) : pick(value);
}

function lastSegment(link: string): string {
  const [path = ""] = link.split(/[?#]/);
  return percentDecoded(path.replace(/\/$/, "").split("/").at(-1) ?? "");
}
