import type { Listing } from "../../notes.ts";

export interface Notes {
  /** The fields that each function takes. Absent for a role that may not aggregate. */
  readonly aggregate?:
    | { readonly field: string; readonly of: Readonly<Record<string, readonly string[]>> }
    | undefined;
}

export function own(listing: Listing): Notes {
  return (listing.notes ?? {}) as unknown as Notes;
}
