import { expect, test } from "vitest";
import { parseJson } from "../errors/json-text.ts";
import { view } from "./builder.ts";
import { parseView } from "./schema/view.ts";
import { urlWithoutSecrets, withoutSecrets } from "./secrets.ts";
import { setFilters } from "./set-filters.ts";

function problemsOf(work) {
  try {
    work();
  } catch (error) {
    return error.describe().split("\n");
  }
  return [];
}

test("the builder yields the view's JSON and changes nothing that came before", () => {
  const fields = ["name"];
  const base = view().node("album", { z: 1, fields });
  const more = base
    .node("artist")
    .edge("album", "artist")
    .range("album", "year", { min: 1970 })
    .range("album", "year");
  fields.push("later");
  base.toJSON().nodes.pop();
  expect(JSON.parse(JSON.stringify(base))).toEqual({
    version: 1,
    nodes: [{ id: "album", table: "album", z: 1, fields: ["name"] }],
  });
  expect(more.toJSON().filters).toEqual([
    { id: "album.year", kind: "range", node: "album", field: "year", min: 1970 },
    { id: "album.year_2", kind: "range", node: "album", field: "year" },
  ]);
});

test("all mistakes of form are reported together, each with its place and a way out", () => {
  const broken = {
    version: 1,
    nodes: [{ id: "a", lable: "x", limit: "5", z: { field: "f", by: "yaer" } }, {}],
    filters: [{ kind: "rang" }],
  };
  expect(problemsOf(() => parseView(broken))).toEqual([
    'nodes[0].z.by: "yaer" is not allowed here.',
    '  Did you mean "year"?',
    'nodes[0].limit: Expected a number, but found "5".',
    'nodes[0]: Unknown key "lable".',
    '  Did you mean "table" or "label"?',
    "nodes[1].id: This is missing.",
    "  Give text.",
    'filters[0].kind: "rang" is not allowed here.',
    '  Did you mean "range"?',
  ]);
  expect(() => parseView({ version: 2, things: [] })).toThrow(
    expect.objectContaining({ code: "newer-version" }),
  );
});

test("broken JSON names its line, and never quotes the text", () => {
  expect(() => parseJson('{\n  "url": "secret"\n  "b": 1\n}', "v.json")).toThrow(
    "v.json is not valid JSON at line 3, column 3: a comma is missing before this.",
  );
  expect(() => parseJson(`${"[".repeat(5000)}${"]".repeat(5000)}`)).toThrow(/nested more than/);
  expect(parseJson("\uFEFF[9007199254740993]")).toEqual(["9007199254740993"]);
});

test("a filter's value is read as suits its kind", () => {
  const open = view()
    .node("t")
    .value("t", "f", 0, { id: "one" })
    .multivalue("t", "f", [], { id: "many" })
    .range("t", "f", { min: 0, max: 9 }, { id: "span" })
    .toJSON();
  const set = (values) => setFilters(open, values).filters.find(({ id }) => id in values);
  expect(set({ one: "a,b" }).value).toBe("a,b");
  expect(set({ many: "a,b\\,c" }).values).toEqual(["a", "b,c"]);
  expect(set({ span: "1.5..2" })).toMatchObject({ min: "1.5", max: "2" });
  expect(set({ span: "..2" })).not.toHaveProperty("min");
  expect(
    problemsOf(() => setFilters(open, { spam: 1, one: [1], span: "1..2..3" })).filter((line) =>
      line.startsWith("set."),
    ),
  ).toHaveLength(3);
});

test.each([
  ["postgres://me:pw@host/db", "postgres://me:${METAMAPS_PASSWORD}@host/db"],
  [
    "postgres://me:p@w/#?x@host:5432/db?sslmode=require",
    "postgres://me:${METAMAPS_PASSWORD}@host:5432/db?sslmode=require",
  ],
  ["postgres://me:123/pw@host/db", "postgres://me:${METAMAPS_PASSWORD}@host/db"],
  [
    "postgres://me@host:5432/db?password=pw&x=a@b",
    "postgres://me@host:5432/db?password=${METAMAPS_PASSWORD}&x=a@b",
  ],
  ["mysql://me:${METAMAPS_OWN}@host/db", "mysql://me:${METAMAPS_OWN}@host/db"],
  ["https://token@host/v1?api_key=k", "https://${METAMAPS_TOKEN}@host/v1?api_key=${METAMAPS_API_KEY}"],
  ["mysql://host/db?password=p#w", "mysql://host/db?password=${METAMAPS_PASSWORD}"],
  [
    "https://host/v1?subscription-key=k&appid=k&sort_key=name#top",
    "https://host/v1?subscription-key=${METAMAPS_SUBSCRIPTION_KEY}&appid=${METAMAPS_APPID}&sort_key=name#top",
  ],
  ["https://host:8080/users/@me", "https://host:8080/users/@me"],
  ["sqlite:a@b.sqlite", "sqlite:a@b.sqlite"],
])("%s is saved as %s", (url, saved) => {
  expect(urlWithoutSecrets(url)).toBe(saved);
});

test("headers and settings lose their secrets too", () => {
  const source = {
    headers: { Authorization: "Bearer abc", "X-Key": "Bearer ${METAMAPS_KEY}", Accept: "x" },
    options: { timeout: 5, auth: { password: "pw" } },
  };
  expect(withoutSecrets({ version: 1, nodes: [], sources: { api: source } }).sources.api).toEqual({
    headers: { Authorization: "${METAMAPS_AUTHORIZATION}", "X-Key": "Bearer ${METAMAPS_KEY}", Accept: "x" },
    options: { timeout: 5, auth: { password: "${METAMAPS_PASSWORD}" } },
  });
});

test("so do headers and lists among the settings", () => {
  const options = {
    headers: { "X-Tenant": "hunter2", Accept: "x" },
    endpoints: ["users?api_key=hunter2", "posts"],
    paging: { key: ["id"] },
  };
  expect(
    withoutSecrets({ version: 1, nodes: [], sources: { api: { options } } }).sources.api.options,
  ).toEqual({
    headers: { "X-Tenant": "${METAMAPS_X_TENANT}", Accept: "x" },
    endpoints: ["users?api_key=${METAMAPS_ENDPOINTS_0_API_KEY}", "posts"],
    paging: { key: ["id"] },
  });
});

test.each<any>([
  ["range", 4000],
  ["range", [1, 5]],
  ["range", new Date(0)],
  ["multivalue", "abc"],
  ["multivalue", 0],
])("the builder's %s filter refuses %j, and does not go idle", (kind, given) => {
  expect(() => parseView(view().node("t")[kind]("t", "f", given).toJSON())).toThrow(
    expect.objectContaining({ code: "invalid-view" }),
  );
});
