import type { Catalog, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import type { CapabilitiesOf } from "../fetch/divide.ts";
import { lookupOf, tableId, wholeCatalog } from "../model/whole-catalog.ts";
import type { CallOptions, ProfileOptions } from "./connection.ts";

const MOST_ROWS = 2_000_000;
const BUDGET_SECONDS = 5;
/** New rows may repeat what was unique. */
const REMEMBERED_MS = 60_000;

type Profile = (catalogs: CatalogLookup, options: ProfileOptions) => Promise<Catalog>;

/** Keys for the keyless tables of a view that needs no other inference, from a short profile of those tables alone. */
export class InferredKeys {
  readonly #catalogs: CatalogLookup;
  readonly #capabilitiesOf: CapabilitiesOf;
  readonly #profile: Profile;
  readonly #known = new Map<string, { readonly keys: Catalog; readonly at: number }>();

  constructor(catalogs: CatalogLookup, capabilitiesOf: CapabilitiesOf, profile: Profile) {
    this.#catalogs = catalogs;
    this.#capabilitiesOf = capabilitiesOf;
    this.#profile = profile;
  }

  /** Undefined if none of the tables can be profiled without a long scan. */
  async of(wanted: readonly Table[], { signal, credentials }: CallOptions): Promise<Catalog | undefined> {
    const ids = new Set(wanted.filter((table) => this.#isCheap(table)).map(tableId));
    if (ids.size === 0) return undefined;
    const name = [...ids].sort().join();
    const known = credentials ? undefined : this.#known.get(name);
    if (known && Date.now() - known.at < REMEMBERED_MS) return known.keys;

    const whole = wholeCatalog(this.#catalogs);
    const tables = whole.tables.filter((_, i) => ids.has(tableId(this.#catalogs.tables[i] as Table)));
    const alone = lookupOf({ ...whole, tables, relations: [] }, this.#catalogs.sources);
    const found = await this.#profile(alone, { signal, credentials, budget: BUDGET_SECONDS });
    const keys = {
      ...found,
      tables: found.tables.filter(({ rowsEstimated }) => !rowsEstimated),
      relations: [],
    };
    if (!credentials) this.#known.set(name, { keys, at: Date.now() });
    return keys;
  }

  #isCheap(table: Table): boolean {
    if (table.kind === "view") return false;
    return table.rows === undefined
      ? this.#capabilitiesOf(table)?.derive !== undefined
      : table.rows <= MOST_ROWS;
  }
}
