// Hasura's own server cannot be installed from a package registry. This one follows its documentation: it turns
// `where` into SQL, so nulls, collations and casts are PostgreSQL's own.
import { parseExactJson } from "@metamaps/core/values";
import pg from "pg";
import { serveGraphql } from "./listen.js";

const SCALARS = {
  integer: "bigint",
  decimal: "numeric",
  float: "float8",
  text: "String",
  boolean: "Boolean",
  json: "jsonb",
  binary: "bytea",
};
const SIGNS = { _eq: "=", _gt: ">", _gte: ">=", _lt: "<", _lte: "<=", _like: "like", _ilike: "ilike" };
const scalarOf = ({ type }) => SCALARS[type] ?? type;

/** The relationships of a fixture, named so that no foreign key can be guessed from them. */
function relationshipsOf({ relations = [] }) {
  return relations.flatMap(({ from, fromFields, to, toFields }, i) => [
    { owner: from, name: `parent${i}`, table: to, near: fromFields, far: toFields },
    { owner: to, name: `children${i}`, table: from, near: toFields, far: fromFields, isList: true },
  ]);
}

export function hasuraMetadata(fixture) {
  const tables = fixture.tables.map(({ name }) => {
    const own = relationshipsOf(fixture).filter(({ owner }) => owner === name);
    const described = (isList) =>
      own
        .filter((link) => Boolean(link.isList) === isList)
        .map((link) => ({
          name: link.name,
          using: {
            foreign_key_constraint_on: isList
              ? { table: { name: link.table }, columns: link.far }
              : link.near,
          },
        }));
    return {
      table: { schema: "public", name },
      object_relationships: described(false),
      array_relationships: described(true),
    };
  });
  return { version: 3, sources: [{ name: "default", tables }] };
}

/** `camel` is the graphql-default naming convention, with custom root names. `rowLimit` is a role's limit. */
export async function serveHasura(
  databaseUrl,
  fixture,
  { camel = false, rowLimit = Infinity, aggregates = true } = {},
) {
  const spell = (name) => (camel ? name.replace(/(?<=.)_(\w)/g, (_, letter) => letter.toUpperCase()) : name);
  const directions = ["asc_nulls_last", "desc_nulls_last"].map((name) => (camel ? name.toUpperCase() : name));
  const links = relationshipsOf(fixture);
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    max: 2,
    idleTimeoutMillis: 500,
    allowExitOnIdle: true,
  });
  pool.on("error", () => {});

  function condition(table, where, alias, params) {
    const parts = Object.entries(where ?? {}).map(([name, test]) => {
      const inner = (part) => condition(table, part, alias, params);
      if (name === "_and") return test.map(inner).join(" and ") || "true";
      if (name === "_or") return test.map(inner).join(" or ") || "false";
      if (name === "_not") return `not ${inner(test)}`;
      const link = links.find(({ owner, name: own }) => owner === table && own === name);
      if (link) {
        const on = link.near
          .map((near, i) => `${alias}."${near}" = ${alias}x."${link.far[i]}"`)
          .join(" and ");
        return `exists (select from "${link.table}" ${alias}x where ${on} and ${condition(link.table, test, `${alias}x`, params)})`;
      }
      const tests = Object.entries(test).map(([operator, value]) => {
        if (operator === spell("_is_null")) return `${alias}."${name}" is ${value ? "" : "not "}null`;
        if (value === null) throw new Error(`unexpected null value for ${operator}`);
        return `${alias}."${name}" ${operator === "_in" ? `= any($${params.push(value)})` : `${SIGNS[operator]} $${params.push(value)}`}`;
      });
      return tests.join(" and ");
    });
    return `(${parts.map((part) => `(${part})`).join(" and ") || "true"})`;
  }

  async function select(
    table,
    what,
    { where, limit = Infinity, offset = 0, [spell("order_by")]: order = [] },
  ) {
    const params = [];
    const sorts = order
      .flatMap(Object.entries)
      .map(([name, direction]) => `t."${name}" ${direction.replaceAll("_", " ")}`);
    const most = Math.min(limit, rowLimit);
    const tail = `${sorts.length ? `order by ${sorts}` : ""} limit ${most === Infinity ? "all" : most} offset ${offset}`;
    const { rows } = await pool.query(
      `select to_json(${what})::text as v from "${table}" t where ${condition(table, where, "t", params)} ${tail}`,
      params,
    );
    return rows.map(({ v }) => (v === null ? null : parseExactJson(v)));
  }
  const equal = (names, values) => Object.fromEntries(names.map((name, i) => [name, { _eq: values[i] }]));

  const listArguments = (name) =>
    `(where: ${name}_bool_exp, ${spell("order_by")}: [${name}_order_by!], limit: Int, offset: Int)`;
  const scalars = [...new Set(fixture.tables.flatMap(({ fields }) => fields.map(scalarOf)))];
  const sdl = [
    `schema { query: query_root } enum order_by { ${directions} }`,
    ...scalars.map((scalar) => {
      const operators = Object.keys(SIGNS).filter(
        (operator) => scalar === "String" || !operator.includes("like"),
      );
      const declared = /^[A-Z]/.test(scalar) ? "" : `scalar ${scalar}`;
      return `${declared} input ${scalar}_comparison_exp { ${operators.map((operator) => `${operator}: ${scalar}`)} _in: [${scalar}!] ${spell("_is_null")}: Boolean }`;
    }),
  ];
  const resolvers = { query_root: {} };
  const roots = [];

  for (const { name, fields, key } of fixture.tables) {
    const own = links.filter(({ owner }) => owner === name);
    const typed = (field) => `${field.name}: ${scalarOf(field)}${key?.includes(field.name) ? "!" : ""}`;
    sdl.push(
      `type ${name} { ${fields.map(typed)} ${own.map((link) => (link.isList ? `${link.name}${listArguments(link.table)}: [${link.table}!]!` : `${link.name}: ${link.table}`))} }`,
      `input ${name}_bool_exp { _and: [${name}_bool_exp!] _or: [${name}_bool_exp!] _not: ${name}_bool_exp
        ${fields.map((field) => `${field.name}: ${scalarOf(field)}_comparison_exp`)} ${own.map((link) => `${link.name}: ${link.table}_bool_exp`)} }`,
      `input ${name}_order_by { ${fields.map((field) => `${field.name}: order_by`)} }`,
    );
    resolvers[name] = Object.fromEntries(
      own.map((link) => [
        link.name,
        async (row, args) => {
          const values = link.near.map((near) => row[near]);
          const rows = values.includes(null)
            ? []
            : await select(link.table, "t", {
                ...args,
                where: { _and: [equal(link.far, values), args.where ?? {}] },
              });
          return link.isList ? rows : rows[0];
        },
      ]),
    );
    const [list, one, tally] = camel
      ? [`every_${name}`, `one_${name}`, `tally_${name}`]
      : [name, `${name}_by_pk`, `${name}_aggregate`];
    roots.push(`${list}${listArguments(name)}: [${name}!]!`);
    resolvers.query_root[list] = (_root, args) => select(name, "t", args);
    if (key) {
      roots.push(`${one}(${key.map((part) => typed(fields.find((field) => field.name === part)))}): ${name}`);
      resolvers.query_root[one] = async (_root, args) =>
        (await select(name, "t", { where: equal(Object.keys(args), Object.values(args)) }))[0];
    }
    if (!aggregates) continue;
    const ordered = fields.filter(({ type }) => !["boolean", "json", "binary"].includes(type));
    sdl.push(
      `enum ${name}_select_column { ${fields.map((field) => field.name)} }
      type ${name}_aggregate { aggregate: ${name}_aggregate_fields, nodes: [${name}!]! }
      type ${name}_max_fields { ${ordered.map((field) => `${field.name}: ${scalarOf(field)}`)} }
      type ${name}_aggregate_fields { count(columns: [${name}_select_column!], distinct: Boolean): Int!, min: ${name}_max_fields, max: ${name}_max_fields }`,
    );
    roots.push(`${tally}${listArguments(name)}: ${name}_aggregate!`);
    resolvers.query_root[tally] = (_root, { where }) => {
      const figure = async (sql) => (await select(name, sql, { where }))[0];
      const extreme = (op) =>
        Object.fromEntries(ordered.map((field) => [field.name, () => figure(`${op}(t."${field.name}")`)]));
      const count = ({ columns, distinct }) =>
        figure(`count(${distinct ? "distinct " : ""}${columns ? `t."${columns[0]}"` : "*"})`);
      return { aggregate: { count, min: extreme("min"), max: extreme("max") } };
    };
  }
  return serveGraphql([...sdl, `type query_root { ${roots} }`].join("\n"), resolvers);
}
