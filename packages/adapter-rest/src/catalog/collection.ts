import type { DeclaredRelation } from "@metamaps/core";
import type { ObjectShape } from "@metamaps/core/kit";
import type { Endpoint, Raw } from "../notes.ts";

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
  /** Where the API declares its relations, those that start here. No others are guessed. */
  readonly relations?: readonly DeclaredRelation[];
  /** Fields that cost the server or the wire much more than the others. */
  readonly costly?: readonly string[];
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
