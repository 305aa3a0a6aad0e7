import type { FieldType } from "@metamaps/core";
import type { Endpoint, Raw } from "../notes.ts";

/** What a piece of JSON looks like, whether a document says so or rows show it. */
export type Shape =
  | {
      readonly kind: "value";
      readonly type: FieldType;
      readonly nativeType?: string;
    }
  | { readonly kind: "list"; readonly item: Shape }
  | ObjectShape;

export interface ObjectShape {
  readonly kind: "object";
  /** Read on demand, since a document's schemas may be circular. */
  properties(): ReadonlyMap<string, Shape>;
  /** Its name in the document. */
  readonly name?: string | undefined;
}

/** An endpoint with all that is known of its rows. */
export interface Collection {
  readonly name: string;
  readonly endpoint: Endpoint;
  readonly shape: ObjectShape;
  /** What a row's own address gives, where that is more than the list does. */
  readonly detail?: ObjectShape | undefined;
  /** The field that a row's own address takes. */
  readonly addressedBy?: string | undefined;
  readonly key?: readonly string[] | undefined;
  /** The collection that its path lies under. */
  readonly parent?: Collection | undefined;
  readonly sample?: { readonly rows: readonly Raw[]; readonly isWhole: boolean; readonly url: URL };
}

export const LINK_NAME = /^(url|href|self|uri|link)$/i;

/** A row that is little more than a link to itself: the name of that field. */
export function linkIn(shape: ObjectShape): string | undefined {
  const properties = [...shape.properties()];
  const link = properties.find(([name, inner]) => LINK_NAME.test(name) && inner.kind === "value");
  return properties.every(([name]) => name === link?.[0] || /^(id|uid|name|title|index)$/.test(name))
    ? link?.[0]
    : undefined;
}
