// Counts the requests that a view costs as its source grows. Counts do not depend on the machine.
import { graphqlAdapter, open, restAdapter, view } from "metamaps";
import { serveCollections, serveGraphql, stopAll } from "../../tests/http/servers/listen.js";
import { report } from "../report.js";

const SIZES = [1000, 10_000];
const PAGE = 1000;

const library = view().node("Author").node("Book").edge("Book", "Author");
const VIEWS = { "every row": library, "one author's books": library.value("Author", "name", "Author 7") };

function rowsOf(size) {
  const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
  const Author = upTo(size / 10).map((id) => ({ id, name: `Author ${id}` }));
  return { Author, Book: upTo(size).map((id) => ({ id, authorId: 1 + (id % Author.length) })) };
}

function servePlain({ Author, Book }, showsKey) {
  const page = (rows, { limit, offset, ...equal }) =>
    rows
      .filter((row) => Object.entries(equal).every(([name, value]) => row[name] === value))
      .slice(offset, offset + limit);
  const key = showsKey ? "authorId: Int" : "";
  return serveGraphql(
    `type Author { id: Int!, name: String } type Book { id: Int!, ${key} author: Author }
     type Query { authors(limit: Int, offset: Int, name: String): [Author], books(limit: Int, offset: Int, ${key}): [Book] }`,
    {
      Query: { authors: (_, args) => page(Author, args), books: (_, args) => page(Book, args) },
      Book: { author: ({ authorId }) => Author[authorId - 1] },
    },
  );
}

const SOURCES = {
  "GraphQL, with a foreign key": [
    (rows) => servePlain(rows, true),
    (url) => graphqlAdapter({ url, pageSize: PAGE }),
  ],
  "GraphQL, with a hidden foreign key": [
    (rows) => servePlain(rows, false),
    (url) => graphqlAdapter({ url, pageSize: PAGE }),
  ],
  "REST, json-server": [
    serveCollections,
    (url) =>
      restAdapter({
        url,
        pageSize: PAGE,
        paging: { style: "page", parameter: "_page", sizeParameter: "_limit", first: 1 },
      }),
  ],
};

const table = [];
for (const [name, [serve, adapt]] of Object.entries(SOURCES)) {
  for (const size of SIZES) {
    const { url, requests } = await serve(rowsOf(size));
    const source = await open(adapt(url));
    const line = { source: name, books: size, "to open": requests.splice(0).length };
    for (const [title, shown] of Object.entries(VIEWS)) {
      const { nodes } = await source.run(shown, { maxNodes: 2 * size });
      line[title] = `${requests.splice(0).length}, for ${nodes.length.toLocaleString("en")} nodes`;
    }
    table.push(line);
    await source.close();
  }
}
await stopAll();
report("requests", table);
