import type { Joined, Table } from "@metamaps/core";
import { sql } from "kysely";
import type { Column, Sql, Syntax } from "../dialect.ts";
import { columnOf, tableRef } from "./column.ts";
import { aliasAt, allOf, undeclared, whereSql } from "./where.ts";

interface JoinClause {
  readonly alias: string;
  readonly source: Sql;
  readonly on: Sql;
  /** The columns that it adds to the grouping. */
  readonly by: readonly Column[];
}

/** An aggregate's joins. A junction is joined as its distinct pairs, so that a repeated pair counts once. */
export function joinClauses(syntax: Syntax, first: Table, joins: readonly Joined[]): JoinClause[] {
  const pairsOf = (i: number, aliases: readonly [string, string]): [Sql, Sql][] => {
    const { link, table } = joins[i] as Joined;
    const before = joins[i - 1]?.table ?? first;
    const pair = (name: string, j: number): [Sql, Sql][] | undefined =>
      syntax.join(columnOf(before, aliases[0], name), columnOf(table, aliases[1], link.far[j] ?? ""));
    // Only the last pair of each field decides; an earlier one is there for an index.
    return link.near.map((name, j) => pair(name, j)?.at(-1) ?? undeclared("join"));
  };
  const equal = ([near, far]: readonly [Sql, Sql]): Sql => sql`${near} = ${far}`;

  return joins.map(({ table, where, by, isBridge }, i) => {
    const [before, alias] = [aliasAt(i), aliasAt(i + 1)];
    const test = whereSql(syntax, table, where, i + 1);
    const pairs = pairsOf(i, [before, alias]).map(([near, far], j): [Sql, Sql] => [
      joins[i - 1]?.isBridge ? sql.id(before, `out${j}`) : near,
      far,
    ]);
    if (!isBridge) {
      return {
        alias,
        source: tableRef(table),
        on: allOf([...pairs.map(equal), test]),
        by: by.map(({ field }) => columnOf(table, alias, field)),
      };
    }
    const ends = [
      ...pairs.map(([, far], j) => sql`${far} as ${sql.id(`in${j}`)}`),
      ...pairsOf(i + 1, [alias, aliasAt(i + 2)]).map(([near], j) => sql`${near} as ${sql.id(`out${j}`)}`),
    ];
    const source = sql`(select distinct ${sql.join(ends)} from ${tableRef(table)} as ${sql.id(alias)} where ${test})`;
    return {
      alias,
      source,
      on: allOf(pairs.map(([near], j) => equal([near, sql.id(alias, `in${j}`)]))),
      by: [],
    };
  });
}
