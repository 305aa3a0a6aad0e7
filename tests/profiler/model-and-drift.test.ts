import { applyModel, open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { describe, expect, test } from "vitest";
import { posts, profileOf, relationsOf, users } from "./sources.ts";

const opened = (...tables) => open(memoryAdapter({ tables }));
const byUser = { from: "posts", fromFields: ["user_id"], to: "users", toFields: ["id"] };
const bare = {
  version: 1,
  nodes: [{ id: "posts" }, { id: "users" }],
  edges: [{ from: "posts", to: "users" }],
};

describe("the model", () => {
  test("confirms, rejects and adds relations, sets keys, and labels and hides tables", async () => {
    const catalog = await profileOf([users, posts]);
    expect(applyModel(catalog, { relations: [byUser] }).relations).toMatchObject([
      { name: "posts.user_id", origin: "manual" },
    ]);
    const relations = [
      { ...byUser, rejected: true },
      { ...byUser, fromFields: ["title"], toFields: ["name"] },
    ];
    const corrected = applyModel(catalog, {
      relations,
      tables: [
        { table: "users", key: ["email"], label: "People" },
        { table: "posts", key: [] },
      ],
    });
    expect(relationsOf(corrected)).toEqual(["posts(title) -> users(name)"]);
    expect(corrected.tables[0]).toMatchObject({
      name: "users",
      label: "People",
      key: ["email"],
      keyOrigin: "manual",
    });
    expect(corrected.tables[1].key).toBeUndefined();
    const hidden = applyModel(catalog, { tables: [{ table: "users", hidden: true }] });
    expect([hidden.tables.length, hidden.relations, hidden.findings.map(({ table }) => table)]).toEqual([
      1,
      [],
      ["posts"],
    ]);
  });

  test("in a view spares it a profile, or overrules one", async () => {
    const source = await opened(users, posts);
    expect(
      (await source.run({ ...bare, model: { relations: [byUser] } }, { profile: false })).edges,
    ).toHaveLength(150);
    await expect(
      source.run({ ...bare, model: { relations: [{ ...byUser, rejected: true }] } }),
    ).rejects.toMatchObject({ code: "no-relation" });
    const model = { tables: [{ table: "posts", hidden: true }] };
    expect(await source.starterView({ model })).toMatchObject({ nodes: [{ id: "users" }], model });
  });

  test("reports all its mistakes, with near matches", async () => {
    const model = { tables: [{ table: "user" }], relations: [{ ...byUser, fromFields: ["userid"] }] };
    const { problems } = await (await opened(users, posts)).profile({ model }).catch((error) => error);
    expect(problems.map(({ hint }) => hint)).toEqual(['Did you mean "users"?', 'Did you mean "user_id"?']);
  });
});

test("a profile that is older than the schema gives no key or relation whose fields are gone", async () => {
  const profile = await profileOf([users, posts]);
  const without = (one, gone) => ({ ...one, fields: one.fields.filter(({ name }) => name !== gone) });
  const unlinked = await opened(users, without(posts, "user_id"));
  await expect(unlinked.run(bare, { profile })).rejects.toMatchObject({ code: "no-relation" });
  const unkeyed = await opened(users, without(posts, "id"));
  expect((await unkeyed.run(bare, { profile })).totals.posts.shown).toBe(150);
});

test("a saved catalog that is narrowed keeps no finding about what it left out", async () => {
  const catalog = await profileOf([users, posts]);
  const source = await open(memoryAdapter({ tables: [users, posts] }), { catalog, exclude: ["users"] });
  expect(source.catalog().findings.map(({ table }) => table)).toEqual(["posts"]);
});

describe("drift", () => {
  const [keyedUsers, keyedPosts] = [users, posts].map((one) => ({ ...one, key: ["id"] }));
  const view = {
    ...bare,
    nodes: [{ id: "posts", label: "title", fields: ["title", "id"] }, { id: "users" }],
    filters: [{ id: "who", kind: "search", node: "users", field: "name", required: true }],
    styles: { users: { color: "#ffffff" }, posts: { label: "{title}" } },
  };
  const saved = async () => (await opened(keyedUsers, keyedPosts)).spellOut(view);
  const changed = (one, name, change) => ({
    ...one,
    fields: one.fields.flatMap((field) =>
      field.name === name ? (change ? { ...field, ...change } : []) : field,
    ),
  });
  const check = async (...tables) => (await opened(...tables)).check(await saved());

  test("a saved view spells its joins out and records its tables, though a required filter is idle", async () => {
    expect(await saved()).toMatchObject({
      edges: [{ on: { user_id: "id" } }],
      filters: [{ required: true }],
      schema: {
        tables: [
          { table: "posts", key: ["id"], fields: { id: "integer", title: "text", user_id: "integer" } },
          { table: "users" },
        ],
      },
    });
    expect(await check(keyedUsers, keyedPosts)).toMatchObject({
      isBroken: false,
      changes: [],
      pruned: { removed: [] },
    });
  });

  test("a renamed field stops a run, and the message names the change, the parts and the new name", async () => {
    const source = await opened(keyedUsers, changed(keyedPosts, "title", { name: "headline" }));
    const error = await source.run(await saved(), { set: { who: "1" } }).catch((thrown) => thrown);
    expect(error.code).toBe("schema-drift");
    expect(error.describe()).toMatch(
      /"title" of "posts" is gone\. That breaks the label of the node "posts".*renamed to "headline"/s,
    );
    const { pruned } = await source.check(await saved());
    expect(pruned.removed).toEqual([
      'the label of the node "posts"',
      'the label of the style "posts"',
      '"title" from the fields of the node "posts"',
    ]);
    expect((await source.run(pruned.view, { set: { who: "no." } })).edges).toHaveLength(150);
  });

  test("a renamed table takes its node, edges, filters and styles with it", async () => {
    const { changes, pruned } = await check({ ...keyedUsers, name: "members" }, keyedPosts);
    expect(changes).toMatchObject([
      { code: "table-dropped", renamedTo: "members", breaks: [{ part: 'the node "users"' }] },
    ]);
    expect(pruned.removed).toEqual([
      'the node "users"',
      'the edge "posts-users"',
      'the filter "who"',
      'the style "users"',
    ]);
    expect(pruned).toMatchObject({
      isSound: true,
      view: { nodes: [{ id: "posts" }], edges: [], filters: [] },
    });
  });

  test("a retyped field or a lost key breaks what uses it", async () => {
    expect((await check(keyedUsers, changed(keyedPosts, "user_id", { type: "text" }))).changes).toMatchObject(
      [{ code: "field-retyped", breaks: [{ part: 'the join of the edge "posts-users"' }] }],
    );
    expect(await check({ ...users, key: ["id", "email"] }, keyedPosts)).toMatchObject({
      isBroken: true,
      changes: [{ code: "key-changed" }],
      pruned: { removed: ['the key of the node "users"'] },
    });
  });

  test("other changes are notes", async () => {
    const grown = { ...keyedPosts, fields: [...posts.fields, { name: "draft", type: "boolean" }] };
    const { isBroken, changes } = await check(changed(keyedUsers, "email"), grown);
    expect([isBroken, changes.map(({ code }) => code)]).toEqual([false, ["field-added", "field-dropped"]]);
  });

  test("a view with no record is still checked by its names, and pruned", async () => {
    const result = await (await opened(changed(keyedUsers, "name"), keyedPosts)).check(view);
    expect(result).toMatchObject({
      isBroken: true,
      problems: [{ code: "unknown-field" }],
      pruned: { removed: ['the filter "who"'] },
    });
  });
});
