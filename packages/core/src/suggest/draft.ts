import type { Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import type { CatalogLookup, Junction, Reference } from "../catalog/lookup.ts";
import { unusedName } from "../catalog/names.ts";
import { usableKey } from "../catalog/table.ts";
import { directWay, junctionWay } from "../query/ways.ts";
import type { ViewEdge, ViewNode } from "../view/view.ts";

/** Writes a view's nodes and edges with every key, label and join spelled out, so a later profile changes none. */
export class Draft {
  readonly nodes: ViewNode[] = [];
  readonly edges: ViewEdge[] = [];
  readonly #catalogs: CatalogLookup;
  readonly #ids = new Map<Table, string>();

  constructor(catalogs: CatalogLookup) {
    this.#catalogs = catalogs;
  }

  has(table: Table): boolean {
    return this.#ids.has(table);
  }

  /** Returns the id of the table's node type, which it adds if need be. */
  node(table: Table, extra: Partial<ViewNode> = {}, label = labelFields(this.#catalogs, table)): string {
    const known = this.#ids.get(table);
    if (known !== undefined) return known;
    const name = this.#catalogs.nameOf(table);
    const id = unusedName((table.label ?? name) || "table", this.#takenIds());
    const key = usableKey(table);
    this.#ids.set(table, id);
    this.nodes.push({
      id,
      ...(this.#catalogs.sources.length > 1 && { source: table.source }),
      table: name,
      ...(key && { key }),
      label: label.length === 1 ? label[0] : label,
      ...extra,
    });
    return id;
  }

  reference(reference: Reference, extra: Partial<ViewEdge> = {}): void {
    const { relation, from, to } = reference;
    const isOneOfSeveral = this.#catalogs.referencesFrom(from).filter((other) => other.to === to).length > 1;
    const role = isOneOfSeveral || from === to ? (relation.via ?? relation.fromFields.join("+")) : undefined;
    this.#edge(from, to, role && `${this.node(from)}-${role}`, {
      ...directWay(reference, "from").spelling,
      ...extra,
    });
  }

  junction(junction: Junction, extra: Partial<ViewEdge> = {}): void {
    const [from, to] = junction.sides;
    this.#edge(from.to, to.to, junction.table.name, {
      ...junctionWay(this.#catalogs, junction).spelling,
      ...extra,
    });
  }

  #edge(fromTable: Table, toTable: Table, wantedId: string | undefined, join: Partial<ViewEdge>): void {
    const [from, to] = [this.node(fromTable), this.node(toTable)];
    this.edges.push({ id: unusedName(wantedId || `${from}-${to}`, this.#takenIds()), from, to, ...join });
  }

  /** Node and edge types share the names under `styles`. */
  #takenIds(): Set<string> {
    return new Set([...this.nodes, ...this.edges].flatMap(({ id }) => id ?? []));
  }
}

/** The junction that a table is, if it is better drawn as an edge: nothing refers to its rows. */
export function asEdge(catalogs: CatalogLookup, table: Table): Junction | undefined {
  if (catalogs.referencesTo(table).length > 0) return undefined;
  return catalogs.junctionsOf(table)[0] ?? asEdgeList(table, catalogs.referencesFrom(table));
}

/** A list of edges may repeat a pair and so have no key, or be unique in one end by chance. */
function asEdgeList(table: Table, [near, far, ...others]: readonly Reference[]): Junction | undefined {
  if (!near || !far || near.to !== far.to || others.length > 0 || table.keyOrigin === "declared")
    return undefined;
  const ends = [...near.relation.fromFields, ...far.relation.fromFields];
  return (table.key ?? []).every((name) => ends.includes(name)) ? { table, sides: [near, far] } : undefined;
}
