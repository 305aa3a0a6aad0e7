import { looksSecret } from "../catalog/names.ts";
import type { Graph, GraphEdge, Layer } from "../graph/graph.ts";
import { namedValuesIn } from "../privacy/fields.ts";
import { looksPersonal } from "../privacy/names.ts";
import { MASK } from "../values/mask.ts";
import type { Key, Row } from "../values/value.ts";
import { type Annotation, fieldsOfSetting, placingFields, type Style } from "../view/appearance.ts";
import type { GraphNode } from "../view/graph-node.ts";
import { isDigestKey } from "../view/node-id.ts";
import type { View } from "../view/view.ts";
import { visitView } from "../view/visit/view.ts";
import { Censor } from "./censor.ts";
import type { Exposure } from "./exposure.ts";
import { namesOnly } from "./view-parts.ts";

type Exposures = ReadonlyMap<string, Exposure>;

/** The same map with no personal value in it: not in data, labels, keys, ids, layers, positions or the view. */
export function redact(graph: Graph, exposures: Exposures): Graph {
  const censor = new Censor();
  const exposureOf = (type: string): Exposure => exposures.get(type) as Exposure;
  const maskers = new Map([...exposures].map(([type, exposure]) => [type, rowMasker(exposure, censor)]));
  const ownWords = new Map(
    [...graph.nodes, ...graph.edges].map((item) => [item, learn(item, exposureOf(item.type), censor)]),
  );
  const dataOf = (item: GraphNode | GraphEdge): Row =>
    maskers.get(item.type)?.(item.data ?? {}, ownWords.get(item) ?? []) ?? {};

  const counts = new Map<string, number>();
  const nodes = graph.nodes.map((node): GraphNode => {
    const { type } = node;
    const number = (counts.get(type) ?? 0) + 1;
    counts.set(type, number);
    const exposure = exposureOf(type);
    const hidesKey = isKeyPrivate(node.key, exposure, censor);
    const key = hidesKey ? [`#${number}`] : node.key;
    const isNamedByKey =
      exposure.label?.length === 0 || exposure.label?.every((field) => node.data[field] === null);
    // A label that was cut may end in the start of an address, which nothing could recognise.
    const whole = node.label.replace(/\S*…$/u, "…");
    const label =
      isLabelPrivate(exposure) ||
      (hidesKey && (isNamedByKey || node.key.some((part) => node.label.includes(String(part)))))
        ? `${type} ${key.join(", ")}`
        : (censor.sift(exposure.label?.[0] ?? "", whole, ownWords.get(node)) as string);
    return { ...node, id: hidesKey ? `${type}:#${number}` : node.id, key, label, data: dataOf(node) };
  });
  const ids = new Map(graph.nodes.map(({ id }, i) => [id, nodes[i]?.id ?? id]));
  const edges = graph.edges.map((edge) => ({
    ...edge,
    from: ids.get(edge.from) ?? edge.from,
    to: ids.get(edge.to) ?? edge.to,
    ...(edge.data && { data: dataOf(edge) }),
  }));

  const isPrivate = (type: string, field: string): boolean =>
    exposures.get(type)?.sensitive.has(field) ?? true;
  const view = redactView(withNumberedLayers(graph), exposures, ids, censor);
  const layers = graph.layers.map(({ z, label }) => ({ z, label: censor.sift("", label) as string }));
  const { sentence, guides } = graph;
  let redacted: Graph = {
    ...graph,
    view,
    nodes,
    edges,
    layers,
    ...(sentence !== undefined && { sentence: censor.prose(sentence) }),
    ...(guides && {
      guides: guides.map((guide) =>
        "text" in guide ? { ...guide, text: censor.sift("", guide.text) as string } : guide,
      ),
    }),
  };
  if ((graph.view.nodes ?? []).some(({ id, z }) => typeof z === "object" && isPrivate(id, z.field)))
    redacted = renumberLayers(redacted);
  // A home on a map, or a circle as large as a salary, gives the value away as surely as its digits would.
  const isTelling =
    (view.arrangement === undefined) !== (graph.view.arrangement === undefined) ||
    Object.entries(graph.view.styles ?? {}).some(([type, { size, hull }]) =>
      [size, hull].some((by) => typeof by === "object" && isPrivate(type, by.field)),
    );
  return isTelling
    ? {
        ...redacted,
        guides: undefined,
        nodes: redacted.nodes.map(({ id, type, key, label, z, data }) => ({ id, type, key, label, z, data })),
      }
    : redacted;
}

/** Tells the censor a row's private values, and returns the words of its names. */
function learn(item: GraphNode | GraphEdge, exposure: Exposure, censor: Censor): string[] {
  const { sensitive, key = [] } = exposure;
  const words = Object.entries(item.data ?? {}).flatMap(([field, value]) =>
    sensitive.has(field) ? censor.learn(field, value) : [],
  );
  if (!("key" in item)) return words;
  const keyWords = key.flatMap((field, i) =>
    sensitive.has(field) ? censor.learn(field, item.key[i] ?? null, true) : [],
  );
  const isMadeUp = item.label.startsWith(`${item.type} `);
  return [
    ...words,
    ...keyWords,
    ...(isLabelPrivate(exposure) && !isMadeUp
      ? censor.learn(exposure.label?.[0] ?? "label", item.label)
      : []),
  ];
}

export function rowMasker(
  { data, sensitive }: Pick<Exposure, "data" | "sensitive">,
  censor: Censor,
): (row: Row, own: readonly string[]) => Row {
  const namedValues = namedValuesIn(data);
  return (row, own) => {
    const named = namedValues(row).flatMap(({ field, name }) =>
      looksPersonal(name, true) || looksSecret(name) ? field : [],
    );
    const entries = Object.entries(row).map(([field, value]) => {
      const isPrivate = value !== null && (sensitive.has(field) || named.includes(field));
      return [field, isPrivate ? MASK : censor.sift(field, value, own)];
    });
    return Object.fromEntries(entries);
  };
}

/** Where a backup does not say what a label is made of, it may be made of anything. */
function isLabelPrivate({ label, sensitive }: Exposure): boolean {
  return label === undefined || label.some((field) => sensitive.has(field));
}

/** A digest gives no value away, but it would confirm a right guess at all of them. */
function isKeyPrivate(key: Key, { key: fields, sensitive }: Exposure, censor: Censor): boolean {
  if (!fields) return key.some((part) => typeof part !== "number");
  return (
    isDigestKey(key) ||
    fields.some((field) => sensitive.has(field)) ||
    key.some((part) => typeof part !== "number" && censor.sift("", part) !== part)
  );
}

/** A layer's label may be masked, so notes go by its number. */
function withNumberedLayers({ view, layers }: Graph): View {
  const annotations = view.annotations?.flatMap(({ layer, ...note }) => {
    const z = layers.find(({ label }) => label === layer)?.z;
    return layer === undefined ? note : z === undefined ? [] : { ...note, z };
  });
  return { ...view, ...(annotations && { annotations }) };
}

/** A year of birth is itself the layer's number, so the numbers must go as well as the labels. */
function renumberLayers(graph: Graph): Graph {
  const used = [...new Set(graph.nodes.map(({ z }) => z))].sort((a, b) => a - b);
  const ranks = new Map(used.map((z, rank) => [z, rank]));
  const layers = used.map((_, z): Layer => ({ z, label: String(z) }));
  const renumbered = <Item extends { z?: number | undefined }>(item: Item): Item =>
    item.z === undefined ? item : { ...item, z: ranks.get(item.z) ?? 0 };
  const annotations = graph.view.annotations?.map(renumbered);
  const view = { ...graph.view, ...(annotations && { annotations }) };
  return { ...graph, view, layers, nodes: graph.nodes.map(renumbered) };
}

function redactView(
  given: View,
  exposures: Exposures,
  ids: ReadonlyMap<string, string>,
  censor: Censor,
): View {
  const isPrivate = (type: string, field: string): boolean =>
    exposures.get(type)?.sensitive.has(field) ?? true;
  const { sources, filters, include, styles, places, arrangement, annotations, title, description, ...rest } =
    visitView(given, {
      row: (id) => ids.get(id),
      value(value, { type, field }) {
        // A condition may speak of any table, of which the map knows nothing.
        if (type === undefined) return MASK;
        if (value === null || !isPrivate(type, field)) return censor.sift(field, value);
        censor.learn(field, value);
        return MASK;
      },
    });
  const isPlacedByPrivate = Object.entries(placingFields(given)).some(([type, axes]) =>
    Object.values(axes).some((field) => field !== undefined && isPrivate(type, field)),
  );
  const safeStyle = (type: string, style: Style): Style =>
    Object.fromEntries(
      Object.entries(style).filter(
        ([, setting]) => !fieldsOfSetting(setting).some((field) => isPrivate(type, field)),
      ),
    );
  const isHarmless = ({ node, keys }: NonNullable<View["include"]>[number]): boolean => {
    const exposure = exposures.get(node);
    return exposure !== undefined && !keys.some((key) => isKeyPrivate([key].flat(), exposure, censor));
  };
  const safeNote = (note: Annotation): Annotation =>
    note.kind === "text" ? { ...note, text: censor.prose(note.text) } : note;

  return {
    ...rest,
    ...(title !== undefined && { title: censor.prose(title) }),
    ...(description !== undefined && { description: censor.prose(description) }),
    ...(sources && { sources: namesOnly(sources) }),
    ...(filters && {
      filters: filters.map((filter) => ({
        ...filter,
        ...(filter.title && { title: censor.prose(filter.title) }),
      })),
    }),
    ...(include && { include: include.filter(isHarmless) }),
    ...(styles && {
      styles: Object.fromEntries(
        Object.entries(styles).map(([type, style]) => [type, safeStyle(type, style)]),
      ),
    }),
    ...(places && !isPlacedByPrivate && { places }),
    ...(arrangement && !isPlacedByPrivate && { arrangement }),
    ...(annotations && { annotations: annotations.map(safeNote) }),
  };
}
