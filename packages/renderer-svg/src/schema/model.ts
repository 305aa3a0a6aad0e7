import { type Catalog, MetaMapsError, type Relation, type Table } from "@metamaps/core";
import { append, suggest } from "@metamaps/core/internal";

export interface SchemaScope {
  /** Shows only this table and its neighbours. */
  readonly around?: string | undefined;
  /** With `around`, how many relations away a neighbour may be. It defaults to 1. */
  readonly depth?: number | undefined;
}

export interface SchemaTable {
  /** The shortest name that is clear: with the schema or the source only where two tables share a name. */
  readonly id: string;
  readonly table: Table;
  /** The fields that refer to another table. */
  readonly references: Set<string>;
}

/** All the relations between two tables, which are drawn as one edge. */
export interface SchemaPair {
  readonly from: SchemaTable;
  readonly to: SchemaTable;
  /** Where its first relation starts and ends. */
  readonly fromField: string | undefined;
  readonly toField: string | undefined;
  readonly relations: Relation[];
  /** Some relation also runs from `to` to `from`. */
  isMutual: boolean;
}

export interface SchemaModel {
  readonly tables: readonly SchemaTable[];
  readonly pairs: readonly SchemaPair[];
  readonly focus?: SchemaTable;
}

export function schemaModel(catalog: Catalog, { around, depth = 1 }: SchemaScope): SchemaModel {
  const named = new Map<string, Table[]>();
  for (const table of catalog.tables) {
    for (const name of new Set(spellings(table))) append(named, name, table);
  }
  const entries = new Map(
    catalog.tables.map((table): [Table, SchemaTable] => {
      const id = spellings(table).find((name) => named.get(name)?.length === 1) ?? table.name;
      return [table, { id, table, references: new Set() }];
    }),
  );
  const find = (name: string, source: string | undefined): SchemaTable | undefined => {
    const table = named.get(name)?.find((candidate) => source === undefined || candidate.source === source);
    return table && entries.get(table);
  };

  const pairs = new Map<string, SchemaPair>();
  for (const relation of catalog.relations) {
    const [from, to] = [find(relation.from, relation.fromSource), find(relation.to, relation.toSource)];
    if (!from || !to) continue;
    for (const field of relation.fromFields) from.references.add(field);
    const id = JSON.stringify([from.id, to.id].sort());
    const [fromField, toField] = [relation.fromFields[0], relation.toFields[0]];
    const pair = pairs.get(id) ?? { from, to, fromField, toField, relations: [], isMutual: false };
    pair.relations.push(relation);
    pair.isMutual ||= pair.from !== from;
    pairs.set(id, pair);
  }
  const whole = { tables: [...entries.values()], pairs: [...pairs.values()] };
  return around === undefined ? whole : neighbourhood(whole, findFocus(whole, around), depth);
}

function spellings({ name, schema, source }: Table): string[] {
  const local = schema === undefined ? [name] : [name, `${schema}.${name}`];
  return source === undefined ? local : [...local, ...local.map((spelling) => `${source}:${spelling}`)];
}

function findFocus({ tables }: SchemaModel, name: string): SchemaTable {
  const matching = (fold: (text: string) => string): SchemaTable[] =>
    tables.filter(({ table }) => spellings(table).map(fold).includes(fold(name)));
  const exact = matching((text) => text);
  const found = exact.length > 0 ? exact : matching((text) => text.toLowerCase());
  if (found.length === 1 && found[0]) return found[0];
  const ids = (found.length > 0 ? found : tables).map(({ id }) => id);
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

/** The tables within `depth` of the focus. Among the farthest no edge is drawn, since those say nothing of the focus. */
function neighbourhood({ tables, pairs }: SchemaModel, focus: SchemaTable, depth: number): SchemaModel {
  const shown = new Set([focus]);
  let touching = pairs.filter(({ from, to }) => from === focus && to === focus);
  for (let step = 0, known = 0; step < depth && shown.size > known; step++) {
    known = shown.size;
    touching = pairs.filter(({ from, to }) => shown.has(from) || shown.has(to));
    for (const { from, to } of touching) shown.add(from).add(to);
  }
  return { tables: tables.filter((table) => shown.has(table)), pairs: touching, focus };
}
