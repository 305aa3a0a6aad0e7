import fc from "fast-check";
import { LINKS } from "./library.ts";

const SIGNS = { _eq: "=", _neq: "<>", _gt: ">", _gte: ">=", _lt: "<", _lte: "<=" };
const number = fc.integer({ min: 0, max: 5 });
const pick = (values) => fc.constantFrom(...values);

/** A `where` as GraphQL, with the SQL that Hasura's rules make of it. */
export function conditions(table, depth) {
  const t = `t${depth}`;
  const leaf = (field, operator, value, sql) => ({
    text: `{${field}: {${operator}: ${JSON.stringify(value)}}}`,
    sql,
  });
  const operators = Object.keys(SIGNS);
  const leaves = [
    fc
      .tuple(pick(["id", "rank"]), pick(operators), number)
      .map(([f, op, n]) => leaf(f, op, n, `${t}.${f} ${SIGNS[op]} ${n}`)),
    fc
      .tuple(pick(["name", "rank"]), fc.boolean())
      .map(([f, is]) => leaf(f, "_is_null", is, `${t}.${f} is ${is ? "" : "not"} null`)),
    fc
      .tuple(pick(["_in", "_nin"]), fc.array(number, { maxLength: 3 }))
      .map(([op, ns]) => leaf("rank", op, ns, `${op === "_nin" ? "not" : ""} (${t}.rank in (${ns}))`)),
    fc
      .tuple(pick(["_like", "_nlike", "_ilike", "_nilike"]), pick(["A%", "%h", "_sh", "%\\%"]))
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
    conditions(far, depth + 1).map(({ text, sql }) => ({
      text: `{${name}: ${text}}`,
      sql: `exists (select 1 from ${far} t${depth + 1} where t${depth + 1}.${other} = ${t}.${near} and (${sql}))`,
    })),
  );
  const measured = Object.entries(LINKS[table])
    .filter(([, [, , , isList]]) => isList)
    .map(([name, [far, near, other]]) =>
      fc
        .tuple(pick(["count", "sum", "max", "avg"]), pick(operators), number, conditions(far, depth + 1))
        .map(([op, sign, n, filter]) => ({
          text: `{${name}_aggregate: {${op}: {arguments: rank, filter: ${filter.text}, predicate: {${sign}: ${n}}}}}`,
          sql: `coalesce((select ${op}(rank) from ${far} t${depth + 1} where t${depth + 1}.${other} = ${t}.${near} and (${filter.sql})) ${SIGNS[sign]} ${n}, false)`,
        })),
    );
  const simple = fc.oneof(...leaves, ...linked, ...measured);
  const joined = (name, word, none, part) =>
    fc.array(part, { maxLength: 2 }).map((parts) => ({
      text: `{${name}: [${parts.map(({ text }) => text)}]}`,
      sql: parts.map(({ sql }) => `(${sql})`).join(` ${word} `) || none,
    }));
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
    table === "book"
      ? [
          "{author: {author: {name: ?}}}",
          "(select m.name from author a join author m on m.id = a.mentor_id where a.id = t0.author_id)",
        ]
      : ["{books_aggregate: {sum: {rank: ?}}}", "(select sum(rank) from book where author_id = t0.id)"],
  ];
  const term = fc.tuple(pick(values), pick(Object.entries(DIRECTIONS)));
  return fc.uniqueArray(term, { maxLength: 3, selector: ([[text]]) => text }).map((terms) => ({
    text: `[${terms.map(([[text], [direction]]) => text.replace("?", direction))}]`,
    leading: /^t0\.(\w+)$/.exec(terms[0]?.[0][1] ?? "")?.[1],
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
      isDistinct: fc.boolean(),
    })
    .map(({ where, order, limit, offset, child, isAggregate, hasNodes, isDistinct }) => {
      const distinctOn = isDistinct ? order.leading : undefined;
      const args = isList
        ? `(where: ${where.text}, order_by: ${order.text}, distinct_on: ${distinctOn ?? null}, limit: ${limit ?? null}, offset: ${offset ?? null})`
        : "";
      const fields = `{ __typename id name ${child?.text ?? ""} }`;
      const figures =
        "aggregate { count ranks: count(columns: rank, distinct: true) sum { rank } max { name } }";
      const text = isAggregate
        ? `${name}: ${name}_aggregate${args} { ${figures} ${hasNodes ? `nodes ${fields}` : ""} }`
        : `${name}${args} ${fields}`;
      function answer(db, link = "true") {
        const matching = `from ${table} t0 where ${link} and (${where.sql})`;
        const place = `row_number() over (partition by t0.${distinctOn ?? "id"} order by ${order.sql})`;
        const query = isList
          ? `select * from (select *, ${place} as place ${matching}) t0 where place = 1 order by ${order.sql} limit ${limit ?? -1} offset ${offset ?? 0}`
          : `select * from ${table} t0 where ${link}`;
        const rows = db
          .prepare(query)
          .all()
          .map((row) => ({
            __typename: table,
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
