import type { Dialect } from "./dialect.ts";

const ranges = (spell: (op: string) => string) => ({
  lt: spell("lt"),
  lte: spell("lte"),
  gt: spell("gt"),
  gte: spell("gte"),
});
const byField = (argument: string, asc: string, desc: string, nullsLast = false) => ({
  asc: { [argument]: [{ $field: asc }] },
  desc: { [argument]: [{ $field: desc }] },
  nullsLast,
});
const inside = (name: string) => ({ $field: { [name]: "$where" } });
const DIRECT = { $field: "$where" };

const hasura: Dialect = {
  name: "Hasura",
  argument: "where",
  marks: ["_not", "_eq"],
  operators: {
    ...ranges((op) => `_${op}`),
    eq: "_eq",
    in: "_in",
    null: [{ _is_null: true }, { _isNull: true }],
    notNull: [{ _is_null: false }, { _isNull: false }],
    like: "_like",
    ilike: "_ilike",
  },
  and: "_and",
  or: "_or",
  not: "_not",
  related: { one: DIRECT, some: DIRECT, notOne: { _not: DIRECT }, none: { _not: DIRECT } },
  sort: ["order_by", "orderBy"].flatMap((argument) => [
    byField(argument, "asc_nulls_last", "desc_nulls_last", true),
    byField(argument, "ASC_NULLS_LAST", "DESC_NULLS_LAST", true),
  ]),
  quirks: ["exact-text", "seeks"],
};

/** With the connection-filter plug-in. Its order belongs to its cursors, and so to the Relay convention. */
const postgraphile: Dialect = {
  name: "PostGraphile",
  argument: "filter",
  marks: ["equalTo", "isNull"],
  operators: {
    eq: "equalTo",
    neq: "notEqualTo",
    in: "in",
    notIn: "notIn",
    lt: "lessThan",
    lte: "lessThanOrEqualTo",
    gt: "greaterThan",
    gte: "greaterThanOrEqualTo",
    null: { isNull: true },
    notNull: { isNull: false },
    ilike: "likeInsensitive",
  },
  and: "and",
  or: "or",
  related: { one: DIRECT, notOne: { not: DIRECT }, some: inside("some"), none: inside("none") },
  quirks: ["no-empty-tests"],
};

const pgGraphql: Dialect = {
  name: "pg_graphql",
  argument: "filter",
  marks: ["eq", "neq", "is"],
  operators: {
    ...ranges(String),
    eq: "eq",
    neq: "neq",
    in: "in",
    null: { is: "NULL" },
    notNull: { is: "NOT_NULL" },
    ilike: "ilike",
  },
  and: "and",
  or: "or",
  not: "not",
  sort: byField("orderBy", "AscNullsLast", "DescNullsLast", true),
};

/** Keystone, and the generators that pass Prisma's own filters on. */
const prisma: Dialect = {
  name: "Prisma",
  argument: "where",
  marks: ["AND", "equals"],
  operators: {
    ...ranges(String),
    eq: "equals",
    neq: { not: { equals: "$value" } },
    in: "in",
    notIn: "notIn",
    null: { equals: null },
    notNull: { not: { equals: null } },
    contains: { contains: "$value", mode: "insensitive" },
  },
  and: "AND",
  or: "OR",
  related: { one: [inside("is"), DIRECT], some: inside("some"), none: inside("none") },
  absent: { $field: null },
  present: { $field: { notIn: [] } },
  quirks: ["no-empty-tests"],
  sort: [
    { asc: { orderBy: [{ $field: { sort: "asc" } }] }, desc: { orderBy: [{ $field: { sort: "desc" } }] } },
    byField("orderBy", "asc", "desc"),
  ],
  total: [
    { field: "$fieldCount", path: [] },
    { field: "aggregate$type", path: ["_count", "_all"] },
  ],
  nullable: "NullableFilter$",
  helpers: "^Keystone[A-Z]|^Aggregate[A-Z]|GroupBy$",
};

const directus: Dialect = {
  name: "Directus",
  argument: "filter",
  marks: ["_eq", "_nnull"],
  operators: {
    ...ranges((op) => `_${op}`),
    eq: "_eq",
    neq: "_neq",
    in: "_in",
    notIn: "_nin",
    null: { _null: true },
    notNull: { _nnull: true },
    contains: "_icontains",
  },
  and: "_and",
  or: "_or",
  related: { one: DIRECT, some: inside("_some"), none: inside("_none") },
  sort: { asc: { sort: ["$field"] }, desc: { sort: ["-$field"] } },
  total: { field: "$field_aggregated", path: ["countDistinct", "$key"] },
  quirks: ["outer-joins", "flat-relations", "one-test-along-lists", "local-dates"],
  helpers: "_aggregated$|^(count|date|datetime|time)_functions$|^version_",
  system: "^directus_",
  integers: "^(number|big_int)_filter_operators$",
  reserved: "^$|^\\$|^(true|false|null|NULL)$|^[[{]",
};

/** Versions 4 and 5. */
const strapi: Dialect = {
  name: "Strapi",
  argument: "filters",
  marks: ["eq", "notNull"],
  operators: {
    ...ranges(String),
    eq: "eq",
    neq: "ne",
    in: "in",
    notIn: "notIn",
    null: { null: true },
    notNull: { notNull: true },
    contains: "containsi",
  },
  and: "and",
  or: "or",
  related: { one: DIRECT, some: DIRECT },
  sort: { asc: { sort: ["$field:asc"] }, desc: { sort: ["$field:desc"] } },
  quirks: ["outer-joins"],
  helpers: "^UsersPermissionsMe",
  system:
    "^(Upload(File|Folder)|I18NLocale|UsersPermissions(Role|Permission)|ReviewWorkflows|ContentReleases)",
};

const drizzleOrder = (direction: string) => ({ orderBy: { $field: { direction, priority: "$priority" } } });

/** It has no `eq` here, since it passes over `eq: false`. */
const drizzle: Dialect = {
  name: "Drizzle",
  argument: "where",
  marks: ["inArray", "isNotNull"],
  operators: {
    ...ranges(String),
    in: "inArray",
    notIn: "notInArray",
    null: { isNull: true },
    notNull: { isNotNull: true },
    ilike: "ilike",
  },
  or: "OR",
  sort: { asc: drizzleOrder("asc"), desc: drizzleOrder("desc") },
};

const theGraph: Dialect = {
  name: "The Graph",
  argument: "where",
  marks: ["id_gt", "id_not_in"],
  operators: {
    ...ranges((op) => `$field_${op}`),
    eq: "$field",
    neq: "$field_not",
    in: "$field_in",
    notIn: "$field_not_in",
    null: { $field: null },
    notNull: { $field_not: null },
    contains: "$field_contains_nocase",
  },
  and: "and",
  or: "or",
  related: { one: { $field_: "$where" }, some: { $field_: "$where" } },
  sort: {
    asc: { orderBy: "$field", orderDirection: "asc" },
    desc: { orderBy: "$field", orderDirection: "desc" },
  },
  quirks: ["exact-text", "no-empty-tests", "flat-relations", "seeks"],
  helpers: "^_(Meta|Block|Log)_$",
};

const jsonGraphqlServer: Dialect = {
  name: "json-graphql-server",
  argument: "filter",
  marks: ["q", "ids"],
  operators: { ...ranges((op) => `$field_${op}`), eq: "$field" },
  keys: "ids",
  sort: { asc: { sortField: "$field", sortOrder: "asc" }, desc: { sortField: "$field", sortOrder: "desc" } },
  total: { field: "_$fieldMeta", path: ["count"] },
  quirks: ["nulls-compare", "local-dates"],
  helpers: "^ListMetadata$",
};

type BuiltIn =
  | "hasura"
  | "postgraphile"
  | "pgGraphql"
  | "prisma"
  | "directus"
  | "strapi"
  | "drizzle"
  | "theGraph"
  | "jsonGraphqlServer";

/** The filter dialects that are recognised unasked. Spread one to make your own. */
export const graphqlDialects: Readonly<Record<BuiltIn, Dialect>> = {
  hasura,
  postgraphile,
  pgGraphql,
  prisma,
  directus,
  strapi,
  drizzle,
  theGraph,
  jsonGraphqlServer,
};
