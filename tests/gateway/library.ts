import { open } from "@metamaps/core";
import { createGateway } from "@metamaps/gateway";
import { graphql, parse, validate } from "graphql";
import { expect } from "vitest";

/** Authors, books and tags, with nulls, ties, rows that nothing links to, and a junction. */
export function library() {
  const field = (name, type = "integer") => ({ name, type });
  const rows = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));
  const refers = (from, name, to) => ({ from, fromFields: [name], to, toFields: ["id"] });
  const words = ["ash", "Ash", "birch", null, "50%", "cedar"];
  return {
    tables: [
      {
        name: "author",
        key: ["id"],
        fields: [field("id"), field("name", "text"), field("rank"), field("mentor_id")],
        rows: rows(9, (id) => ({
          id,
          name: words[id % 6],
          rank: id % 4 || null,
          mentor_id: id > 3 ? (id % 3) + 1 : null,
        })),
      },
      {
        name: "book",
        key: ["id"],
        fields: [field("id"), field("name", "text"), field("rank"), field("author_id")],
        rows: rows(24, (id) => ({
          id,
          name: words[(id * 5) % 6],
          rank: id % 5 || null,
          author_id: id % 7 || null,
        })),
      },
      {
        name: "tag",
        key: ["id"],
        fields: [field("id"), field("name", "text"), field("rank")],
        rows: rows(6, (id) => ({ id, name: words[id - 1], rank: id % 3 || null })),
      },
      {
        name: "book_tag",
        key: ["book_id", "tag_id"],
        fields: [field("book_id"), field("tag_id")],
        rows: rows(20, (id) => ({ book_id: Math.ceil(id * 0.7), tag_id: (id % 5) + 1 })),
      },
    ],
    relations: [
      refers("author", "mentor_id", "author"),
      refers("book", "author_id", "author"),
      refers("book_tag", "book_id", "book"),
      refers("book_tag", "tag_id", "tag"),
    ],
  };
}

/** For each table, its relationships: the far table, the near and far fields, and whether it is a list. */
export const LINKS = {
  author: {
    author: ["author", "mentor_id", "id", false],
    authors: ["author", "id", "mentor_id", true],
    books: ["book", "id", "author_id", true],
  },
  book: { author: ["author", "author_id", "id", false] },
};

export async function gatewayOver(sources, options = {}) {
  const connection = await open(sources);
  const gateway = await createGateway(connection, options);
  const plain = (value) => JSON.parse(JSON.stringify(value));
  return {
    connection,
    gateway,
    async ask(source, variableValues = {}) {
      const document = parse(source);
      expect(validate(gateway.schema, document)).toEqual([]);
      return plain(await gateway.execute({ document, variableValues }));
    },
    askStock: async (source, variableValues = {}) =>
      plain(await graphql({ schema: gateway.schema, source, variableValues })),
  };
}
