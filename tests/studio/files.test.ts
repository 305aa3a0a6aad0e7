import { describe, expect, test } from "vitest";
import { profiled, TOKEN } from "../server/harness.ts";
import { eventually, skipsBrowser, useStudio } from "./studio.ts";

const VIEW = {
  version: 1,
  title: "Guilds",
  sources: { world: { url: "demo" } },
  nodes: [{ id: "guild", source: "world" }, { id: "realm" }],
  edges: [{ from: "guild", to: "realm" }],
  filters: [{ id: "name", kind: "search", node: "guild", field: "name" }],
};
const TWO = { version: 1, sources: { demo: { url: "demo" }, sales: { url: "sales.sqlite" } } };

describe.skipIf(skipsBrowser)("files given to the studio", () => {
  const { serve, visit } = useStudio();

  async function openStudio(options = {}) {
    const server = await serve();
    const studio = await visit(server, { path: `/?map=new&token=${TOKEN}`, ...options });
    async function pick(name, content) {
      await studio.click("Maps");
      const file = { name, mimeType: "application/json", buffer: Buffer.from(JSON.stringify(content)) };
      await studio.dialog.locator("input[type=file]").setInputFiles(file);
    }
    await studio.table("guild").waitFor();
    return { ...studio, server, pick, toast: () => studio.page.locator(".toasts").innerText() };
  }

  test("a view of one source opens unsaved on the current connection, and its idle filter says so", async () => {
    const { page, server, pick, toast, shows, click, button, field, inspect } = await openStudio();
    expect(await button("Maps").innerText()).toBe("Maps");
    await pick("guilds.json", VIEW);
    await eventually(toast).toMatch(/Opened guilds.json. It reads "demo"/);
    await shows({ guild: 7, realm: 3 });
    expect(await button("Save").isEnabled()).toBe(true);
    expect((await server.call("GET /api/connections")).json).toHaveLength(1);

    await click("Filters");
    await page.getByText("Not set").waitFor();
    await inspect("view-file");
    await field("Text to look for").fill("forge");
    await page.getByText("Not set").waitFor({ state: "detached" });
  });

  test("a view of several sources says what to connect, and a broken one where it is wrong", async () => {
    const { pick, toast, shows, click, press, dialog, inspect } = await openStudio({ refusals: [404] });
    await pick("broken.json", { ...VIEW, nodes: [{ id: "guild", z: "top" }] });
    await eventually(toast).toMatch(/broken.json cannot be opened. nodes\[0\].z/);

    await pick("two.json", { ...TWO, nodes: [{ id: "guild", source: "demo" }] });
    await eventually(toast).toMatch(/Connect "sales" to draw two.json/);
    await inspect("view-file-missing");
    await click("Connect its source");
    await dialog.locator("input[name$=url]").fill("demo");
    await press("Connect");
    await shows({ guild: 7 });
  });

  test("no answer says where an upload is kept", async () => {
    const { call } = await serve();
    const upload = (files) =>
      call("POST /api/uploads", {
        name: "given",
        files: Object.entries(files).map(([name, text]) => ({ name, base64: btoa(text as string) })),
      });
    const empty = await upload({ "empty.json": "{}" });
    expect(empty.json.error.message).toMatch(/^empty.json holds no table/);
    const answers = [
      empty,
      await upload({ "a.json": "{}", "b.json": "{}" }),
      await upload({ "good.csv": "id\n1\n", "broken.parquet": "no" }),
      await upload({ "good.csv": "A title\n\nid,name\n1,a\n2,b\n" }),
    ];
    expect(answers[1]!.json.error.message).toBe("Your upload holds no table.");
    await profiled(call, "given");
    for (const path of ["", "/given/catalog", "/given/profile"])
      answers.push(await call(`GET /api/connections${path}`));
    const view = { version: 1, sources: { given: {} }, nodes: [{ id: "good" }] };
    answers.push(await call("POST /api/views/run", { view }));
    expect(answers.map(({ status }) => status < 300)).toEqual([
      false,
      false,
      false,
      true,
      true,
      true,
      true,
      true,
    ]);
    for (const { json } of answers) expect(JSON.stringify(json)).not.toContain(".uploads");
  });
});
