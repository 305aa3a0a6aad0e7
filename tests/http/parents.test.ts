import { graphqlAdapter, open, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { serveGraphql, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const idsOf = ({ nodes }) => nodes.map(({ id }) => id).sort();

describe.each([
  ["has no root field", ""],
  ["needs an argument", "tag(name: String!): Tag"],
])("a type that %s, under two parents,", (_kind, root) => {
  const tags = (...names) => names.map((name) => ({ id: name, name }));
  const connect = async () => {
    const { url } = await serveGraphql(
      `type Query { posts: [Post!]!, videos: [Video!]!, ${root} } type Tag { id: ID!, name: String! }
      type Post { id: ID!, tags: [Tag!]! } type Video { id: ID!, tags: [Tag!]! }`,
      {
        Query: {
          posts: () => [
            { id: 1, tags: tags("post", "both") },
            { id: 2, tags: [] },
          ],
          videos: () => [
            { id: 1, tags: tags("both") },
            { id: 2, tags: tags("video") },
          ],
        },
      },
    );
    return open(graphqlAdapter({ url }));
  };
  const tagged = view().node("Tag").node("Post").node("Video").edge("Post", "Tag").edge("Video", "Tag");

  test("shows the rows that either leads to", async () => {
    const source = await connect();
    const graph = await source.run(tagged);
    expect(idsOf(graph).join(" ")).toBe("Post:1 Post:2 Tag:both Tag:post Tag:video Video:1 Video:2");
    expect(graph.edges).toHaveLength(4);
    expect((await source.explain(tagged)).steps).toContainEqual(
      expect.objectContaining({ table: "Tag", method: "follow" }),
    );
    expect((await source.run(tagged, { maxNodes: 4 })).totals.Tag.total).toBe(3);
    expect(idsOf(await source.run(tagged.type("Tag")))).toEqual(["Tag:both", "Tag:post", "Tag:video"]);
  });

  test("is narrowed only by a branch that holds a filter", async () => {
    const source = await connect();
    const shown = async (filtered) => idsOf(await source.run(filtered)).join(" ");
    expect(await shown(tagged.value("Post", "id", "1"))).toBe("Post:1 Tag:both Tag:post Video:1");
    expect(await shown(tagged.value("Tag", "id", "video"))).toBe("Tag:video Video:2");
    expect(await shown(tagged.value("Post", "id", "1").value("Video", "id", "1"))).toBe(
      "Post:1 Tag:both Video:1",
    );
  });
});

test("a required argument may come from either of two edges", async () => {
  const { url } = await serveGraphql(
    `type Query { posts: [Post!]!, videos: [Video!]!, user(login: String!): User } type User { login: String! }
    type Post { id: ID!, by: String } type Video { id: ID!, by: String }`,
    {
      Query: {
        posts: () => [
          { id: 1, by: "ada" },
          { id: 2, by: "bo" },
        ],
        videos: () => [
          { id: 1, by: "bo" },
          { id: 2, by: "cy" },
        ],
        user: (_, { login }) => ({ login }),
      },
    },
  );
  const on = { on: { by: "login" } };
  const authors = view()
    .node("Post")
    .node("Video")
    .node("User")
    .edge("Post", "User", on)
    .edge("Video", "User", on);
  const source = await open(graphqlAdapter({ url }));
  expect(idsOf(await source.run(authors)).slice(2, -2)).toEqual(["User:ada", "User:bo", "User:cy"]);
  expect(idsOf(await source.run(authors.type("User")))).toEqual(["User:ada", "User:bo", "User:cy"]);
});

test("a root field for one row does not stand for all the rows that others lead to", async () => {
  const [ada, bo, cy] = ["ada", "bo", "cy"].map((id) => ({ id, drafts: id === "cy" ? [{ id: 9 }] : [] }));
  const { url } = await serveGraphql(
    `type Query { me: User, posts: [Post!]!, settings: Settings } type Settings { theme: String }
    type User { id: ID!, posts: [Post!]!, drafts: [Draft!]! } type Post { id: ID!, author: User } type Draft { id: ID! }`,
    { Query: { me: () => cy, posts: () => [ada, bo].map((author, id) => ({ id, author })) } },
  );
  const source = await open(graphqlAdapter({ url }));
  expect(
    source
      .catalog()
      .tables.map(({ name }) => name)
      .sort()
      .join(" "),
  ).toBe("Draft Post Settings User me");
  const shown = async (chosen) => idsOf(await source.run(chosen)).join(" ");
  expect(await shown(view().node("Post").node("User").edge("Post", "User"))).toBe(
    "Post:0 Post:1 User:ada User:bo",
  );
  expect(await shown(view().node("me").node("Draft").edge("me", "Draft"))).toBe("Draft:9 me:cy");
});
