import {
  type Catalog,
  type Connection,
  type GenerateOptions,
  type Graph,
  MetaMapsError,
  type PathEnd,
  type Row,
  type RowQuery,
  type Suggestion,
  type Table,
  type View,
} from "@metamaps/core";
import {
  type CatalogLookup,
  disclose,
  discloseRows,
  findField,
  guardedCatalogs,
  isProblem,
  lookupOf,
  planView,
  quote,
  usableKey,
  wholeCatalog,
} from "@metamaps/core/internal";

/** The most rows that one level of a query may read, before the answer is cut to its page. */
const MOST_ROWS = 100_000;

export interface Profiled {
  readonly profile: Catalog;
  /** These refuse any test of a masked field, unless the server was started with --no-redact. */
  readonly catalogs: CatalogLookup;
}

/** All that the tools can reach: the sources that were opened, behind their masks. */
export class MaskedSources {
  readonly redact: boolean;
  readonly #connection: Connection;
  readonly #options: GenerateOptions;
  #profiled: Promise<Profiled> | undefined;
  #suggestions: Suggestion[] | undefined;

  constructor(connection: Connection, redact: boolean, options: GenerateOptions) {
    this.#connection = connection;
    this.redact = redact;
    this.#options = options;
    // It starts while the assistant is still thinking. A failure shows at the first call.
    this.profiled().catch(() => undefined);
  }

  get names(): readonly string[] {
    return this.#connection.sources;
  }

  /** The profile is made once, or again after a failure. */
  profiled(): Promise<Profiled> {
    this.#profiled ??= this.#connection.profile(this.#options).then(
      (profile) => {
        const known = lookupOf(profile, this.names);
        const catalogs = this.redact ? guardedCatalogs(known) : known;
        // Maps learn from the profile which fields to mask, so it gets the same marks.
        return { profile: { ...profile, tables: wholeCatalog(catalogs).tables }, catalogs };
      },
      (error: unknown) => {
        this.#profiled = undefined;
        throw error;
      },
    );
    return this.#profiled;
  }

  async table({ table, source }: { table: string; source?: string | undefined }): Promise<Table> {
    const found = (await this.profiled()).catalogs.table(table, source);
    if (isProblem(found)) throw new MetaMapsError(found.code, found.message, { hint: found.hint });
    return found;
  }

  async query(query: RowQuery, signal: AbortSignal): Promise<Row[]> {
    const options = { ...(await this.#call(signal)), maxRows: MOST_ROWS };
    const read = () => this.#connection.query(query, options);
    return this.redact ? discloseRows((await this.profiled()).catalogs, query, read) : read();
  }

  async joins(from: string, to: string, choices: object, signal: AbortSignal) {
    return this.#connection.tablePaths(from, to, { ...choices, ...(await this.#call(signal)) });
  }

  async chains(from: PathEnd, to: PathEnd, choices: object, signal: AbortSignal) {
    for (const end of [from, to]) await this.#refusePrivateKey(end);
    return this.#connection.rowPaths(from, to, {
      ...choices,
      ...(await this.#call(signal)),
      redact: this.redact,
    });
  }

  async suggestions(signal: AbortSignal): Promise<Suggestion[]> {
    this.#suggestions ??= await this.#connection.suggest(await this.#call(signal));
    return this.#suggestions;
  }

  async mapOfRow(row: PathEnd, depth: number, signal: AbortSignal): Promise<Graph> {
    await this.#refusePrivateKey(row);
    return this.mapOf(await this.#connection.rowView({ ...row, depth }, await this.#call(signal)), signal);
  }

  /** A view that the assistant wrote, which may not test a masked field. */
  async mapOfUntrusted(view: View, signal: AbortSignal): Promise<Graph> {
    planView(view, (await this.profiled()).catalogs, {});
    const { model } = this.#options;
    return this.mapOf({ ...view, ...(model && { model }) }, signal);
  }

  async mapOf(view: View, signal: AbortSignal): Promise<Graph> {
    const graph = await this.#connection.run(view, await this.#call(signal));
    return disclose(graph, { audience: "backup", redact: this.redact }).graph;
  }

  async #call(signal: AbortSignal): Promise<GenerateOptions> {
    return { profile: (await this.profiled()).profile, model: this.#options.model, signal };
  }

  /** Whether a row is found would confirm a guess at its key. */
  async #refusePrivateKey(row: PathEnd): Promise<void> {
    const table = await this.table(row);
    const field = this.redact && usableKey(table)?.find((name) => findField(table, name)?.sensitive);
    if (field)
      throw new MetaMapsError(
        "forbidden",
        `The key of ${quote(table.name)} holds ${quote(field)}, which is masked.`,
        {
          hint: "Start from a row of another table.",
        },
      );
  }
}
