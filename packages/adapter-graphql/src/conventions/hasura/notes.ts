import type { Listing } from "../../notes.ts";

export interface Notes {
  /** `order_by`, or `orderBy` under the camelCase naming convention. */
  readonly orderBy: string;
  readonly asc: string;
  readonly desc: string;
  readonly isNull: string;
  /** The fields that `order_by` takes. */
  readonly sortable: readonly string[];
  /** The rest is noted only for a root field. */
  readonly comparable?: readonly string[];
  readonly relationships?: readonly string[];
  /** `_ilike` exists, so the database is PostgreSQL, which compares text exactly. */
  readonly isPostgres?: boolean;
  /** Absent for a role that may not aggregate. */
  readonly aggregate?: { readonly field: string; readonly of: Readonly<Record<string, readonly string[]>> };
}

export function own(listing: Listing | undefined): Notes {
  return (listing?.notes ?? {}) as unknown as Notes;
}
