import type { Level, LevelCut, Open, Predicate } from "@metamaps/core";
import { sql } from "kysely";
import { writerFor } from "../compile/select.ts";
import { numbered, orderBy, over, ownColumn, sortTerms } from "../compile/terms.ts";
import { fromWhere, whereSql } from "../compile/where.ts";
import type { Sql, Syntax, Writer } from "../dialect.ts";
import { gap } from "./template.ts";

const ALL = Number.MAX_SAFE_INTEGER;

/** A level's query. Its columns keep the types of those that they come from, so later levels can join them. */
export function levelSql(syntax: Syntax, { derivation, fields }: Level): Sql {
  const open: Writer["open"] = ({ index }, table, depth) =>
    gap((filled) => {
      const test = filled[index] as Predicate;
      return sql`(${whereSql(writerFor({ ...syntax, open }, test), table, test, depth)})`;
    });
  const writer = writerFor({ ...syntax, open }, { ...derivation, fields });
  const { table, per = [], orderBy: order = [], most } = derivation;
  const values = fields.map(({ name }) => ownColumn(table, name).ref);
  const columns = values.length > 0 ? numbered(values) : sql`1`;
  const from = fromWhere(writer, derivation, 0);
  const skipped = derivation.offset ? counted(derivation, (offset) => offset) : undefined;

  if (per.length === 0) {
    const terms = order.flatMap((term) => sortTerms(syntax, table, term));
    const limit = counted(derivation, (_, limit) => Math.min(limit, most ?? ALL));
    const isCut = skipped || derivation.limit !== undefined || most !== undefined;
    const cut = [...(isCut ? [sql` limit ${limit}`] : []), ...(skipped ? [sql` offset ${skipped}`] : [])];
    return sql`select ${columns} ${from}${orderBy(terms)}${sql.join(cut, sql``)}`;
  }
  // A window reads the table once, where a sub-query for each parent would need an index to be bearable.
  const place = sql.id("place");
  const ranked = sql`(select ${columns}, row_number() ${over(syntax, table, per, order)} as ${place} ${from})`;
  const last = counted(derivation, (offset, limit) => Math.min(offset + limit, ALL));
  const kept = skipped ? sql`${place} > ${skipped} and ${place} <= ${last}` : sql`${place} <= ${last}`;
  const limit = most === undefined ? sql`` : sql` limit ${sql.lit(most)}`;
  const names = sql.join(values.map((_, i) => sql.id(`c${i}`)));
  return sql`select ${names} from ${ranked} as ${sql.id("ranked")} where ${kept}${limit}`;
}

/** A number that is known now is written out, so that a plan which is kept can rely on it. */
function counted(
  { offset = 0, limit = ALL }: LevelCut,
  count: (offset: number, limit: number) => number,
): Sql {
  if (typeof offset === "number" && typeof limit === "number") return sql.lit(count(offset, limit));
  return gap((filled) => {
    const known = (given: number | Open): number =>
      typeof given === "number" ? given : (filled[given.index] as number);
    return count(known(offset), known(limit));
  });
}
