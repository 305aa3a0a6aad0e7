import type { Catalog, Table } from "../catalog/catalog.ts";
import { Budget, DEFAULT_BUDGET_SECONDS, type Read } from "./read/budget.ts";
import { beside, hasMovedOn } from "./read/freshness.ts";

const FULL_CHECK_EVERY_MS = 60_000;

/** A connection's last profile. Each use asks after the tables that were empty, and now and then after all. */
export class RememberedProfile {
  readonly #catalog: Catalog;
  #checkedAt = Date.now();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  async ifFresh(
    tables: readonly Table[],
    read: Read,
    signal: AbortSignal | undefined,
  ): Promise<Catalog | undefined> {
    const isDue = Date.now() - this.#checkedAt > FULL_CHECK_EVERY_MS;
    const asked = beside(tables, this.#catalog).filter(
      ({ table, profiled }) => isDue || (profiled.rows === 0 && table.kind !== "view"),
    );
    if (await hasMovedOn(asked, new Budget(read, DEFAULT_BUDGET_SECONDS, signal))) return undefined;
    if (isDue) this.#checkedAt = Date.now();
    return this.#catalog;
  }
}
