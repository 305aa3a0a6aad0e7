import type { Filter, View, ViewEdge, ViewNode } from "@metamaps/core";
import { and, type CatalogLookup, type Fetcher, findField, Namespace } from "@metamaps/core/internal";
import type { Part, Selection } from "../query/selection.ts";
import type { Relationship, RowType } from "../schema/model.ts";
import { anyValue, type Demands, demandsOf, inexpressible } from "./filters.ts";

const MOST_ROWS = 1_000_000;

/** A drawn selection, with the way down to it. */
interface Place {
  readonly id: string;
  readonly selection: Selection;
  readonly parent: Place | undefined;
}

/**
 * A view of exactly the rows that a query returns, with a layer for each level. In a view a filter narrows
 * both ways, and in a query only downward. Hidden node types make up the difference.
 */
export async function viewOf(fetcher: Fetcher, parts: readonly Part[]): Promise<View> {
  const draft = new ViewDraft(fetcher.catalogs);
  for (const root of selectionsIn(parts)) {
    await requireSameOrder(fetcher, root);
    draft.draw(root, undefined, false);
  }
  if (draft.drawn.length === 0) throw inexpressible([], "a query of no rows", "Select a table.");
  const { nodes, edges, filters, drawn } = draft;
  if (drawn.length < nodes.length) filters.push({ kind: "multitype", values: drawn });
  return { version: 1, nodes, ...(edges.length > 0 && { edges }), ...(filters.length > 0 && { filters }) };
}

class ViewDraft {
  readonly nodes: ViewNode[] = [];
  readonly edges: ViewEdge[] = [];
  readonly filters: Filter[] = [];
  readonly drawn: string[] = [];
  readonly #ids = new Namespace([]);
  readonly #catalogs: CatalogLookup;

  constructor(catalogs: CatalogLookup) {
    this.#catalogs = catalogs;
  }

  /** With `isDemanded`, the parent's own `where` asks for just such a row, so this one may narrow it. */
  draw(selection: Selection, parent: Place | undefined, isDemanded: boolean): void {
    const { type, path, relationship, limit, order, parts } = requireExpressible(selection);
    const fields = parts.flatMap((part) => (part.kind === "column" ? part.field.name : []));
    const orderBy = order.map(({ field, direction }) => ({ field: field?.name ?? "", direction }));
    const id = this.#node(type, [type.name, path.at(-1) ?? ""], {
      fields: [...new Set(fields)],
      z: path.length - 1,
      ...(limit !== undefined && { orderBy, limit }),
    });
    this.drawn.push(id);
    const { tests, links } = demandsOf(type, selection.condition, [...path, "where"]);
    const isFiltered = tests.length + links.length > 0;

    const children = selectionsIn(parts).map((child) => {
      const isSame = (link: Demands["links"][number]): boolean =>
        link.relationship === child.relationship &&
        JSON.stringify(link.condition) === JSON.stringify(child.condition);
      const index = links.findIndex(isSame);
      if (index >= 0) links.splice(index, 1);
      return { child, isDemanded: index >= 0 };
    });
    this.#demand(id, { tests, links });
    // With no filter at all, a view would also show the rows that nothing here is linked to.
    if (!isFiltered && limit === undefined && (isDemanded || (!parent && children.length > 0)))
      this.#everyRow(id, type, path);

    if (parent && relationship) {
      const staysApart = isFiltered && !isDemanded;
      this.#edge(parent.id, id, relationship, !staysApart);
      if (staysApart) this.#edge(this.#standIn(parent, path), id, relationship);
    }
    for (const { child, isDemanded: isChildDemanded } of children)
      this.draw(child, { id, selection, parent }, isChildDemanded);
  }

  /** A hidden twin of a drawn type and its ancestors, which a filter below may narrow in their place. */
  #standIn({ selection, parent }: Place, below: readonly string[]): string {
    const { type, path, relationship, condition, limit } = selection;
    if (limit !== undefined) {
      const hint = `Take the limit off ${path.join(".")}, or ask for such a row in its own where too.`;
      throw inexpressible([...below, "where"], "a filter under a limit", hint);
    }
    const id = this.#hidden(type, demandsOf(type, condition, path), path, !parent);
    if (parent && relationship) this.#edge(this.#standIn(parent, below), id, relationship);
    return id;
  }

  #hidden(type: RowType, demands: Demands, path: readonly string[], mustNarrow: boolean): string {
    const id = this.#node(type, [`hidden_${type.name}`], {});
    this.#demand(id, demands);
    if (mustNarrow && demands.tests.length + demands.links.length === 0) this.#everyRow(id, type, path);
    return id;
  }

  #demand(id: string, { tests, links }: Demands): void {
    this.filters.push(...tests.map((test) => ({ node: id, ...test })));
    for (const { relationship, condition, path } of links) {
      const { target } = relationship;
      this.#edge(id, this.#hidden(target, demandsOf(target, condition, path), path, true), relationship);
    }
  }

  #everyRow(id: string, { table, key = [] }: RowType, path: readonly string[]): void {
    const neverNull = [
      ...key.flatMap((name) => findField(table, name) ?? []),
      ...table.fields.filter(({ nullable }) => nullable === false),
    ];
    const [test] = neverNull.flatMap((field) => anyValue(field) ?? []);
    const node = this.nodes.find((candidate) => candidate.id === id);
    if (test) this.filters.push({ node: id, ...test });
    // A limit acts as a filter too, but only after the filters proper, so it serves only at the top.
    else if (node?.z === 0 && (table.rows ?? 0) < MOST_ROWS) node.limit = MOST_ROWS;
    else throw inexpressible(path, `"any row" of a table with no key`, "Give it a condition.");
  }

  #node({ table, key }: RowType, wishes: readonly string[], rest: Partial<ViewNode>): string {
    const id = this.#ids.claim(wishes);
    const source = this.#catalogs.sources.length > 1 ? { source: table.source } : {};
    this.nodes.push({
      id,
      ...source,
      table: this.#catalogs.nameOf(table),
      ...(key && { key: [...key] }),
      ...rest,
    });
    return id;
  }

  #edge(parent: string, child: string, { relation, isForward }: Relationship, narrows = true): void {
    const { fromFields, toFields, via, each, where } = relation;
    const on = Object.fromEntries(fromFields.map((field, i) => [field, toFields[i] ?? field]));
    this.edges.push({
      ...(isForward ? { from: parent, to: child } : { from: child, to: parent }),
      ...(via === undefined ? { on, ...(each && { each }), ...(where && { where }) } : { via }),
      ...(!narrows && { narrows }),
    });
  }
}

function selectionsIn(parts: readonly Part[]): Selection[] {
  return parts.flatMap((part) => (part.kind === "rows" ? part.selection : []));
}

function requireExpressible(selection: Selection): Selection {
  const { path, shape, offset, limit, order, relationship } = selection;
  if (shape === "aggregate")
    throw inexpressible(path, "an aggregate", "Select the rows, or use a view's groupBy.");
  if (offset > 0) throw inexpressible([...path, "offset"], "an offset", "Use where instead.");
  if (limit === undefined) return selection;
  if (relationship)
    throw inexpressible([...path, "limit"], "a limit for each parent", "Limit the root field instead.");
  if (order.some(({ through }) => through.length > 0))
    throw inexpressible(
      [...path, "order_by"],
      "an order by related rows",
      "Order by the table's own fields.",
    );
  return selection;
}

/** A view puts nulls last. That picks other rows than `desc` does only where there are nulls to pick. */
async function requireSameOrder(fetcher: Fetcher, root: Selection): Promise<void> {
  const { type, where, order, limit, path } = requireExpressible(root);
  for (const { field, areNullsFirst } of limit === undefined ? [] : order) {
    if (!field || !areNullsFirst || field.nullable === false) continue;
    if ((await fetcher.count(type.table, and([where, { op: "null", field: field.name }]))) > 0)
      throw inexpressible(
        [...path, "order_by"],
        `nulls first, and ${field.name} has some`,
        "Use desc_nulls_last or asc.",
      );
  }
}
