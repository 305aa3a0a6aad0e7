import type { Measure, Predicate, Step, Support, Table, Value } from "@metamaps/core";
import type { GraphQLField, GraphQLNamedType, GraphQLSchema } from "graphql";
import type { Arguments, Listing } from "../notes.ts";

export type SchemaField = GraphQLField<unknown, unknown>;

export interface RecognisedField extends Pick<Listing, "rows" | "equals" | "isExact" | "total" | "notes"> {
  readonly rowType: GraphQLNamedType;
  /** The arguments that the convention sends. Any other that is required must come from a filter. */
  readonly uses: readonly string[];
  /** The server finds a row by key wherever the table has one, so a mere `id` field is no key. */
  readonly declaresKeys?: boolean;
}

/** One answer of a listing. */
export interface ListingPage {
  readonly asked: Arguments;
  /** The field's whole value. */
  readonly value: unknown;
  readonly rows: readonly unknown[];
  /** The rows so far, these included. */
  readonly read: number;
  /** The same field has given a longer page, so no cap has cut this one. */
  readonly isShort: boolean;
}

/** A query for figures in place of rows. */
export interface Tally {
  readonly field: string;
  readonly types: Listing["types"];
  readonly args: Arguments;
  /** The path to each figure, by its name in the result. The last step may take arguments. */
  readonly figures: Readonly<Record<string, { readonly path: readonly string[]; readonly args?: Arguments }>>;
}

/** One way in which servers list rows. Only `recognise` sees the schema; what the rest need goes in `notes`. */
export interface Convention {
  readonly name: string;
  recognise(field: SchemaField, schema: GraphQLSchema): RecognisedField | undefined;
  pageSize(listing: Listing): number;
  /** The arguments for the first page of a step's rows. `args` holds those that `equals` gave. */
  first(listing: Listing, step: Step, size: number): Arguments;
  /** The arguments for the page after this one. Undefined after the last, and a text if the paging is broken. */
  next(listing: Listing, page: ListingPage, step: Step): Arguments | string | undefined;
  /** A page's arguments with another size, if pages may differ in size. A step for few rows then asks for few. */
  resize?(listing: Listing, asked: Arguments, size: number): Arguments | undefined;
  /** What `next` reads besides the rows, as paths from the field's value. */
  pagingFields?(listing: Listing): readonly (readonly string[])[];
  /** In place of `equals`, for a filter language that no `Dialect` can describe. `first` then applies `step.where`. */
  supports?(predicate: Predicate, table: Table, listing: Listing): Support;
  /** Whether `first` can apply `step.orderBy` on this field, just as core would. */
  sorts?(field: string, table: Table, listing: Listing): boolean;
  measures?(measure: Measure, table: Table, listing: Listing): boolean;
  tally?(listing: Listing, step: Step, measures: readonly Measure[]): Tally;
}

/** A convention's notes are JSON of a shape that it alone knows. */
export function toNotes(notes: object): Record<string, Value> {
  return JSON.parse(JSON.stringify(notes));
}
