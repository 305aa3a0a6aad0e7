import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { executablePath, skipsBrowser } from "../pictures/browser.ts";
import { servers, TOKEN } from "./harness.ts";

const { url } = await servers()();

describe.skipIf(skipsBrowser)("under the server's own policies, in a browser", () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  async function visit(path) {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
    await page.goto(`${url}${path}?token=${TOKEN}`);
    return { page, faults };
  }

  test("GraphiQL runs a query, and loads nothing from elsewhere", async () => {
    const { page, faults } = await visit("/graphql/demo");
    await page
      .locator(".graphiql-query-editor .CodeMirror")
      .evaluate((editor) =>
        editor.CodeMirror.setValue("{ guild_by_pk(id: 1) { players(limit: 1) { role } } }"),
      );
    await page.locator(".graphiql-execute-button").click();
    await page.locator(".result-window", { hasText: "founder" }).waitFor();
    expect(faults).toEqual([]);
  });

  test("a map's page draws", async () => {
    const { page, faults } = await visit("/maps/default.html");
    await page.locator("canvas").first().waitFor();
    expect(faults).toEqual([]);
  });
});
