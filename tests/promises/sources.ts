// The sources that the stored files were made from. Those files are compared with these rows, so no row may change.
import { serveCollections, serveGraphql } from "../http/servers/listen.js";
import { sqliteEngine } from "../support/databases.ts";

const SHOP = `
  create table customer (id integer primary key, name text not null unique, city text, balance decimal,
    joined date, settings json, site text, photo blob);
  insert into customer values
    (1, 'Northern Mill', 'Oslo', 12.5, '2021-03-01', '{"news":true}', 'https://example.org/1', x'00ff'),
    (2, 'Café "Sol" <&>', 'São Paulo', -3, '2022-12-31', null, null, null),
    (9007199254740993, '山の店 🐉', null, null, null, '[1,2]', null, null);
  create table purchase (id integer primary key, customer_id integer references customer, placed datetime,
    paid boolean, total real);
  insert into purchase values
    (1, 1, '2023-01-05 09:30:00.25', 1, 120.5), (2, 1, '2024-06-30 23:59:59', 1, 40), (3, 2, '2024-02-29 00:00:00', 1, 7.25),
    (4, 2, null, 1, 300), (5, 1, '2023-08-01 12:00:00', 0, 15), (6, null, '2022-01-01 08:00:00', 1, 2);
  create table product (code text primary key, name text, tag_ids json);
  insert into product values ('007', 'Lamp', '[1,2]'), ('A,1', 'Chair', '[2]'), ('b:2', 'Stool', '[]');
  create table line (purchase_id integer references purchase, product_code text references product, quantity integer,
    primary key (purchase_id, product_code));
  insert into line values (1, '007', 2), (1, 'A,1', 1), (2, 'b:2', 4), (3, '007', 1), (4, 'A,1', 3), (5, '007', 20);
  create table tag (id integer, name text);
  insert into tag values (1, 'light'), (2, 'wood'), (3, 'unused');
  create table remark (id integer primary key, owner_type text, owner_id integer, body text);
  insert into remark values (1, 'customer', 1, 'Pays early'), (2, 'purchase', 1, 'Gift'), (3, 'customer', 2, 'New');
  create table visit (customer_id integer, longitude real, latitude real);
  insert into visit values (1, 10.75, 59.91), (1, 10.75, 59.91), (2, -46.63, -23.55);
  create table draft (id integer primary key);`;

const TOPICS = [
  { id: "t1", name: "Maps" },
  { id: "t2", name: "Keys" },
];
const NOTES = [
  { id: "n1", title: "First", topics: TOPICS },
  { id: "n2", title: "Second", topics: TOPICS.slice(1) },
];

/** Starts them all, and resolves to the variables that the stored views name. */
export async function startSources(folder) {
  const shop = await sqliteEngine(folder).create(SHOP);
  const notes = await serveGraphql(
    `type Topic { id: ID!, name: String }
    type Note { id: ID!, title: String, topics: [Topic!]! }
    type Query { notes(limit: Int, offset: Int): [Note!]!, note(id: ID!): Note }`,
    {
      Query: {
        notes: (_root, { limit = NOTES.length, offset = 0 }) => NOTES.slice(offset, offset + limit),
        note: (_root, { id }) => NOTES.find((note) => note.id === id),
      },
    },
  );
  const blog = await serveCollections({
    users: [1, 2].map((id) => ({ id, name: `User ${id}` })),
    posts: [1, 2, 3].map((id) => ({ id, userId: (id % 2) + 1, title: `Post ${id}` })),
  });
  return {
    METAMAPS_SHOP: shop.url,
    METAMAPS_NOTES: `graphql+${notes.url}`,
    METAMAPS_NOTES_TOKEN: "Bearer anything",
    METAMAPS_BLOG: `rest+${blog.url}`,
  };
}
