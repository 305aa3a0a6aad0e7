import { type Graph, type Progress, parseBackup, type Warning } from "@metamaps/core";
import { layout } from "@metamaps/renderer-svg";
import { renderMap } from "@metamaps/runtime";
import { describe, expect, it } from "vitest";
import { graphOf, treeOf } from "../../packages/renderer-svg/src/graphs.fixture.ts";
import { elementsOf } from "./xml.ts";

describe("a large layout", () => {
  const large = treeOf(6000, (node) => node >> 1);

  it("runs in a worker, reports progress, and gives the same map as in place", async () => {
    const seen: Progress[] = [];
    let turns = 0;
    const timer = setInterval(() => turns++, 1);
    const backup = await renderMap(large, { format: "json", onProgress: (progress) => seen.push(progress) });
    clearInterval(timer);
    expect(turns).toBeGreaterThan(0);
    expect(seen.filter(({ stage }) => stage === "layout").length).toBeGreaterThan(5);
    expect(seen.at(-1)?.stage).toBe("render");
    expect(JSON.stringify(JSON.parse(backup))).toBe(JSON.stringify(layout(large)));
  });

  it("stops when it is cancelled, before or while it runs", async () => {
    const control = new AbortController();
    const seen: Progress[] = [];
    const onProgress = (progress: Progress): void => {
      seen.push(progress);
      control.abort();
    };
    for (let call = 0; call < 2; call++) {
      await expect(
        renderMap(large, { format: "svg", signal: control.signal, onProgress }),
      ).rejects.toMatchObject({ code: "cancelled" });
    }
    expect(seen).toHaveLength(1);
  });
});

describe("formats", () => {
  it("write a PNG at twice the size of the SVG", async () => {
    const graph = graphOf(3, [[0, 1]]);
    const png = Buffer.from(await renderMap(graph, { format: "png" }));
    const { width, height } = elementsOf(await renderMap(graph, { format: "svg" }))[0]!.attributes;
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([2 * Number(width), 2 * Number(height)]);
  });

  it("warn that a PNG leaves out images on the web", async () => {
    const warnings: Warning[] = [];
    const graph = graphOf(1, [], { styles: { n: { image: "https://images.invalid/a.png" } } });
    await renderMap(graph, { format: "png", onWarning: (warning) => warnings.push(warning) });
    expect(warnings.map(({ code }) => code)).toEqual(["remote-images"]);
  });

  it("embed only the parts of the font that the text needs", async () => {
    const faces = async (label: string) =>
      (await renderMap(graphOf([{ label }]), { format: "svg" })).match(/@font-face/g);
    expect(await faces("Lisbon")).toHaveLength(2);
    expect(await faces("Київ")).toHaveLength(4);
  });

  it("write a backup that reads back and draws the same picture", async () => {
    const graph = treeOf(40, (node) => node >> 2);
    const backup = parseBackup(JSON.parse(await renderMap(graph, { format: "json", theme: "light" })));
    expect(await renderMap(backup, { format: "svg" })).toBe(
      await renderMap(graph, { format: "svg", theme: "light" }),
    );
  });

  it("are refused if unknown", async () => {
    await expect(renderMap(graphOf(1), { format: "pdf" as "svg" })).rejects.toMatchObject({
      code: "invalid-option",
    });
  });
});

describe("redaction", () => {
  const email = "first@example.org";
  const plain = graphOf(
    [
      {
        id: "customer:handle_one",
        type: "customer",
        key: ["handle_one"],
        label: "Given Family",
        z: 1987,
        data: {
          username: "handle_one",
          full_name: "Given Family",
          birth_date: "1987-06-05",
          tier: "gold",
          extra: { phone: "555-0100" },
        },
      },
      {
        id: "order:7",
        type: "order",
        key: [7],
        label: "order 7",
        z: 0,
        data: { buyer: "handle_one", note: `Ask ${email} first`, total: 12 },
      },
    ],
    [[1, 0]],
    {
      title: "All about Given Family",
      sources: { shop: { url: "postgres://operator@localhost/shop" } },
      nodes: [{ id: "customer", z: { field: "birth_date", by: "year" } }, { id: "order" }],
      edges: [{ id: "e", from: "order", to: "customer", on: { buyer: "username" } }],
      filters: [
        { kind: "multivalue", node: "customer", field: "username", values: ["handle_one", "handle_two"] },
      ],
      include: [{ node: "customer", keys: ["handle_one"] }],
      pins: { "customer:handle_one": { x: 3, y: 4 } },
      styles: {
        customer: {
          link: "https://example.org/{username}",
          color: { field: "username", values: { handle_one: "red" } },
        },
      },
      arrangement: { kind: "radial", center: "customer:handle_one" },
    },
  );
  const graph: Graph = {
    ...plain,
    warnings: [{ code: "example", message: "Something about handle_one." }],
    types: {
      customer: { table: "customer", key: ["username"], label: ["full_name"], fields: {} },
      order: { table: "order", key: ["id"], label: [], fields: {} },
    },
  };
  const personal = /handle_|Given|Family|1987-|"z": ?1987|z="1987|555-0100|first@|operator/;

  it.each(["svg", "html", "json"] as const)("leaves no personal value in %s", async (format) => {
    expect(await renderMap(graph, { format })).toMatch(personal);
    expect(await renderMap(graph, { format, redact: true })).not.toMatch(personal);
  });

  it("masks a backup that does not say what its labels and keys are made of", async () => {
    expect(await renderMap({ ...graph, types: undefined }, { format: "json", redact: true })).not.toMatch(
      personal,
    );
  });

  it("masks a private key where a join that the view does not spell out refers to it", async () => {
    const view = { ...graph.view, edges: [{ id: "e", from: "order", to: "customer" }] };
    expect(await renderMap({ ...graph, view }, { format: "json", redact: true })).not.toMatch(personal);
  });

  it("keeps the picture and the other values, as a backup that still reads", async () => {
    const backup = parseBackup(JSON.parse(await renderMap(graph, { format: "json", redact: true })));
    expect(backup.nodes).toMatchObject([
      { id: "customer:#1", x: 3, y: 4, data: { tier: "gold" } },
      { id: "order:7", data: { total: 12, note: "Ask ••• first" } },
    ]);
    expect(backup.edges).toEqual([{ type: "e", from: "order:7", to: "customer:#1" }]);
  });

  it("is suggested by an export, which says what it embeds", async () => {
    const warnings: Warning[] = [];
    await renderMap(graph, { format: "html", onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([
      {
        code: "embedded-fields",
        message: expect.stringMatching(
          /option `redact`.*customer\.username.*left out.*order\.buyer.*order \(id, note, total\)/,
        ),
      },
    ]);
  });
});
