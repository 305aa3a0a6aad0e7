import type { Adapter } from "../adapter/adapter.ts";
import { introspect } from "../adapter/introspect.ts";
import type { Catalog, Table } from "../catalog/catalog.ts";
import { CatalogLookup, isProblem, ONLY_SOURCE } from "../catalog/lookup.ts";
import type { Connection } from "../connection/connection.ts";
import { OpenConnection } from "../connection/open-connection.ts";
import { Fetcher } from "../fetch/fetcher.ts";
import { SourceReader } from "../fetch/source.ts";
import type { Graph } from "../graph/graph.ts";
import type { ViewBuilder } from "../view/builder.ts";

/** An adapter under test, or the reference that it is compared with. */
export class Subject {
  readonly adapter: Adapter;
  readonly catalog: Catalog;
  readonly connection: Connection;
  readonly #catalogs: CatalogLookup;

  private constructor(adapter: Adapter, catalog: Catalog) {
    this.adapter = adapter;
    this.catalog = catalog;
    this.connection = new OpenConnection([{ name: ONLY_SOURCE, adapter, catalog }]);
    this.#catalogs = new CatalogLookup({ [ONLY_SOURCE]: catalog });
  }

  static async of(adapter: Adapter): Promise<Subject> {
    return new Subject(adapter, await introspect(adapter, {}));
  }

  table(name: string): Table {
    // A source may spell `author` as `Author` or `authors`.
    const spelled = this.catalog.tables.find((table) =>
      [name, `${name}s`].includes(table.name.toLowerCase()),
    );
    const found = this.#catalogs.table(spelled?.name ?? name);
    if (isProblem(found)) throw new Error(found.message);
    return found;
  }

  /** Runs a view of a fixture, under the source's own names for its tables. */
  run(shown: ViewBuilder): Promise<Graph> {
    const { nodes, edges = [], ...rest } = shown.toJSON();
    const nameOf = (name: string): string => this.#catalogs.nameOf(this.table(name));
    return this.connection.run({
      ...rest,
      nodes: nodes.map((node) => ({ ...node, table: nameOf(node.table ?? node.id) })),
      edges: edges.map(({ through, ...edge }) => ({
        ...edge,
        ...(through && { through: { ...through, table: nameOf(through.table) } }),
      })),
    });
  }

  async read<T>(work: (fetcher: Fetcher) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const reading = new SourceReader(this.adapter, { signal });
    try {
      return await work(new Fetcher(this.#catalogs, new Map([[ONLY_SOURCE, reading]])));
    } finally {
      await reading.release();
    }
  }
}

export interface Check {
  readonly name: string;
  /** Throws if the adapter is wrong. Returns a reason if there was nothing to check. */
  run(subject: Subject, reference: Subject): Promise<string | undefined>;
}
