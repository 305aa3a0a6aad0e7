import type { Field, Table } from "../catalog/catalog.ts";
import type { Reference } from "../catalog/lookup.ts";
import { unusedName } from "../catalog/names.ts";
import { nounFor, spoken } from "../catalog/nouns.ts";
import { usableKey } from "../catalog/table.ts";
import { COUNT } from "../query/row-source.ts";
import { VALUE } from "../steps/derived.ts";
import type { Style } from "../view/appearance.ts";
import type { MeasureInput } from "../view/language.ts";
import type { View, ViewEdge, ViewNode } from "../view/view.ts";
import { type Step, spellLink, spellRows, spellTable, up } from "./spelling.ts";
import type { Survey } from "./survey.ts";
import { amountsOf, colouringOf, isSize, type Time } from "./traits.ts";

const MOST_IN_A_COLUMN = 24;

/** Writes a suggested view: rows with good names, measures, colours and layers, and every join spelled out. */
export class Sketch {
  readonly #survey: Survey;
  readonly #nodes: ViewNode[] = [];
  readonly #edges: ViewEdge[] = [];
  readonly #styles = new Map<string, Style>();
  readonly #tables = new Map<ViewNode, Table>();

  constructor(survey: Survey) {
    this.#survey = survey;
  }

  rows(table: Table): ViewNode {
    const { catalogs } = this.#survey;
    const key = usableKey(table);
    const node = this.#add(table.label ?? catalogs.nameOf(table), table, key ? { key } : {});
    const { label, qualifier } = { ...this.#survey.nameOf(table), label: this.#nameFields(node, table, []) };
    return Object.assign(
      node,
      { label: label.length === 1 ? label[0] : label },
      qualifier !== undefined && { qualifier },
    );
  }

  values(table: Table, fields: readonly string[], id = nameOfValues(table, fields[0] ?? "")): ViewNode {
    return this.#add(id, table, { valuesOf: [...fields] });
  }

  edge(from: ViewNode, to: ViewNode, steps: readonly Step[], rest: Partial<ViewEdge> = {}): string {
    const id = unusedName(rest.id ?? `${from.id}-${to.id}`, this.#takenIds());
    const link = steps.length > 0 && spellLink(this.#survey.catalogs, steps);
    const isUsual = id === `${from.id}-${to.id}`;
    this.#edges.push({
      ...(!isUsual && { id }),
      from: from.id,
      to: to.id,
      ...link,
      ...rest,
      ...(rest.id && { id }),
    });
    return id;
  }

  /** Returns the new field's name. */
  measure(
    node: ViewNode,
    steps: readonly Step[],
    wanted: string,
    figure: Pick<MeasureInput, "op" | "field" | "where">,
  ): string {
    const fields = this.#tables.get(node)?.fields.map(({ name }) => name) ?? [];
    const as = unusedName(
      wanted.replaceAll(" ", "_").replace(/[“”]/g, ""),
      new Set([...fields, ...(node.measures ?? []).map((other) => other.as ?? "")]),
    );
    const { op, field, where } = figure;
    const measure = {
      op,
      ...(field !== undefined && { field }),
      ...spellRows(this.#survey.catalogs, steps),
      ...(where && { where }),
      as,
    };
    node.measures = [...(node.measures ?? []), measure];
    return as;
  }

  /** Sizes the nodes by the number of rows at the end of a walk. Values have counted themselves. */
  count(node: ViewNode, steps: readonly Step[], noun = nounFor((steps.at(-1) as Step).table.name)): string {
    if (node.valuesOf) return COUNT;
    const field = this.measure(node, steps, noun, { op: "count" });
    this.style(node.id, { size: { field } });
    return field;
  }

  keepTop(node: ViewNode, field: string, limit: number, per?: string): void {
    Object.assign(node, { orderBy: [{ field, direction: "desc" }], limit }, per !== undefined && { per });
  }

  /** Keeps the rows from which one of the walks leads somewhere. */
  keepLinked(node: ViewNode, ...walks: (readonly Step[])[]): void {
    const tests = walks.map((steps) => ({ _related: spellRows(this.#survey.catalogs, steps) }));
    if (!node.valuesOf) node.where = tests.length === 1 ? tests[0] : { _or: tests };
  }

  /** The field that sorts the nodes into a few kinds, if there is one. */
  category(node: ViewNode, passedOver: readonly (Table | string)[] = []): string | undefined {
    const table = this.#tables.get(node);
    const by: Field | Reference | undefined =
      table && !node.valuesOf ? colouringOf(this.#survey, table, passedOver) : undefined;
    if (!by || !("relation" in by)) return by?.name;
    const role = spoken(by.relation.fromFields.join(" ")).replace(/^[a-z] | ?(id|code|key|no)$/g, "");
    return this.#nameFields(node, by.to, [up(by)], role.length > 3 ? role : nounFor(by.to.name, 1))[0];
  }

  colour(node: ViewNode, passedOver?: readonly (Table | string)[]): boolean {
    const field = this.category(node, passedOver);
    if (field !== undefined) this.style(node.id, { color: { field } });
    return field !== undefined;
  }

  layer(node: ViewNode, field: string, { isYear, years }: Time): void {
    if (years > 0 && years <= 400)
      node.z = isYear ? { field, ...(years > 30 && { by: 10 }) } : { field, by: "year" };
  }

  style(type: string, style: Style): void {
    this.#styles.set(type, { ...this.#styles.get(type), ...style });
  }

  view(title: string, rest: Partial<View> = {}): View {
    const styles = this.#styles.size > 0 && { styles: Object.fromEntries(this.#styles) };
    return { version: 1, title, nodes: this.#nodes, edges: this.#edges, filters: [], ...styles, ...rest };
  }

  /** A view in columns. There is room beside each name, so rows that have a size show it. */
  columns(title: string): View {
    for (const node of this.#nodes) {
      const { size } = this.#styles.get(node.id) ?? {};
      const table = this.#tables.get(node) as Table;
      const [amount] = node.valuesOf ? [] : amountsOf(this.#survey, table).filter(isSize);
      const field = size === undefined ? amount?.name : typeof size === "object" ? size.field : undefined;
      if (field === undefined) continue;
      const name = [node.valuesOf ? VALUE : (node.label ?? [])].flat().map((part) => `{${part}}`);
      if (name.length > 0 && node.qualifier === undefined)
        this.style(node.id, { label: `${name.join(" ")} · {${field}}` });
      this.style(node.id, { size: size ?? { field } });
    }
    return this.view(title, { arrangement: { kind: "layered" } });
  }

  /** The fields that name the row at the end of a walk. A related row's field is the least of its one value. */
  #nameFields(node: ViewNode, table: Table, walk: readonly Step[], as?: string): string[] {
    const { fields = [], from } = this.#survey.nameOf(table) ?? {};
    const steps = from ? [...walk, from] : walk;
    if (steps.length === 0) return [...fields];
    return fields.map((field) =>
      this.measure(node, steps, as ?? field, { op: "min", field, where: from?.where }),
    );
  }

  #add(wanted: string, table: Table, rest: Partial<ViewNode>): ViewNode {
    const node = {
      id: unusedName(wanted || "table", this.#takenIds()),
      ...spellTable(this.#survey.catalogs, table),
      ...rest,
    };
    this.#nodes.push(node);
    this.#tables.set(node, table);
    return node;
  }

  /** Node and edge types share the names under `styles`. */
  #takenIds(): Set<string> {
    return new Set([
      ...this.#nodes.map(({ id }) => id),
      ...this.#edges.map(({ id, from, to }) => id ?? `${from}-${to}`),
    ]);
  }
}

/** A few rows with few links between them read best side by side. */
export function fitsColumns(counts: readonly number[], links: number): boolean {
  return Math.max(...counts) <= MOST_IN_A_COLUMN && links <= 1.5 * counts.reduce((sum, count) => sum + count);
}

/** A field such as `type` needs its table's name to say what its values are. */
export function nameOfValues(table: Table, field: string): string {
  const isVague = /^(name|title|description|code|type|kind|value|label)$/i.test(field);
  return isVague ? `${nounFor(table.name, 1)} ${field}`.replaceAll(" ", "_") : field;
}
