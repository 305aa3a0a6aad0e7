import { MetaMapsError, open, view } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { layout, renderSchemaSvg, renderSvg } from "@metamaps/renderer-svg";
import { expect, it } from "vitest";
import { library } from "../gateway/library.ts";

const connection = await open(memoryAdapter(library()));
const authors = { version: 1 as const, nodes: [{ id: "author" }] };
const graph = await connection.run(authors);

function refusalOf(draw, given) {
  try {
    draw(given);
  } catch (error) {
    return error instanceof MetaMapsError ? `${error.code}: ${error.message}` : error;
  }
}

it.each([
  ["a promise that was not awaited", Promise.resolve(graph)],
  ["a view", authors],
  ["a view", view().node("author")],
  ["a connection", connection],
  ["nothing", undefined],
  ["nothing", null],
  ["text", "map.json"],
  ["a list", graph.nodes],
  ["another kind of object", { ...graph, totals: undefined }],
])("drawing %s is refused by name", (kind, given) => {
  for (const draw of [layout, renderSvg])
    expect(refusalOf(draw, given)).toBe(`invalid-value: Expected a graph, but found ${kind}.`);
  expect(refusalOf(renderSchemaSvg, given)).toBe(`invalid-catalog: Expected a catalog, but found ${kind}.`);
});

it("a graph and a catalog are not taken for each other", () => {
  expect(refusalOf(renderSvg, connection.catalog())).toMatch(/found a catalog/);
  expect(refusalOf(renderSchemaSvg, graph)).toMatch(/found a graph/);
});
