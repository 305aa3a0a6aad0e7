import type { Catalog, Finding, Table } from "@metamaps/core";
import {
  append,
  type CatalogLookup,
  documentWriter,
  type Engine,
  lookupOf,
  namedFindings,
} from "@metamaps/core/internal";
import { type SchemaArea, SchemaModel, type SchemaTable } from "@metamaps/renderer-svg/internal";
import { fileNames } from "./file-names.ts";
import type { Link } from "./page.ts";

/** A table, as the planner and as the diagrams know it, and its page. */
export interface Entry {
  readonly table: Table;
  readonly drawn: SchemaTable;
  readonly page: string;
  /** By field. */
  readonly anchors: ReadonlyMap<string, string>;
}

export interface NamedFinding extends Finding {
  readonly name: string;
}

/** All that the pages are written from, with every look-up made once. */
export class Site {
  readonly catalogs: CatalogLookup;
  readonly model: SchemaModel;
  readonly entries: readonly Entry[];
  readonly findings: readonly NamedFinding[];
  readonly dialectOf: (table: Table) => Engine | undefined;
  readonly #entries = new Map<Table | SchemaTable, Entry>();
  readonly #areaPages: ReadonlyMap<SchemaArea, string>;
  readonly #findings = new Map<Entry | undefined, NamedFinding[]>();
  #documentOf: ReturnType<typeof documentWriter> | undefined;

  /** The catalog has been through `discloseCatalog`. */
  constructor(catalog: Catalog, dialectOf: (table: Table) => Engine | undefined) {
    this.dialectOf = dialectOf;
    this.catalogs = lookupOf(catalog);
    this.model = new SchemaModel(catalog);
    const files = fileNames(this.model.tables.map(({ id }) => id));
    this.entries = this.model.tables.map((drawn, i) => {
      const table = this.catalogs.tables[i] as Table;
      const names = table.fields.map(({ name }) => name);
      const anchors = new Map(fileNames(names).map((anchor, at) => [names[at] as string, `field-${anchor}`]));
      const entry = { table, drawn, page: `tables/${files[i]}`, anchors };
      this.#entries.set(table, entry).set(drawn, entry);
      return entry;
    });
    const { areas } = this.model;
    const areaFiles = fileNames(areas.map(({ name }) => name));
    this.#areaPages = new Map(
      areas.length > 1 ? areas.map((area, i) => [area, `areas/${areaFiles[i]}`]) : [],
    );
    // An inferred key is shown on its table's page, so it is not listed as a finding too.
    this.findings = [...namedFindings(catalog)]
      .map(([name, finding]) => ({ ...finding, name }))
      .filter(
        (finding) => this.entryAbout(finding) && (finding.code !== "no-key" || finding.fields.length === 0),
      );
    for (const finding of this.findings) append(this.#findings, this.entryAbout(finding), finding);
  }

  get documentOf(): ReturnType<typeof documentWriter> {
    this.#documentOf ??= documentWriter(this.catalogs);
    return this.#documentOf;
  }

  entryOf(table: Table | SchemaTable): Entry {
    return this.#entries.get(table) as Entry;
  }

  entryAbout({ table, source }: Finding): Entry | undefined {
    const drawn = this.model.find(table, source);
    return drawn && this.entryOf(drawn);
  }

  findingsOn(entry: Entry): readonly NamedFinding[] {
    return this.#findings.get(entry) ?? [];
  }

  linkTo(table: Table | SchemaTable): Link {
    const { drawn, page } = this.entryOf(table);
    return { kind: "link", text: drawn.id, page };
  }

  /** An only area has no page, since the overview says it all. */
  linkToArea(area: SchemaArea): Link | undefined {
    const page = this.#areaPages.get(area);
    return page === undefined ? undefined : { kind: "link", text: area.name, page };
  }
}
