import type { Scope } from "@metamaps/core";

/** Connections that are kept open between requests. */
export const MOST_OPEN = 100;

/** Only the settings that narrow a source. */
export function scopeOf<Given extends Scope>({
  schemas,
  tables,
  exclude,
}: Given): Partial<Pick<Given, keyof Scope>> {
  return { ...(schemas && { schemas }), ...(tables && { tables }), ...(exclude && { exclude }) };
}
