import type { Field, Order, Table } from "@metamaps/core";
import type { HttpResponse, Language } from "@metamaps/http/internal";
import type { StandardNotes } from "../notes.ts";

/** One request for a table's rows. */
export interface Wish {
  readonly fields: readonly Field[];
  readonly filter: string | undefined;
  readonly orderBy: readonly Order[];
  readonly size: number;
  readonly offset: number;
  readonly counts: boolean;
}

/** A language in which a whole family of APIs is asked for rows. */
export interface Standard {
  language(table: Table, notes: StandardNotes): Language<string>;
  /** Whether the server sorts the field's values as we do, and then whether it can put nulls last. */
  sorts(field: Field): boolean;
  readonly sortsNullsLast: boolean;
  /** The most keys in one request. */
  mostKeys(notes: StandardNotes): number;
  request(
    wish: Wish,
    notes: StandardNotes,
  ): { parameters: Record<string, string | undefined>; headers?: Record<string, string> };
  totalIn(body: unknown, response: HttpResponse): number | undefined;
}
