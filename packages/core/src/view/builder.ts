import { unusedName } from "../catalog/names.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import { type Native, withPlainValues } from "../values/plain.ts";
import type { Scalar } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import type { Analysis } from "./analyses.ts";
import type { Style } from "./appearance.ts";
import type { Filter, FilterOptions } from "./filter.ts";
import type { Condition } from "./language.ts";
import { parseView } from "./schema/view.ts";
import type { TypedViewBuilder } from "./typed/view.ts";
import type { View, ViewEdge, ViewNode, ViewSource } from "./view.ts";

/** A node type's id, or `{ edge }` for the junction of an edge type. */
type Target = string | { readonly edge: string };

/** A view, or a builder of one. */
export type ViewInput = View | { toJSON(): View };

/** Builds a view's JSON. Each method returns a new builder and leaves the old one as it was. */
export class ViewBuilder {
  readonly #view: View;

  constructor(start: View) {
    this.#view = structuredClone(withPlainValues(start));
  }

  title(title: string): ViewBuilder {
    return this.with({ title });
  }

  source(name: string, source: string | ViewSource): ViewBuilder {
    return this.with({
      sources: { ...this.#view.sources, [name]: typeof source === "string" ? { url: source } : source },
    });
  }

  node(id: string, options: Omit<ViewNode, "id"> = {}): ViewBuilder {
    return this.with({ nodes: [...this.#view.nodes, { id, table: id, ...options }] });
  }

  edge(from: string, to: string, options: Omit<ViewEdge, "from" | "to"> = {}): ViewBuilder {
    return this.with({ edges: [...(this.#view.edges ?? []), { from, to, ...options }] });
  }

  /** Adds a condition that a node type's rows must meet, beside any that it has. */
  where(node: string, condition: Condition): ViewBuilder {
    return this.#withCondition(node, "where", condition);
  }

  /** The same, on its measures. */
  having(node: string, condition: Condition): ViewBuilder {
    return this.#withCondition(node, "having", condition);
  }

  value(target: Target, field: string, value?: Scalar | Native, options?: FilterOptions): ViewBuilder {
    return this.#onField(target, { kind: "value", field, ...(value !== undefined && { value }), ...options });
  }

  multivalue(
    target: Target,
    field: string,
    values?: readonly (Scalar | Native)[],
    options?: FilterOptions,
  ): ViewBuilder {
    return this.#onField(target, {
      kind: "multivalue",
      field,
      ...(values !== undefined && { values }),
      ...options,
    });
  }

  range(
    target: Target,
    field: string,
    bounds?: { min?: number | string | Native; max?: number | string | Native },
    options?: FilterOptions,
  ): ViewBuilder {
    // Spread, a bare number would leave the filter idle.
    if (
      bounds !== undefined &&
      (typeof bounds !== "object" || bounds === null || Array.isArray(bounds) || bounds instanceof Date)
    )
      throw new MetaMapsError("invalid-view", `The range of ${quote(field)} has no bounds.`, {
        hint: "Give { min }, { max } or both.",
      });
    return this.#onField(target, { kind: "range", field, ...bounds, ...options });
  }

  search(target: Target, field: string, value?: string, options?: FilterOptions): ViewBuilder {
    return this.#onField(target, {
      kind: "search",
      field,
      ...(value !== undefined && { value }),
      ...options,
    });
  }

  /** Draws only this node type. The others still narrow it. */
  type(value?: string, options?: FilterOptions): ViewBuilder {
    return this.filter({
      id: this.#unusedId("type"),
      kind: "type",
      ...(value !== undefined && { value }),
      ...options,
    });
  }

  multitype(values?: readonly string[], options?: FilterOptions): ViewBuilder {
    return this.filter({
      id: this.#unusedId("types"),
      kind: "multitype",
      ...(values !== undefined && { values: values as string[] }),
      ...options,
    });
  }

  /** Adds a filter as the view's JSON writes it. */
  filter(filter: Filter): ViewBuilder {
    return this.with({ filters: [...(this.#view.filters ?? []), filter] });
  }

  include(node: string, keys: readonly (Value | Native)[]): ViewBuilder {
    const entry = { node, keys } as NonNullable<View["include"]>[number];
    return this.with({ include: [...(this.#view.include ?? []), entry] });
  }

  style(type: string, style: Style): ViewBuilder {
    const { styles = {} } = this.#view;
    return this.with({ styles: { ...styles, [type]: { ...styles[type], ...style } } });
  }

  /** Gives every node these figures as fields. */
  analyze(...analyses: Analysis[]): ViewBuilder {
    return this.with({ analyze: [...new Set([...(this.#view.analyze ?? []), ...analyses])] });
  }

  maxNodes(maxNodes: number): ViewBuilder {
    return this.with({ maxNodes });
  }

  /** Replaces any of the view's keys. */
  with(parts: Partial<View>): ViewBuilder {
    return new ViewBuilder({ ...this.#view, ...parts });
  }

  toJSON(): View {
    return structuredClone(this.#view);
  }

  #withCondition(id: string, key: "where" | "having", condition: Condition): ViewBuilder {
    const { nodes } = this.#view;
    const node = nodes.find((candidate) => candidate.id === id);
    if (!node) {
      throw new MetaMapsError("unknown-node", `The view has no node type ${quote(id)}.`, {
        hint: suggest(
          id,
          nodes.map((known) => known.id),
        ),
      });
    }
    // Within a list, a condition that is undefined is a mistake, and not just a key that was left out.
    const all =
      node[key] || !condition ? { _and: [...(node[key] ? [node[key]] : []), condition] } : condition;
    return this.with({ nodes: nodes.map((other) => (other === node ? { ...node, [key]: all } : other)) });
  }

  #onField(target: Target, filter: Pick<Filter, "kind"> & { readonly field: string }): ViewBuilder {
    const [name, place] = typeof target === "string" ? [target, { node: target }] : [target.edge, target];
    return this.filter({ id: this.#unusedId(`${name}.${filter.field}`), ...place, ...filter } as Filter);
  }

  #unusedId(wanted: string): string {
    return unusedName(wanted, new Set(this.#view.filters?.flatMap(({ id }) => id ?? [])));
  }
}

/** Starts a view, from nothing or from a saved one. `view<Database>()` checks it against a source's types. */
export function view<S = unknown>(
  start?: ViewInput,
): unknown extends S ? ViewBuilder : TypedViewBuilder<NoInfer<S>>;
export function view(start?: ViewInput): unknown {
  return new ViewBuilder(start === undefined ? { version: 1, nodes: [] } : toView(start));
}

export function toView(input: ViewInput): View {
  const isBuilder = typeof (input as Partial<ViewBuilder> | null)?.toJSON === "function";
  return parseView(isBuilder ? (input as ViewBuilder).toJSON() : withPlainValues(input));
}
