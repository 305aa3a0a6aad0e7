import { layout } from "@metamaps/renderer-svg";
import { renderMap } from "@metamaps/runtime";
import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { graphOf, treeOf } from "../../packages/renderer-svg/src/graphs.fixture.ts";
import { skipsBrowser, useBrowser } from "./browser.ts";

const HOSTILE = '</script><img src=x onerror="document.title=1"><!--';

const library = {
  ...graphOf(
    [
      { type: "shelf", label: "São Paulo", z: 2020, data: { floor: 3 } },
      { type: "book", label: "Tides", z: 2021, data: { pages: 412, isbn: "978-3" } },
      { type: "book", label: HOSTILE, z: 2024, data: { [HOSTILE]: HOSTILE } },
    ],
    [
      [1, 0],
      [2, 0],
    ],
    { title: HOSTILE, styles: { book: { link: "https://example.org/{isbn}" } } },
  ),
  layers: [2020, 2021, 2024].map((z) => ({ z, label: `Year ${z}` })),
};

/** The map's pixels, once it is painted in full. */
async function picture(page: Page): Promise<string> {
  return page.locator("canvas[aria-busy=false]").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

async function find(page: Page, text: string): Promise<void> {
  await page.getByRole("searchbox").fill(text);
  await page.keyboard.press("Enter");
}

describe.skipIf(skipsBrowser)("in Chromium, offline", () => {
  const open = useBrowser();
  const openLibrary = async (z?: number) => open("map.html", await renderMap(library, { format: "html", z }));

  it("a selected node's label is on the screen once, and the others come back after it", async () => {
    const page = await openLibrary();
    // Follows each text from the canvas that it is painted on to those that this is copied to.
    await page.evaluate(`{
      const pen = CanvasRenderingContext2D.prototype;
      const spy = (name, note) => {
        const real = pen[name];
        pen[name] = function (...args) { note(this, ...args); return real.apply(this, args); };
      };
      spy("fillRect", ({ canvas, globalAlpha }, x, y) => { if (!x && !y && globalAlpha === 1) canvas.texts = []; });
      spy("fillText", ({ canvas }, text) => canvas.texts?.push(text));
      spy("drawImage", ({ canvas }, from) => canvas.texts?.push(...(from.texts ?? [])));
    }`);
    const texts = () =>
      page.locator("canvas[aria-busy=false]").evaluate((canvas: any) => canvas.texts?.sort());
    await find(page, "Tides");
    await expect.poll(texts).toEqual(["São Paulo", "Tides"]);
    await page.getByRole("region", { name: "Details" }).getByRole("button", { name: "Close" }).click();
    await expect
      .poll(texts)
      .toEqual([expect.stringContaining("script"), "São Paulo", "Tides", expect.stringContaining("onerror")]);
  });

  it("the HTML file searches labels and values, and shows a row's details as text", async () => {
    const page = await openLibrary();
    const details = page.getByRole("region", { name: "Details" });
    await find(page, "sao pa");
    expect(await details.innerText()).toMatch(/São Paulo.*floor\s+3.*2 linked/s);

    await details.getByRole("button", { name: "onerror" }).click();
    expect(await details.locator("h2, dt, dd").allInnerTexts()).toEqual([HOSTILE, HOSTILE, HOSTILE]);
    expect(await page.title()).toBe(HOSTILE);

    await find(page, "978-");
    expect(await details.getByRole("link").getAttribute("href")).toBe("https://example.org/978-3");
    await page.keyboard.press("Escape");
    expect(await details.isHidden()).toBe(true);
  });

  it("the HTML file pans and zooms, and finds the node under the pointer", async () => {
    const page = await openLibrary();
    const fitted = await picture(page);
    await find(page, "Tides");
    await page.keyboard.press("Escape");
    const box = (await page.getByRole("application").boundingBox())!;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];

    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 200, y + 100, { steps: 4 });
    await page.mouse.up();
    const panned = await picture(page);
    await page.mouse.wheel(0, -400);
    await expect.poll(() => picture(page)).not.toBe(panned);
    await page.mouse.move(x - 199, y + 100);
    expect(await page.getByRole("tooltip").innerText()).toBe("Tides book");
    await page.mouse.click(x - 200, y + 100);
    expect(await page.getByRole("heading", { level: 2 }).innerText()).toBe("Tides");

    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Fit the map" }).click();
    await expect.poll(async () => (await picture(page)) === fitted).toBe(true);
  });

  it("the HTML file steps through z, over numbers that have no layer", async () => {
    const page = await openLibrary(2021);
    const number = page.getByRole("spinbutton", { name: "Layer" });
    const before = await picture(page);
    await page.getByRole("button", { name: "Next layer" }).click();
    expect(await number.inputValue()).toBe("2024");
    expect(await page.getByText("Year 2024").isVisible()).toBe(true);
    expect(await page.getByRole("button", { name: "Next layer" }).isDisabled()).toBe(true);
    expect(await picture(page)).not.toBe(before);
    await page.getByRole("button", { name: "Previous layer" }).click();
    expect((await picture(page)) === before).toBe(true);

    await number.fill("2022");
    await page.keyboard.press("Enter");
    expect(await page.getByText("Layer 2022 is empty").isVisible()).toBe(true);
    await page.getByRole("button", { name: "All layers" }).click();
    expect(await number.inputValue()).toBe("");
  });

  it("the HTML file holds 20,000 nodes, or says why it holds none", async () => {
    const large = await open(
      "large.html",
      await renderMap(
        treeOf(20_000, (node) => node >> 5),
        { format: "html" },
      ),
    );
    await picture(large);
    await find(large, "Row 19999");
    expect(await large.getByRole("region").innerText()).toMatch(/Row 19999.*Row 624/s);
    const empty = await open("empty.html", await renderMap(graphOf(0), { format: "html" }));
    expect(await empty.getByText("The view has no node types.").isVisible()).toBe(true);
  });

  it("the viewer's labels keep clear of a note's text", async () => {
    const nodes = layout(graphOf(1)).nodes.map((node) => ({ ...node, x: 0, y: 0 }));
    const annotations = [{ kind: "text", x: 12, y: 6, text: "A note", size: 20 } as const];
    const page = await open(
      "note.html",
      await renderMap({ ...graphOf(1, [], { annotations }), nodes }, { format: "html" }),
    );
    await page.addInitScript(`window.sides = {};
      CanvasRenderingContext2D.prototype.fillText = function (text) { sides[text] = this.textAlign; };`);
    await page.reload();
    await picture(page);
    expect(await page.evaluate("sides")).toMatchObject({ "A note": "left", "Row 0": "right" });
  });

  it("the viewer and the page round it keep their styles to themselves", async () => {
    const page = await openLibrary();
    await page.addStyleTag({ content: "button { display: none !important }" });
    expect(await page.getByRole("button", { name: "Zoom in" }).isVisible()).toBe(true);
    const position = await page.evaluate(
      () =>
        getComputedStyle(
          document.body.appendChild(Object.assign(document.createElement("p"), { className: "panel" })),
        ).position,
    );
    expect(position).toBe("static");
  });

  it("labels in any script do not overlap when they are really set", async () => {
    const names = [
      "東京都庁第一本庁舎",
      "서울특별시청",
      "مدينة الرياض القديمة",
      "ירושלים העתיקה",
      "Ζάκυνθος",
      "Щёлково Южное",
      "WWW MMM Æ",
      "🙂🙂 party",
    ];
    const rows = Array.from({ length: 320 }, (_, i) => ({ label: names[i % names.length]! }));
    const graph = graphOf(
      rows,
      rows.map((_, i) => [i, i >> 2]),
    );
    const page = await open("scripts.svg", await renderMap(graph, { format: "svg" }));
    const boxes = await page.locator("[data-labels] text").evaluateAll((texts: SVGTextElement[]) =>
      texts.map((text) => ({
        left: text.getBBox().x,
        right: text.getBBox().x + text.getBBox().width,
        y: Number(text.getAttribute("y")),
      })),
    );
    const clashes = boxes.filter((a, i) =>
      boxes.slice(0, i).some((b) => a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < 12),
    );
    expect(boxes.length).toBeGreaterThan(50);
    expect(clashes).toEqual([]);
  });

  it("the SVG looks as it does in resvg", async () => {
    const graph = treeOf(60, (node) => node >> 2, {
      title: "Look alike",
      styles: { e: { arrow: "to", line: "dashed" } },
    });
    const svg = Buffer.from(await renderMap(graph, { format: "svg" })).toString("base64");
    const png = Buffer.from(await renderMap(graph, { format: "png" })).toString("base64");
    const page = await open("blank.html", "<title>Blank</title>");
    const difference = await page.evaluate(
      async (urls) => {
        const images = urls.map((src) => Object.assign(new Image(), { src }));
        await Promise.all(images.map((image) => image.decode()));
        const { width, height } = images[1]!;
        const [a, b] = images.map((image) => {
          const context = new OffscreenCanvas(width, height).getContext("2d")!;
          context.drawImage(image, 0, 0, width, height);
          return context.getImageData(0, 0, width, height).data;
        });
        const inked = a!.filter((level, i) => Math.abs(level - a![i % 4]!) > 100).length;
        return a!.filter((level, i) => Math.abs(level - b![i]!) > 100).length / inked;
      },
      [`data:image/svg+xml;base64,${svg}`, `data:image/png;base64,${png}`],
    );
    expect(difference).toBeLessThan(0.1);
  });
});
