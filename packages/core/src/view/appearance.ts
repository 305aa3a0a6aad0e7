/** The keys of a view that say how its map looks. None of them changes which rows are shown. */
export type Appearance = {
  /** By the id of a node type or an edge type. */
  styles?: Record<string, Style> | undefined;
  theme?: ThemeName | CustomTheme | undefined;
  arrangement?: Arrangement | undefined;
  /** Draws the layers as a stack of tilted planes. */
  stacked?: boolean | undefined;
  /** Fixed positions, by a node's id. */
  pins?: Record<string, { x: number; y: number }> | undefined;
  /** Where each node lay when the map was saved, by its id. Nodes that have none settle round the rest. */
  places?: Record<string, [number, number]> | undefined;
  annotations?: Annotation[] | undefined;
};

/** The look of a node type or an edge type. Text and URLs may hold `{field}` places. */
export type Style = {
  color?: string | ColorScale | undefined;
  /** A node's radius, or an edge's width. */
  size?: number | SizeScale | undefined;
  opacity?: number | undefined;
  /** Text, a field, or false for none. */
  label?: boolean | string | { field: string } | undefined;
  /** For nodes. */
  shape?:
    | "circle"
    | "square"
    | "diamond"
    | "hexagon"
    | "triangle"
    | "star"
    | "pentagon"
    | "cross"
    | "wedge"
    | undefined;
  /** For nodes: a URL. */
  image?: string | { field: string } | undefined;
  /** For nodes: a URL. */
  link?: string | { field: string } | undefined;
  /** For nodes: those that share this field's value gather in a named area. */
  hull?: { field: string } | undefined;
  /** For edges. */
  line?: Dash | undefined;
  /** For edges. */
  arrow?: "none" | "to" | "from" | "both" | undefined;
};

type ColorScale = {
  field: string;
  /** It defaults to the values on the map. */
  domain?: [number, number] | undefined;
  scale?: "linear" | "sqrt" | "log" | "category" | undefined;
  range?: string[] | undefined;
  /** The colours of chosen categories. */
  values?: Record<string, string> | undefined;
};

type SizeScale = {
  field: string;
  /** It defaults to the values on the map. */
  domain?: [number, number] | undefined;
  scale?: "linear" | "sqrt" | "log" | undefined;
  range?: [number, number] | undefined;
};

type Dash = "solid" | "dashed" | "dotted";

/** A free text, line, shape or image. */
export type Annotation = Anchor &
  (
    | { kind: "text"; text: string; size?: number | undefined; color?: string | undefined }
    | (Stroke & { kind: "line"; x2: number; y2: number; arrow?: boolean | undefined })
    | (Box & { kind: "rectangle" })
    | (Box & { kind: "ellipse" })
    | { kind: "image"; url: string; width: number; height: number }
  );

type Anchor = {
  x: number;
  y: number;
  z?: number | undefined;
  /** A node's id. The note then follows it, and is measured from its centre. */
  node?: string | undefined;
  /** In place of `z`: a layer's label, whatever number that layer gets. */
  layer?: string | undefined;
};

type Stroke = { color?: string | undefined; line?: Dash | undefined };

type Box = Stroke & { width: number; height: number; fill?: string | undefined };

/** How nodes get their places. `center` is a node's id, and `nodes` gives fields by node type. */
type Arrangement =
  | { kind: "force" }
  | { kind: "layered"; direction?: "right" | "down" | undefined }
  | { kind: "radial"; center?: string | undefined }
  | { kind: "fields"; nodes: Record<string, { x: string; y: string }>; geographic?: boolean | undefined }
  | {
      kind: "timeline";
      nodes: Record<string, { start: string; end?: string | undefined; lane?: string | undefined }>;
    };

type ThemeName = "metagame" | "light";

type CustomTheme = {
  /** The theme that gives whatever is left out. */
  base?: ThemeName | undefined;
  background?: string | undefined;
  panel?: string | undefined;
  border?: string | undefined;
  text?: string | undefined;
  quiet?: string | undefined;
  link?: string | undefined;
  /** For types and categories. */
  palette?: string[] | undefined;
  /** For numbers, from low to high. */
  ramp?: string[] | undefined;
  font?: string | undefined;
};

/** The fields that a node or edge type's look depends on. A run checks them and puts them in `data`. */
export function fieldsForAppearance(view: Appearance, type: string): { field: string; path: string[] }[] {
  const own = entryFor(view.styles, type);
  const styled = (["color", "size", "label", "image", "link", "hull"] as const).flatMap((channel) => {
    const setting = own?.[channel];
    const path = ["styles", type, channel, ...(typeof setting === "object" ? ["field"] : [])];
    return fieldsOfSetting(setting).map((field) => ({ field, path }));
  });
  const placing = Object.entries(entryFor(placingFields(view), type) ?? {}).flatMap(([axis, field]) =>
    field === undefined ? [] : { field, path: ["arrangement", "nodes", type, axis] },
  );
  return [...styled, ...placing];
}

/** The field that one setting of a style goes by, or those in its `{field}` places. */
export function fieldsOfSetting(setting: Style[keyof Style]): string[] {
  if (typeof setting === "object") return [setting.field];
  return Array.from(String(setting).matchAll(/\{([^{}]+)\}/g), ([, field = ""]) => field);
}

/** By node type, the fields whose values decide its nodes' places. */
export function placingFields({
  arrangement,
}: Appearance): Readonly<Record<string, Readonly<Record<string, string | undefined>>>> {
  return arrangement && "nodes" in arrangement ? arrangement.nodes : {};
}

export function entryFor<T>(record: Readonly<Record<string, T>> | undefined, type: string): T | undefined {
  return record && Object.hasOwn(record, type) ? record[type] : undefined;
}
