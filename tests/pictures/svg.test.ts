import { type Graph, parseView, type View, type Warning } from "@metamaps/core";
import { layout, renderSvg } from "@metamaps/renderer-svg";
import { renderMap } from "@metamaps/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyGraph, graphOf, treeOf } from "../../packages/renderer-svg/src/graphs.fixture.ts";
import { elementsOf, nodesOf, textOf } from "./xml.ts";

const ladder = graphOf(
  [{ z: 10 }, { z: -1 }, { z: 2 }, { z: 2 }, { z: 11 }],
  [
    [1, 2],
    [2, 0],
    [0, 4],
  ],
);

describe("layers", () => {
  it("are groups in ascending order, with each edge on the higher of its two", () => {
    const elements = elementsOf(renderSvg(ladder));
    expect(elements.flatMap(({ attributes }) => attributes["data-z"] ?? [])).toEqual(["-1", "2", "10", "11"]);
    expect(elements.filter(({ parent }) => parent?.attributes["data-edges"]).map(({ z }) => z)).toEqual([
      2, 10, 11,
    ]);
  });

  it("show one in full and its direct neighbours as ghosts, and move nothing", () => {
    fc.assert(
      fc.property(anyGraph, fc.integer({ min: -1, max: 2 }), (graph, z) => {
        const map = layout(graph);
        const [whole, one] = [renderSvg(map), renderSvg(map, { z })];
        const all = new Map(nodesOf(whole).map((node) => [node.attributes["data-id"], node]));
        const full = new Set(graph.nodes.filter((node) => node.z === z).map(({ id }) => id));
        const near = graph.edges.flatMap(({ from, to }) =>
          full.has(from) || full.has(to) ? [from, to] : [],
        );

        expect(graph.nodes.map(({ id }) => all.get(id)?.z)).toEqual(graph.nodes.map((node) => node.z));
        const shown = nodesOf(one).map(({ attributes }) => attributes);
        expect(shown.map((node) => node["data-id"]).sort()).toEqual([...new Set([...full, ...near])].sort());
        for (const { "data-ghost": ghost, ...rest } of shown) {
          expect(ghost === undefined).toBe(full.has(rest["data-id"]!));
          expect(rest).toEqual({ ...all.get(rest["data-id"])!.attributes });
        }
        expect(one.match(/viewBox="[^"]+"|translate\([^)]+/g)).toEqual(
          whole.match(/viewBox="[^"]+"|translate\([^)]+/g),
        );
      }),
      { seed: 6, numRuns: 30 },
    );
  });

  it("that do not exist give a warning and a frame that says so", () => {
    const warnings: Warning[] = [];
    const svg = renderSvg(ladder, { z: 7, onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([
      { code: "empty-layer", message: "Layer 7 is empty. The map's layers are -1, 2, 10, 11." },
    ]);
    expect(textOf(svg)).toContain(warnings[0]!.message);
    expect(() => renderSvg(ladder, { z: 0.5 })).toThrow(expect.objectContaining({ code: "invalid-option" }));
  });

  it("hold their own annotations", () => {
    const annotations = [{ kind: "text", x: 0, y: -900, z: 2, text: "Note" } as const];
    const graph = { ...ladder, view: { ...ladder.view, annotations } };
    expect(elementsOf(renderSvg(graph)).find(({ text }) => text === "Note")?.z).toBe(2);
    expect(textOf(renderSvg(graph, { z: 10 }))).not.toContain("Note");
  });
});

describe("the picture", () => {
  it("is the same from a graph and from its backup, and keeps a backup's positions", () => {
    const map = layout(ladder);
    expect(renderSvg(JSON.parse(JSON.stringify(map)))).toBe(renderSvg(ladder));
    const nodes = map.nodes.map((node, i) => ({ ...node, x: 100 * i, y: 0 }));
    expect(new Set(nodesOf(renderSvg({ ...map, nodes })).map(({ attributes }) => attributes.cy)).size).toBe(
      1,
    );
  });

  it("says how many of how many rows a sample shows", () => {
    const svg = renderSvg({ ...graphOf(3), totals: { n: { shown: 3, total: 12_000 } } });
    expect(textOf(svg)).toEqual(
      expect.arrayContaining(["A sample: 3 of 12,000 rows, with 0 edges", "3 of 12,000 n"]),
    );
  });

  it.each<[Partial<View>, string]>([
    [{ nodes: [] }, "The view has no node types."],
    [{ nodes: [{ id: "n" }] }, "The view's tables have no rows."],
    [
      { nodes: [{ id: "n" }], filters: [{ id: "price", kind: "range", node: "n", field: "p", min: 1 }] },
      "No row passes the filter: price.",
    ],
  ])("says why it is empty for %j", (view, reason) => {
    expect(textOf(renderSvg(graphOf(0, [], view)))).toContain(reason);
  });

  it("has a title, a description and a tooltip for every node", () => {
    const elements = elementsOf(renderSvg(treeOf(300, () => 0, { title: "Star", description: "One hub." })));
    expect(elements.slice(1, 3).map(({ text }) => text)).toEqual([
      "Star",
      "One hub. 300 rows and 299 edges (n: 300).",
    ]);
    expect(
      elements.filter(({ name, parent }) => name === "title" && parent?.attributes["data-id"]),
    ).toHaveLength(300);
  });

  it("has no id, class or style sheet for another map in the page to clash with", () => {
    const styles = {
      n: { color: { field: "v" }, image: "https://example.org/a.png" },
      e: { arrow: "both" },
    } as const;
    const svg = renderSvg(graphOf([{ data: { v: 1 } }, { data: { v: 2 } }], [[0, 1]], { styles }));
    expect(svg).toContain("<image");
    expect(svg).not.toMatch(/ id=| class=|<style|url\(#/);
  });

  it("has no NaN when a backup's nodes are all at one point", () => {
    const map = layout(
      graphOf(
        3,
        [
          [0, 1],
          [2, 2],
        ],
        { styles: { e: { arrow: "both", label: true } }, stacked: true },
      ),
    );
    const svg = renderSvg({ ...map, nodes: map.nodes.map((node) => ({ ...node, x: 0, y: 0 })) });
    expect(nodesOf(svg)).toHaveLength(3);
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  });

  it("holds more nodes than a call holds arguments", () => {
    expect(renderSvg(treeOf(130_000, () => 0)).match(/data-id=/g)).toHaveLength(130_000);
  });
});

describe("text from rows and views", () => {
  const awkward = fc.oneof(
    fc.constantFrom(
      '"><script>alert(1)</script>',
      "a & b ]]>",
      "\u0000\u0008\u001b",
      "\ud83d",
      "x\udc00",
      "\uffff",
      "__proto__",
    ),
    fc.string({ unit: "binary", minLength: 1 }),
  );

  it("stays text, in valid XML", () => {
    fc.assert(
      fc.property(awkward, (text) => {
        const graph = graphOf([{ id: text, type: text, label: text, data: { v: text } }], [[0, 0]], {
          title: text,
          description: text,
          stacked: true,
          styles: { [text]: { color: { field: "v" }, link: "https://example.org/{v}" }, e: { label: text } },
          annotations: [{ kind: "text", x: 0, y: 0, text }],
        });
        const svg = renderSvg({ ...graph, layers: [{ z: 0, label: text }] });
        expect(svg.isWellFormed()).toBe(true);
        expect(elementsOf(svg).map(({ name }) => name)).not.toContain("script");
        if (!/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(text))
          expect(nodesOf(svg)[0]!.attributes["data-id"]).toBe(text);
      }),
      { seed: 7, numRuns: 80 },
    );
  });

  it.each<[object, (string | number)[]]>([
    [{ styles: { n: { color: 'red" onload="alert(1)' } } }, ["styles", "n", "color"]],
    [{ styles: { n: { color: "url(https://example.org/x)" } } }, ["styles", "n", "color"]],
    [{ styles: { n: { link: "javascript:alert(1)" } } }, ["styles", "n", "link"]],
    [{ styles: { n: { link: " JaVa\tScript:alert(1)//https://" } } }, ["styles", "n", "link"]],
    [{ styles: { n: { image: "data:image/svg+xml;base64,AAAA" } } }, ["styles", "n", "image"]],
    [
      { annotations: [{ kind: "image", x: 0, y: 0, width: 1, height: 1, url: "logo.png" }] },
      ["annotations", 0, "url"],
    ],
    [{ theme: { font: "x'}</style><script>" } }, ["theme", "font"]],
    [{ theme: { background: "red;}*{display:none" } }, ["theme", "background"]],
  ])("is refused in %j, by core, the renderer and the HTML page alike", async (appearance, path) => {
    const graph: Graph = graphOf(1, [], appearance);
    const refusal = expect.objectContaining({ code: "invalid-view", path });
    expect(() => parseView(graph.view)).toThrow(refusal);
    expect(() => renderSvg(graph)).toThrow(refusal);
    await expect(renderMap(graph, { format: "html" })).rejects.toEqual(refusal);
  });

  it("becomes a link only if it is a web address", () => {
    const rows = ["https://example.org/?a&b", "javascript:alert(1)", "data:text/html,x", null].map((url) => ({
      data: { url },
    }));
    const warnings: Warning[] = [];
    const graph = graphOf(rows, [], { styles: { n: { link: { field: "url" } } } });
    const links = elementsOf(renderSvg(graph, { onWarning: (warning) => warnings.push(warning) })).flatMap(
      ({ attributes }) => attributes.href ?? [],
    );
    expect(links).toEqual(["https://example.org/?a&b"]);
    expect(warnings).toEqual([{ code: "unsafe-url", message: expect.stringContaining("2 nodes") }]);
  });
});
