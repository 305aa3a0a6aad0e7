import { type Graph, MetaMapsError, parseView } from "@metamaps/core";
import { renderMap } from "@metamaps/runtime";
import * as z from "zod";
import type { MaskedSources } from "../masked-sources.ts";
import { defineTool, offset, rowAddress } from "../tool.ts";

const MAPS_A_PAGE = 6;
const DEFAULT_NODES = 300;
const MOST_NODES = 2000;
const DEFAULT_DEPTH = 2;
/** Assistants scale a larger image down to about this. */
const LONGEST_SIDE = 1568;

const object = z.record(z.string(), z.unknown());

export const suggestMaps = defineTool({
  name: "suggest_maps",
  title: "Suggest maps",
  description:
    "The maps of these rows that are worth drawing, best first, each with the rows that it shows. Give one's number to draw_map.",
  input: z.strictObject({ offset }),
  async answer(sources, { offset }, signal) {
    const all = await sources.suggestions(signal);
    const maps = [];
    for (const { kind, view } of all.slice(offset, offset + MAPS_A_PAGE)) {
      // A title may name a person, and only the map's own rows tell which words to mask.
      const { title, description } = sources.redact ? (await sources.mapOf(view, signal)).view : view;
      maps.push({ suggestion: offset + maps.length + 1, kind, title, description });
    }
    const next = offset + maps.length;
    return { json: { maps, nextOffset: next < all.length ? next : undefined } };
  },
});

const subjects = z.strictObject({
  suggestion: z.int().positive().optional().describe("A number from suggest_maps."),
  row: rowAddress.optional().describe("Draws this row, what belongs to it, and what those rows refer to."),
  view: z
    .strictObject({
      title: z.string().optional(),
      nodes: z
        .array(object)
        .describe(
          "Each is {id, table, label}, and may have run_query's where, measures, having, groupBy, orderBy and limit. A condition on one type narrows those that are joined to it.",
        ),
      edges: z
        .array(object)
        .optional()
        .describe("Each is {from, to}, two ids of nodes, with any `link` of find_joins."),
      styles: object
        .optional()
        .describe('By id, such as {"city": {"size": {"field": "population"}}}. Also color and shape.'),
      maxNodes: z
        .int()
        .positive()
        .max(MOST_NODES)
        .default(DEFAULT_NODES)
        .describe("Beyond this, a connected sample."),
    })
    .optional(),
});

export const drawMap = defineTool({
  name: "draw_map",
  title: "Draw a map",
  description:
    'Draws rows and the links between them as an image, and says which rows it shows. Give one of suggestion, row and view. A view: {"nodes":[{"id":"artist","where":{"name":{"_eq":"Queen"}}},{"id":"album"}],"edges":[{"from":"album","to":"artist"}]}',
  input: subjects,
  async answer(sources, input, signal) {
    const graph = await graphOf(sources, input, signal);
    const warnings = graph.warnings.map(({ message }) => message);
    const png = await renderMap(graph, { format: "png", maxSide: LONGEST_SIDE, signal });
    const { view, sentence, totals } = graph;
    return {
      json: { title: view.title, shows: sentence, totals, ...(warnings.length > 0 && { warnings }) },
      png,
    };
  },
});

async function graphOf(
  sources: MaskedSources,
  input: z.output<typeof subjects>,
  signal: AbortSignal,
): Promise<Graph> {
  const { suggestion = 0, row, view } = input;
  if ([suggestion, row, view].filter(Boolean).length !== 1)
    throw new MetaMapsError("invalid-option", 'Give exactly one of "suggestion", "row" and "view".');
  if (view) return sources.mapOfUntrusted(parseView({ version: 1, ...view }), signal);
  if (row) return sources.mapOfRow(row, DEFAULT_DEPTH, signal);
  const all = await sources.suggestions(signal);
  const chosen = all[suggestion - 1];
  if (chosen) return sources.mapOf(chosen.view, signal);
  throw new MetaMapsError("invalid-option", `There is no suggestion ${suggestion}.`, {
    hint: `suggest_maps lists ${all.length}.`,
  });
}
