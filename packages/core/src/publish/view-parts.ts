import { looksSecret } from "../catalog/names.ts";
import { holdsSecret } from "../privacy/values.ts";
import { MASK } from "../values/mask.ts";
import { withoutSecrets } from "../view/secrets.ts";
import type { View, ViewEdge, ViewNode } from "../view/view.ts";
import { visitView } from "../view/visit/view.ts";

/**
 * Who gets a map. A `picture` is an SVG or a PNG, a `page` is HTML, a `reader` opens another's shared map, and a
 * `backup` is its owner's own file. Each gets all that those before it get.
 */
export const AUDIENCES = ["picture", "page", "reader", "backup"] as const;
export type Audience = (typeof AUDIENCES)[number];

// The first audience that gets each key. A key that is missing here does not compile, and would not go out.

const VIEW_KEYS: Readonly<Record<keyof View, Audience>> = {
  version: "picture",
  title: "picture",
  description: "picture",
  nodes: "picture",
  edges: "picture",
  reach: "picture",
  analyze: "picture",
  styles: "picture",
  theme: "picture",
  arrangement: "picture",
  stacked: "picture",
  pins: "picture",
  places: "picture",
  annotations: "picture",
  sources: "reader",
  filters: "reader",
  maxNodes: "reader",
  $schema: "backup",
  include: "backup",
  model: "backup",
  schema: "backup",
};

const NODE_KEYS: Readonly<Record<keyof ViewNode, Audience>> = {
  id: "picture",
  z: "picture",
  groupBy: "picture",
  valuesOf: "picture",
  source: "reader",
  table: "reader",
  key: "reader",
  label: "reader",
  qualifier: "reader",
  fields: "reader",
  orderBy: "reader",
  distinctOn: "reader",
  offset: "reader",
  limit: "reader",
  per: "reader",
  onlyIncluded: "reader",
  where: "backup",
  having: "backup",
  measures: "backup",
};

const EDGE_KEYS: Readonly<Record<keyof ViewEdge, Audience>> = {
  id: "picture",
  from: "picture",
  to: "picture",
  relation: "reader",
  on: "reader",
  each: "reader",
  backward: "reader",
  via: "reader",
  fields: "reader",
  minWeight: "reader",
  strongest: "reader",
  narrows: "reader",
  through: "reader",
  path: "reader",
  sequence: "reader",
  where: "backup",
  measures: "backup",
};

/** What a reader learns of a table on an edge's way, and of a filter that is closed to them: names, and no values. */
const STEP_KEYS = ["table", "from", "to", "on", "relation", "within", "orderBy"];
const CLOSED_FILTER_KEYS = ["id", "kind", "node", "edge", "field"];

export interface ViewOptions {
  readonly audience: Audience;
  /** The filters that a reader may set. They get the values of no others. */
  readonly openFilters?: readonly string[] | undefined;
  /** The ids of the nodes that go with the view. Only a backup names any others. */
  readonly shown?: ReadonlySet<string> | undefined;
  /** Likewise, the labels of its layers. */
  readonly layers?: readonly string[] | undefined;
}

/** The part of a view that an audience gets, with no secret in it. */
export function discloseView(
  given: View,
  { audience, openFilters = [], shown, layers = [] }: ViewOptions,
): View {
  const isOwners = audience === "backup";
  const safe = visitView(withoutSecrets(given), {
    value: (value, { table, field }) => (looksSecret(field, table) || holdsSecret(value) ? MASK : value),
    ...(!isOwners && { row: (id) => (shown?.has(id) ? id : undefined) }),
  });
  const view = openKeys(safe, VIEW_KEYS, audience);
  const { nodes = [], edges, sources, filters, annotations } = view;
  const whole = {
    ...view,
    nodes: nodes.map((node) => openKeys(node, NODE_KEYS, audience)),
    ...(edges && { edges: edges.map((edge) => openKeys(edge, EDGE_KEYS, audience)) }),
  };
  if (isOwners) return whole;

  return {
    ...whole,
    ...(sources && { sources: namesOnly(sources) }),
    ...(whole.edges && { edges: whole.edges.map(withoutConditions) }),
    ...(filters && {
      filters: filters.map((filter) =>
        openFilters.includes(filter.id ?? "") ? filter : only(filter, CLOSED_FILTER_KEYS),
      ),
    }),
    ...(annotations && {
      annotations: annotations.filter(({ layer }) => layer === undefined || layers.includes(layer)),
    }),
  };
}

function withoutConditions({ through, path, sequence, ...edge }: ViewEdge): ViewEdge {
  const named = <Step>(step: Step): Step => (typeof step === "object" && step ? only(step, STEP_KEYS) : step);
  return {
    ...edge,
    ...(through && { through: named(through) }),
    ...(path && { path: path.map(named) }),
    ...(sequence && { sequence: named(sequence) }),
  };
}

function only<T extends object>(part: T, keys: readonly string[]): T {
  return Object.fromEntries(Object.entries(part).filter(([key]) => keys.includes(key))) as T;
}

/** A source's address may name a host, a user, or a folder in their home. */
export function namesOnly(sources: NonNullable<View["sources"]>): NonNullable<View["sources"]> {
  return Object.fromEntries(Object.keys(sources).map((name) => [name, {}]));
}

function openKeys<T extends object>(
  part: T,
  firstAudiences: Readonly<Record<string, Audience>>,
  audience: Audience,
): T {
  const open = Object.entries(firstAudiences).filter(
    ([, first]) => AUDIENCES.indexOf(audience) >= AUDIENCES.indexOf(first),
  );
  return only(
    part,
    open.map(([key]) => key),
  );
}
