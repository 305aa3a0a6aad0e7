import { type Catalog, MetaMapsError, type Relation, type Table } from "@metamaps/core";
import { append, lookupOf, roleOf, subjectAreas, suggest } from "@metamaps/core/internal";

export interface SchemaTable {
  /** The shortest name that is clear: with the schema or the source only where two tables share a name. */
  readonly id: string;
  readonly table: Table;
  /** The fields that refer to another table. */
  readonly references: Set<string>;
}

/** A relation with the tables at its ends. */
export interface Tie {
  readonly relation: Relation;
  readonly from: SchemaTable;
  readonly to: SchemaTable;
}

export interface SchemaArea {
  readonly name: string;
  /** The best linked first. */
  readonly tables: readonly SchemaTable[];
}

/** A catalog made ready to be drawn, once for any number of diagrams. */
export class SchemaModel {
  readonly tables: readonly SchemaTable[];
  readonly ties: readonly Tie[];
  readonly #catalog: Catalog;
  readonly #named = new Map<string, SchemaTable[]>();
  readonly #touching = new Map<SchemaTable, Tie[]>();
  #subjects: Subjects | undefined;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
    const uses = new Map<string, number>();
    for (const table of catalog.tables)
      for (const name of spellings(table)) uses.set(name, (uses.get(name) ?? 0) + 1);
    this.tables = catalog.tables.map((table) => ({
      id: spellings(table).find((name) => uses.get(name) === 1) ?? table.name,
      table,
      references: new Set(),
    }));
    for (const entry of this.tables)
      for (const name of spellings(entry.table)) append(this.#named, name, entry);
    this.ties = catalog.relations.flatMap((relation) => {
      const [from, to] = [
        this.find(relation.from, relation.fromSource),
        this.find(relation.to, relation.toSource),
      ];
      return from && to ? [{ relation, from, to }] : [];
    });
    for (const tie of this.ties) {
      for (const field of tie.relation.fromFields) tie.from.references.add(field);
      for (const end of new Set([tie.from, tie.to])) append(this.#touching, end, tie);
    }
  }

  get areas(): readonly SchemaArea[] {
    return this.#studied.areas;
  }

  areaOf(table: SchemaTable): SchemaArea {
    return this.#studied.areaOf.get(table) as SchemaArea;
  }

  roleOf(table: SchemaTable): NonNullable<Table["role"]> {
    return this.#studied.roles.get(table) ?? "entity";
  }

  tiesOf(table: SchemaTable): readonly Tie[] {
    return this.#touching.get(table) ?? [];
  }

  /** By the name that a relation or a finding gives. */
  find(name: string, source: string | undefined): SchemaTable | undefined {
    return this.#named.get(name)?.find(({ table }) => source === undefined || table.source === source);
  }

  /** By a name that a user typed, in any letter case. */
  tableCalled(name: string): SchemaTable {
    const found =
      this.#named.get(name) ??
      this.tables.filter(({ table }) =>
        spellings(table).some((known) => known.toLowerCase() === name.toLowerCase()),
      );
    if (found.length === 1 && found[0]) return found[0];
    const ids = (found.length > 0 ? found : this.tables).map(({ id }) => id);
    throw found.length > 0
      ? new MetaMapsError("ambiguous-table", `Several tables are called "${name}".`, {
          path: ["around"],
          hint: `Choose from ${ids.join(", ")}.`,
        })
      : new MetaMapsError("unknown-table", `There is no table "${name}".`, {
          path: ["around"],
          hint: suggest(name, ids),
        });
  }

  areaCalled(name: string): SchemaArea {
    const area =
      this.areas.find((known) => known.name === name) ??
      this.areas.find((known) => known.name.toLowerCase() === name.toLowerCase());
    if (area) return area;
    const hint = suggest(
      name,
      this.areas.map((known) => known.name),
    );
    throw new MetaMapsError("invalid-option", `There is no subject area "${name}".`, {
      path: ["area"],
      hint,
    });
  }

  /** A plain diagram needs neither areas nor roles, so they are worked out on demand. */
  get #studied(): Subjects {
    if (this.#subjects) return this.#subjects;
    const catalogs = lookupOf(this.#catalog);
    const own = ({ name, schema, source }: Table): SchemaTable =>
      this.#named
        .get(name)
        ?.find(
          ({ table }) =>
            table.name === name && table.schema === schema && (table.source ?? source) === source,
        ) as SchemaTable;
    const areas = subjectAreas(catalogs).map(({ name, tables }) => ({ name, tables: tables.map(own) }));
    this.#subjects = {
      areas,
      areaOf: new Map(areas.flatMap((area) => area.tables.map((table) => [table, area]))),
      roles: new Map(catalogs.tables.map((table) => [own(table), roleOf(catalogs, table)])),
    };
    return this.#subjects;
  }
}

interface Subjects {
  readonly areas: readonly SchemaArea[];
  readonly areaOf: ReadonlyMap<SchemaTable, SchemaArea>;
  readonly roles: ReadonlyMap<SchemaTable, Table["role"]>;
}

function spellings({ name, schema, source }: Table): string[] {
  const local = schema === undefined ? [name] : [name, `${schema}.${name}`];
  return source === undefined ? local : [...local, ...local.map((spelling) => `${source}:${spelling}`)];
}
