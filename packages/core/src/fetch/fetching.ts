import type { Capabilities } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import type { Aggregate, Predicate, Step } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import type { Rehearsal } from "./rehearsal.ts";
import type { SourceReader } from "./source.ts";

export type RowPages = AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;

/** What the parts of `Fetcher` ask of it in turn, as a join does for the rows of each side. */
export interface Fetching {
  readonly catalogs: CatalogLookup;
  readonly rehearsal: Rehearsal | undefined;
  sourceOf(table: Table): SourceReader;
  capabilitiesFor(table: Table): Capabilities | undefined;
  rows(step: Step): Promise<Row[]>;
  rowsAmong(rows: readonly Row[], step: Step, shape?: Table): Promise<Row[]>;
  count(table: Table, where?: Predicate): Promise<number>;
  pages(step: Step): AsyncGenerator<readonly Row[]>;
  filter(table: Table, pages: RowPages, where: Predicate): AsyncGenerator<readonly Row[]>;
  groups(step: Step, aggregate: Aggregate): AsyncGenerator<readonly Row[]>;
}
