import fc from "fast-check";
import { LINKS } from "./library.ts";

const SIGNS = { _eq: "=", _neq: "<>", _gt: ">", _gte: ">=", _lt: "<", _lte: "<=" };
const number = fc.integer({ min: 0, max: 5 });
const pick = (values) => fc.constantFrom(...values);

/** A `where` as GraphQL, with the SQL that Hasura's rules make of it. `isPlain` keeps to what a view can say. */
export function conditions(table, depth, isPlain = false) {
  const t = `t${depth}`;
  const leaf = (field, operator, value, sql) => ({
    text: `{${field}: {${operator}: ${JSON.stringify(value)}}}`,
    sql,
  });
  const operators = Object.keys(SIGNS).filter((operator) => !isPlain || operator !== "_neq");
  const leaves = [
    fc
      .tuple(pick(["id", "rank"]), pick(operators), number)
      .map(([f, op, n]) => leaf(f, op, n, `${t}.${f} ${SIGNS[op]} ${n}`)),
    fc
      .tuple(pick(["name", "rank"]), fc.boolean())
      .map(([f, is]) => leaf(f, "_is_null", is, `${t}.${f} is ${is ? "" : "not"} null`)),
    fc
      .tuple(pick(isPlain ? ["_in"] : ["_in", "_nin"]), fc.array(number, { maxLength: 3 }))
      .map(([op, ns]) => leaf("rank", op, ns, `${op === "_nin" ? "not" : ""} (${t}.rank in (${ns}))`)),
    fc
      .tuple(
        pick(isPlain ? ["_ilike"] : ["_like", "_nlike", "_ilike", "_nilike"]),
        pick(isPlain ? ["%AS%", "%\\%%"] : ["A%", "%h", "_sh", "%\\%"]),
      )
      .map(([op, pattern]) => {
        const fold = op.includes("ilike") ? "lower" : "";
        return leaf(
          "name",
          op,
          pattern,
          `${fold}(${t}.name) ${op.startsWith("_n") ? "not" : ""} like ${fold}('${pattern}') escape '\\'`,
        );
      }),
    fc.constant({ text: "{}", sql: "true" }),
  ];
  if (depth >= 2) return fc.oneof(...leaves);
  const linked = Object.entries(LINKS[table]).map(([name, [far, near, other]]) =>
    conditions(far, depth + 1, isPlain).map(({ text, sql }) => ({
      text: `{${name}: ${text}}`,
      sql: `exists (select 1 from ${far} t${depth + 1} where t${depth + 1}.${other} = ${t}.${near} and (${sql}))`,
    })),
  );
  const simple = fc.oneof(...leaves, ...linked);
  const joined = (name, word, none, part) =>
    fc.array(part, { maxLength: 2 }).map((parts) => ({
      text: `{${name}: [${parts.map(({ text }) => text)}]}`,
      sql: parts.map(({ sql }) => `(${sql})`).join(` ${word} `) || none,
    }));
  if (isPlain) return fc.oneof(simple, joined("_and", "and", "true", simple));
  const negated = (part) => part.map(({ text, sql }) => ({ text: `{_not: ${text}}`, sql: `not (${sql})` }));
  const logic = (part) =>
    fc.oneof(part, negated(part), joined("_and", "and", "true", part), joined("_or", "or", "false", part));
  return logic(logic(simple));
}

const DIRECTIONS = {
  asc: "asc nulls last",
  desc: "desc nulls first",
  asc_nulls_first: "asc nulls first",
  desc_nulls_last: "desc nulls last",
};

function orders(table) {
  const values = [
    ["{name: ?}", "t0.name"],
    ["{rank: ?}", "t0.rank"],
    table === "book"
      ? ["{author: {rank: ?}}", "(select rank from author where id = t0.author_id)"]
      : ["{books_aggregate: {count: ?}}", "(select count(*) from book where author_id = t0.id)"],
  ];
  const term = fc.tuple(pick(values), pick(Object.entries(DIRECTIONS)));
  return fc.uniqueArray(term, { maxLength: 3, selector: ([[text]]) => text }).map((terms) => ({
    text: `[${terms.map(([[text], [direction]]) => text.replace("?", direction))}]`,
    sql: [...terms.map(([[, value], [, direction]]) => `${value} ${direction}`), "t0.id"].join(", "),
  }));
}

/** A nested selection: its text, and a function that answers it with one plain SQL query for each row. */
export function selections(table, name = table, isList = true, depth = 0) {
  const children = Object.entries(depth < 2 ? LINKS[table] : {}).map(([field, [far, near, other, many]]) =>
    selections(far, field, many, depth + 1).map((child) => ({ ...child, field, near, other })),
  );
  const paging = fc.option(number, { nil: undefined, freq: 2 });
  return fc
    .record({
      where: fc.oneof(conditions(table, 0), fc.constant({ text: "{}", sql: "true" })),
      order: orders(table),
      limit: paging,
      offset: fc.oneof(fc.constant(undefined), paging),
      child: children.length > 0 ? fc.oneof(...children) : fc.constant(undefined),
      isAggregate: fc.nat(3).map((n) => isList && n === 0),
      hasNodes: fc.boolean(),
    })
    .map(({ where, order, limit, offset, child, isAggregate, hasNodes }) => {
      const args = isList
        ? `(where: ${where.text}, order_by: ${order.text}, limit: ${limit ?? null}, offset: ${offset ?? null})`
        : "";
      const fields = `{ id name ${child?.text ?? ""} }`;
      const figures =
        "aggregate { count ranks: count(columns: rank, distinct: true) sum { rank } max { name } }";
      const text = isAggregate
        ? `${name}: ${name}_aggregate${args} { ${figures} ${hasNodes ? `nodes ${fields}` : ""} }`
        : `${name}${args} ${fields}`;
      function answer(db, link = "true") {
        const rest = isList
          ? `and (${where.sql}) order by ${order.sql} limit ${limit ?? -1} offset ${offset ?? 0}`
          : "";
        const query = `select * from ${table} t0 where ${link} ${rest}`;
        const rows = db
          .prepare(query)
          .all()
          .map((row) => ({
            id: row.id,
            name: row.name,
            ...(child && { [child.field]: child.answer(db, `t0.${child.other} = ${row[child.near]}`) }),
          }));
        if (!isAggregate) return isList ? rows : (rows[0] ?? null);
        const all = db
          .prepare(`select count(*) c, count(distinct rank) d, sum(rank) s, max(name) m from (${query})`)
          .get();
        const aggregate = { count: all.c, ranks: all.d, sum: { rank: all.s }, max: { name: all.m } };
        return { aggregate, ...(hasNodes && { nodes: rows }) };
      }
      return { text, answer, [fc.toStringMethod]: () => text };
    });
}
