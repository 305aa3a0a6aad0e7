import type { Warning } from "../errors/warning.ts";
import type { Graph, GraphEdge, PlacedNode } from "../graph/graph.ts";
import { pick } from "../values/value.ts";
import { entryFor } from "../view/appearance.ts";
import { isActive } from "../view/filter.ts";
import type { GraphNode } from "../view/graph-node.ts";
import { isDigestKey, nodeId, withDigest, withDigests } from "../view/node-id.ts";
import { type Exposure, exposuresOf } from "./exposure.ts";
import { redact } from "./redact.ts";
import { discloseView, type ViewOptions } from "./view-parts.ts";

/** These hold names from the view and counts, and nothing of a row or a source. Any other warning keeps only its code. */
const WARNINGS_FOR_ALL = ["sampled", "reach-cut", "estimated"];
const WARNINGS_FOR_BACKUPS = [
  ...WARNINGS_FOR_ALL,
  "bulky-fields",
  "duplicate-keys",
  "missing-include",
  "no-links",
  "repeated-pairs",
  "secret-key",
  "shadowed-field",
  "silenced-edge",
  "unordered-layers",
];

export interface DiscloseOptions extends Omit<ViewOptions, "shown" | "layers"> {
  /** Also masks the personal and secret fields that were asked for by name, and labels and keys made of them. */
  readonly redact?: boolean | undefined;
}

/** The fields of one type that an audience gets, and those that it does not. */
export interface Disclosure {
  readonly type: string;
  readonly fields: readonly string[];
  /** Those of them that look personal or secret. */
  readonly sensitive: readonly string[];
  /** Default fields that are kept back. Listing one under `fields` lets it out. */
  readonly withheld: readonly string[];
}

/**
 * The one step that every map passes on its way out. It builds the map anew from what is allowed, so a part that
 * nobody has thought about stays behind. The result has no positions if those would give a masked value away.
 */
export function disclose(
  given: Graph,
  options: DiscloseOptions,
): { graph: Graph; disclosures: Disclosure[] } {
  const { audience } = options;
  const whole = withDigestKeys(given);
  const exposures = exposuresOf(whole);
  const kept = new Map([...exposures].map(([type, exposure]) => [type, fieldsFor(exposure, options)]));
  // Masking goes first, since a field that is kept back may hold the name that another repeats.
  const graph = options.redact ? redact(whole, exposures) : whole;

  const nodes = graph.nodes.map(({ id, type, key, label, z, data, ...rest }): GraphNode | PlacedNode => {
    const { x, y, r } = rest as Partial<PlacedNode>;
    return {
      id,
      type,
      key,
      label,
      z,
      ...(x !== undefined && { x, y, r }),
      data: pickPresent(data, kept.get(type)),
    };
  });
  const edges = graph.edges.map(
    ({ type, from, to, weight, data }): GraphEdge => ({
      type,
      from,
      to,
      ...(weight !== undefined && { weight }),
      ...(data && { data: pickPresent(data, kept.get(type)) }),
    }),
  );
  const types = Object.entries(graph.types ?? {}).map(([type, { table, key, label, fields }]) => [
    type,
    { table, key, label, fields: pickPresent(fields, kept.get(type)) },
  ]);
  const disclosures = [...exposures.values()].map((exposure) =>
    disclosureOf(exposure, kept.get(exposure.type) ?? []),
  );
  const sensitive = disclosures
    .map(({ type, fields }) => {
      const known = entryFor(graph.sensitive, type) ?? {};
      return [type, audience === "backup" ? known : pickPresent(known, fields)];
    })
    .filter(([, known]) => Object.keys(known ?? {}).length > 0);
  return {
    graph: {
      version: graph.version,
      view: discloseView(graph.view, {
        ...options,
        shown: new Set(nodes.map(({ id }) => id)),
        layers: graph.layers.map(({ label }) => label),
      }),
      ...(graph.sentence !== undefined && !hasClosedFilter(graph, options) && { sentence: graph.sentence }),
      nodes,
      edges,
      layers: graph.layers.map(({ z, label }) => ({ z, label })),
      totals: graph.totals,
      warnings: graph.warnings.flatMap((warning) => warningFor(warning, options)),
      ...(graph.types && { types: Object.fromEntries(types) }),
      ...(graph.guides && { guides: graph.guides }),
      // These may be redacted later, by someone who has no catalog.
      ...((audience === "backup" || audience === "reader") &&
        graph.sensitive && { sensitive: Object.fromEntries(sensitive) }),
    },
    disclosures: disclosures.filter(
      ({ type, fields, withheld }) => fields.length + withheld.length > 0 && graph.totals[type]?.shown !== 0,
    ),
  };
}

/** What a file with each row's data gives away, in words for its owner. */
export function disclosureWarning(
  disclosures: readonly Disclosure[],
  isRedacted: boolean,
): Warning | undefined {
  if (disclosures.length === 0) return undefined;
  const listed = (part: "sensitive" | "withheld"): string =>
    disclosures.flatMap((one) => one[part].map((field) => `${one.type}.${field}`)).join(", ");
  const [sensitive, withheld] = [listed("sensitive"), listed("withheld")];
  const all = disclosures.map(({ type, fields }) => `${type} (${fields.join(", ")})`).join("; ");
  const sentences = [
    sensitive &&
      `${isRedacted ? "Masked" : "These fields look personal, and the option `redact` masks them"}: ${sensitive}.`,
    withheld && `These look personal or secret, and are left out unless "fields" names them: ${withheld}.`,
    `The file embeds these fields: ${all}.`,
  ];
  return { code: "embedded-fields", message: sentences.filter(Boolean).join(" ") };
}

/** The sentence may state such a filter's value, which readers do not get. */
function hasClosedFilter({ view }: Graph, { audience, openFilters = [] }: DiscloseOptions): boolean {
  return (
    audience === "reader" &&
    (view.filters ?? []).some((filter) => isActive(filter) && !openFilters.includes(filter.id ?? ""))
  );
}

function fieldsFor(
  { data, styled, defaulted, hiding, sensitive }: Exposure,
  { audience, redact }: DiscloseOptions,
): string[] {
  // A count and a weight size their marks where no style says otherwise.
  if (audience === "picture") return data.filter((field) => [...styled, "count", "weight"].includes(field));
  const isWithheld = (field: string): boolean =>
    hiding.includes(field) ||
    sensitive.get(field) === "secret" ||
    (sensitive.has(field) && audience !== "backup" && !redact);
  return data.filter((field) => !defaulted.includes(field) || !isWithheld(field));
}

function disclosureOf(
  { type, key = [], label = [], data, sensitive }: Exposure,
  kept: readonly string[],
): Disclosure {
  const fields = [...new Set([...key, ...label, ...kept])];
  return {
    type,
    fields,
    sensitive: fields.filter((field) => sensitive.has(field)),
    withheld: data.filter((field) => !fields.includes(field)),
  };
}

function warningFor({ code, message }: Warning, { audience }: DiscloseOptions): Warning[] {
  if ((audience === "backup" ? WARNINGS_FOR_BACKUPS : WARNINGS_FOR_ALL).includes(code))
    return [{ code, message }];
  // That rows may be missing concerns whoever looks at the map; why they are, only its owner.
  const isOwnersAffair = WARNINGS_FOR_BACKUPS.includes(code);
  return isOwnersAffair
    ? []
    : [
        {
          code,
          message: `The source gave a warning (${code}), so some rows or fields may be missing. Run the view to read it.`,
        },
      ];
}

function pickPresent<T extends Record<string, unknown>>(row: T, fields: readonly string[] = []): T {
  return pick(
    row as never,
    fields.filter((field) => Object.hasOwn(row, field)),
  ) as T;
}

/** A backup of version 1.0 has all the values of a keyless row in its id. */
function withDigestKeys(graph: Graph): Graph {
  const spelledOut = Object.entries(graph.types ?? {}).filter(([type, { key }]) => {
    const first = graph.nodes.find((node) => node.type === type);
    return first && first.key.length === key.length + 1 && !isDigestKey(first.key);
  });
  if (spelledOut.length === 0) return graph;
  const fieldsOf = new Map(spelledOut.map(([type, { key }]) => [type, key]));
  const ids = new Map<string, string>();
  const nodes = graph.nodes.map((node) => {
    const fields = fieldsOf.get(node.type);
    if (!fields) return node;
    const key = withDigest(fields, node.key);
    ids.set(node.id, nodeId(node.type, key));
    return { ...node, id: nodeId(node.type, key), key };
  });
  return {
    ...graph,
    view: spelledOut.reduce((view, [type, { key }]) => withDigests(view, type, key), graph.view),
    nodes,
    edges: graph.edges.map((edge) => ({
      ...edge,
      from: ids.get(edge.from) ?? edge.from,
      to: ids.get(edge.to) ?? edge.to,
    })),
    types: {
      ...graph.types,
      ...Object.fromEntries(spelledOut.map(([type, info]) => [type, { ...info, key: [] }])),
    },
  };
}
