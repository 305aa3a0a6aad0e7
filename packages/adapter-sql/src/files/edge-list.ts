import type { Field, Schema, Table } from "@metamaps/core";
import { type Database, quoteName } from "../duckdb/database.ts";
import { describe } from "../duckdb/introspect.ts";
import { distinctNames } from "./sheet.ts";

const ENDS = [
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["source", "destination"],
  ["node1", "node2"],
  ["parent", "child"],
];

/** A lone list of edges implies its nodes, so they get a table, to which both ends refer. */
export async function withNodes(database: Database, tables: Table[]): Promise<Schema> {
  const [edges, ...others] = tables;
  const ends = edges && others.length === 0 ? endsOf(edges) : undefined;
  if (!edges || !ends) return { tables };
  const type = ends[0].type === ends[1].type ? "" : "::varchar";
  const [near, far] = ends.map(
    ({ name }) => `select ${quoteName(name)}${type} as id from ${quoteName(edges.name)}`,
  );
  // `from` and `to` may also be the ends of a range, and `source` where a visitor came from.
  const isPlain = edges.fields.length <= 3 && /^source/i.test(ends[0].name);
  if (!isPlain && (await database.all(`${near} intersect ${far} limit 1`)).length === 0) return { tables };

  const name = distinctNames([edges.name, "nodes"])[1] as string;
  const [[rows] = []] = await database.all(
    `create table ${quoteName(name)} as from (${near} union ${far}) where id is not null order by id`,
  );
  const fields = await describe((text) => database.all(text), quoteName(name), false);
  return {
    tables: [edges, { name, kind: "table", rows: Number(rows), key: ["id"], fields }],
    relations: ends.map((end) => ({ from: edges.name, fromFields: [end.name], to: name, toFields: ["id"] })),
  };
}

function endsOf({ fields }: Table): [Field, Field] | undefined {
  const called = (word: string | undefined): Field | undefined =>
    fields.find(
      ({ name, type }) =>
        ["integer", "text"].includes(type) &&
        name
          .toLowerCase()
          .replace(/[\W_]/g, "")
          .replace(/(?<=..)(node)?(id)?$/, "") === word,
    );
  for (const [from, to] of ENDS) {
    const [near, far] = [called(from), called(to)];
    if (near && far) return [near, far];
  }
  return undefined;
}
