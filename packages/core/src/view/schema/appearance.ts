import * as z from "zod";

const HEX_COLOR = "#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})";
const FUNCTION_COLOR = "(?:rgb|hsl)a?\\([0-9.%]+(?:, ?[0-9.%]+){2,3}\\)";
const NAMED_COLOR =
  "black|white|gr[ae]y|silver|red|maroon|crimson|tomato|coral|salmon|orange|gold|yellow|olive|lime|green|teal|" +
  "cyan|aqua|turquoise|skyblue|steelblue|blue|navy|indigo|purple|violet|magenta|fuchsia|pink|brown|tan|transparent";

const color = z
  .string()
  .regex(
    new RegExp(`^(?:${HEX_COLOR}|${FUNCTION_COLOR}|${NAMED_COLOR})$`),
    'This is not a colour. Write one such as "#a48df3", "rgb(164, 141, 243)" or "teal"',
  );
const rampColor = z.string().regex(/^#[0-9a-fA-F]{6}$/, 'Write a colour with six digits, such as "#a48df3"');
const linkUrl = z
  .string()
  .regex(/^(?:https?:\/\/|mailto:)/, "A link must start with https://, http:// or mailto:");
const imageUrl = z
  .string()
  .regex(
    /^(?:https?:\/\/|data:image\/(?:png|jpeg|gif|webp);base64,)/,
    "An image must start with https:// or http://, or be a data: URL of a PNG, JPEG, GIF or WebP",
  );

const coordinate = z.number().min(-1e7).max(1e7);
const length = z.number().positive().max(1e7);
const size = z.number().positive().max(1000);
const dash = z.enum(["solid", "dashed", "dotted"]);
const shape = z.enum([
  "circle",
  "square",
  "diamond",
  "hexagon",
  "triangle",
  "star",
  "pentagon",
  "cross",
  "wedge",
]);
const fromField = z.strictObject({ field: z.string() });

const numericScale = {
  field: z.string(),
  domain: z.tuple([z.number(), z.number()]).optional().describe("It defaults to the values on the map."),
};
const colorScale = z.strictObject({
  ...numericScale,
  scale: z.enum(["linear", "sqrt", "log", "category"]).optional(),
  range: z.array(rampColor).min(2).optional(),
  values: z.record(z.string(), color).optional().describe("The colours of chosen categories."),
});
const sizeScale = z.strictObject({
  ...numericScale,
  scale: z.enum(["linear", "sqrt", "log"]).optional(),
  range: z.tuple([size, size]).optional(),
});

const style = z.strictObject({
  color: z.union([color, colorScale]).optional(),
  size: z.union([size, sizeScale]).optional().describe("A node's radius, or an edge's width."),
  opacity: z.number().min(0).max(1).optional(),
  label: z
    .union([z.boolean(), z.string(), fromField])
    .optional()
    .describe("Text with `{field}` places, a field, or false for none."),
  shape: shape.optional().describe("For nodes."),
  image: z.union([imageUrl, fromField]).optional().describe("For nodes: a URL with `{field}` places."),
  link: z.union([linkUrl, fromField]).optional().describe("For nodes: a URL with `{field}` places."),
  hull: fromField
    .optional()
    .describe("For nodes: those that share this field's value gather in a named area."),
  line: dash.optional().describe("For edges."),
  arrow: z.enum(["none", "to", "from", "both"]).optional().describe("For edges."),
});

const placed = {
  x: coordinate,
  y: coordinate,
  z: z.int().optional(),
  node: z
    .string()
    .optional()
    .describe("A node's id. The note then follows it, and is measured from its centre."),
  layer: z.string().optional().describe("In place of `z`: a layer's label, whatever number that layer gets."),
};
const stroked = { ...placed, color: color.optional(), line: dash.optional() };
const area = { ...stroked, width: length, height: length, fill: color.optional() };
const annotation = z.discriminatedUnion("kind", [
  z.strictObject({
    ...placed,
    kind: z.literal("text"),
    text: z.string(),
    size: size.optional(),
    color: color.optional(),
  }),
  z.strictObject({
    ...stroked,
    kind: z.literal("line"),
    x2: coordinate,
    y2: coordinate,
    arrow: z.boolean().optional(),
  }),
  z.strictObject({ ...area, kind: z.literal("rectangle") }),
  z.strictObject({ ...area, kind: z.literal("ellipse") }),
  z.strictObject({ ...placed, kind: z.literal("image"), url: imageUrl, width: length, height: length }),
]);

const arrangement = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("force") }),
  z.strictObject({ kind: z.literal("layered"), direction: z.enum(["right", "down"]).optional() }),
  z.strictObject({ kind: z.literal("radial"), center: z.string().optional().describe("A node's id.") }),
  z.strictObject({
    kind: z.literal("fields"),
    nodes: z.record(z.string(), z.strictObject({ x: z.string(), y: z.string() })),
    geographic: z.boolean().optional().describe("x is a longitude and y a latitude."),
  }),
  z.strictObject({
    kind: z.literal("timeline"),
    nodes: z.record(
      z.string(),
      z.strictObject({
        start: z.string(),
        end: z.string().optional().describe("Makes each node an interval."),
        lane: z.string().optional().describe("Each value gets a lane. With none, each node type does."),
      }),
    ),
  }),
]);

const themeName = z.enum(["metagame", "light"]);
const theme = z.strictObject({
  base: themeName.optional(),
  background: color.optional(),
  panel: color.optional(),
  border: color.optional(),
  text: color.optional(),
  quiet: color.optional(),
  link: color.optional(),
  palette: z.array(color).min(1).optional(),
  ramp: z.array(rampColor).min(2).optional(),
  font: z
    .string()
    .regex(/^[\w][\w -]*$/, "A font's name holds only letters, digits, spaces and hyphens")
    .optional(),
});

/** The keys of a view that say how its map looks. None of them changes which rows are shown. */
export const appearanceShape = {
  styles: z.record(z.string(), style).optional().describe("By the id of a node type or an edge type."),
  theme: z.union([themeName, theme]).optional(),
  arrangement: arrangement.optional(),
  stacked: z.boolean().optional().describe("Draws the layers as a stack of tilted planes."),
  pins: z
    .record(z.string(), z.strictObject({ x: coordinate, y: coordinate }))
    .optional()
    .describe("Fixed positions, by a node's id."),
  places: z
    .record(z.string(), z.tuple([coordinate, coordinate]))
    .optional()
    .describe(
      "Where each node lay when the map was saved, by its id. Nodes that have none settle round the rest.",
    ),
  annotations: z.array(annotation).max(10_000).optional(),
};
