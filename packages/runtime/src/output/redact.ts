import type { Filter, Key, LaidOutMap, Layer, PlacedNode, Row, Value, View } from "@metamaps/core";
import { looksPersonal, looksSecret } from "@metamaps/core/internal";
import { own } from "@metamaps/renderer-svg/internal";
import { type Exposure, exposures } from "./exposure.ts";

const MASK = "•••";
const EMAIL = /[^\s@"'<>(),;:]{1,64}@[^\s@"'<>(),;:]{1,200}\.\p{L}{2,}/gu;
const SHORTEST_SOUGHT = 3;

/** Masks private values, and remembers them so that they can be found again in titles and messages. */
class Censor {
  readonly #hidden = new Set<string>();

  readonly #keys: ReadonlySet<Value>;

  /** Other rows refer to private `keys` under any name, so those are masked wherever they stand. */
  constructor(keys: readonly Value[]) {
    this.#keys = new Set(keys.filter((key) => typeof key === "string" && key.length >= SHORTEST_SOUGHT));
  }

  hide(value: Value): Value {
    if (value === null) return null;
    if (typeof value === "string" && value.length >= SHORTEST_SOUGHT) this.#hidden.add(value);
    return MASK;
  }

  /** A value of a harmless field may still hold an e-mail address, or be JSON with private parts. */
  sift(value: Value): Value {
    if (this.#keys.has(value)) return MASK;
    if (typeof value === "string") return value.includes("@") ? value.replace(EMAIL, MASK) : value;
    if (value === null || typeof value !== "object") return value;
    if (Array.isArray(value)) return value.map((item) => this.sift(item));
    return this.row(value as Row, (field) => looksPersonal(field) || looksSecret(field));
  }

  row(row: Row, isPrivate: (field: string) => boolean): Row {
    const entries = Object.entries(row);
    return Object.fromEntries(
      entries.map(([field, value]) => [field, isPrivate(field) ? this.hide(value) : this.sift(value)]),
    );
  }

  prose(text: string): string {
    const present = [...this.#hidden]
      .filter((value) => text.includes(value))
      .sort((a, b) => b.length - a.length);
    return present.reduce((rest, value) => rest.replaceAll(value, MASK), this.sift(text) as string);
  }
}

/** The same picture with no personal value in it: not in data, labels, keys, ids, layers or the view. */
export function redact(map: LaidOutMap): LaidOutMap {
  const types = exposures(map);
  const typeOf = (type: string): Exposure => types.get(type) as Exposure;
  const censor = new Censor(
    map.nodes.flatMap(({ type, key }) =>
      key.filter((_, i) => typeOf(type).isPrivate(typeOf(type).key?.[i] ?? "")),
    ),
  );
  const counts = new Map<string, number>();
  const nodes = map.nodes.map((node) => {
    const number = (counts.get(node.type) ?? 0) + 1;
    counts.set(node.type, number);
    return redactNode(node, number, typeOf(node.type), censor);
  });
  const ids = new Map(map.nodes.map(({ id }, v) => [id, nodes[v]?.id ?? id]));
  const edges = map.edges.map(({ type, from, to, data }) => ({
    type,
    from: ids.get(from) ?? from,
    to: ids.get(to) ?? to,
    ...(data && { data: censor.row(data, typeOf(type).isPrivate) }),
  }));

  const hasPrivateLayers = (map.view.nodes ?? []).some(
    ({ id, z }) => typeof z === "object" && typeOf(id).isPrivate(z.field),
  );
  const view = redactView(map.view, types, ids, censor);
  const warnings = map.warnings.map(({ code, message }) => ({ code, message: censor.prose(message) }));
  const layers = map.layers.map(({ z, label }) => ({ z, label: censor.sift(label) as string }));
  const redacted = { ...map, view, nodes, edges, layers, warnings };
  return hasPrivateLayers ? renumberLayers(redacted) : redacted;
}

function redactNode(node: PlacedNode, number: number, exposure: Exposure, censor: Censor): PlacedNode {
  const data = censor.row(node.data, exposure.isPrivate);
  const hidesKey = isKeyPrivate(node.key, exposure, censor);
  // Where a backup does not say what a label is made of, it may be made of anything.
  const hidesLabel =
    exposure.label === undefined ||
    exposure.label.some(exposure.isPrivate) ||
    (hidesKey && exposure.label.length === 0);
  if (hidesKey) for (const part of node.key) censor.hide(part);
  if (hidesLabel) censor.hide(node.label);
  const key = hidesKey ? [`#${number}`] : node.key;
  const label = hidesLabel ? `${node.type} ${key.join(", ")}` : (censor.sift(node.label) as string);
  return { ...node, id: hidesKey ? `${node.type}:#${number}` : node.id, key, label, data };
}

function isKeyPrivate(key: Key, { key: fields, isPrivate }: Exposure, censor: Censor): boolean {
  if (!fields) return key.some((part) => typeof part !== "number");
  return fields.some(isPrivate) || key.some((part) => censor.sift(part) !== part);
}

/** A year of birth is itself the layer's number, so the numbers must go as well as the labels. */
function renumberLayers(map: LaidOutMap): LaidOutMap {
  const used = [...new Set(map.nodes.map(({ z }) => z))].sort((a, b) => a - b);
  const ranks = new Map(used.map((z, rank) => [z, rank]));
  const layers = used.map((_, z): Layer => ({ z, label: String(z) }));
  return { ...map, layers, nodes: map.nodes.map((node) => ({ ...node, z: ranks.get(node.z) ?? 0 })) };
}

function redactView(
  view: View,
  types: Map<string, Exposure>,
  ids: Map<string, string>,
  censor: Censor,
): View {
  const isPrivate = (type: string | undefined, field: string | undefined): boolean =>
    field !== undefined &&
    (types.get(type ?? "")?.isPrivate(field) ?? (looksPersonal(field) || looksSecret(field)));

  const filters = view.filters?.map((filter) => {
    const conceal = (value: Value): Value =>
      isPrivate(filter.node ?? filter.edge, filter.field) ? censor.hide(value) : censor.sift(value);
    const parts = Object.entries(filter).map(([name, value]) => {
      if (!["value", "values", "min", "max"].includes(name) || value === undefined) return [name, value];
      return [name, Array.isArray(value) ? value.map(conceal) : conceal(value)];
    });
    return Object.fromEntries(parts) as Filter;
  });
  const edges = view.edges?.map((edge) => ({
    ...edge,
    where:
      edge.where && (censor.row(edge.where, (field) => isPrivate(edge.from, field)) as typeof edge.where),
  }));
  const include = view.include?.filter(({ node, keys }) => {
    const exposure = types.get(node);
    return exposure && !keys.some((key) => isKeyPrivate([key].flat(), exposure, censor));
  });
  const styles = Object.entries(view.styles ?? {}).map(([type, style]) => {
    const { color } = style;
    const isChosenByValue = typeof color === "object" && isPrivate(type, color.field);
    return [type, isChosenByValue ? { ...style, color: { field: color.field } } : style];
  });
  const pins = [...ids].flatMap(([id, masked]) => (own(view.pins, id) ? [[masked, own(view.pins, id)]] : []));
  const { arrangement } = view;

  return {
    ...view,
    // A source's address may name a user, or a folder in their home.
    sources: view.sources && Object.fromEntries(Object.keys(view.sources).map((name) => [name, {}])),
    filters: filters?.map((filter) => ({ ...filter, title: filter.title && censor.prose(filter.title) })),
    edges,
    include,
    styles: view.styles && Object.fromEntries(styles),
    pins: view.pins && Object.fromEntries(pins),
    arrangement:
      arrangement?.kind === "radial"
        ? { ...arrangement, center: ids.get(arrangement.center ?? "") }
        : arrangement,
    annotations: view.annotations?.map((note) =>
      note.kind === "text" ? { ...note, text: censor.prose(note.text) } : note,
    ),
    title: view.title && censor.prose(view.title),
    description: view.description && censor.prose(view.description),
  };
}
