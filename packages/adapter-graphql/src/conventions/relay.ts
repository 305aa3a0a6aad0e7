import { fold, valueAt } from "@metamaps/http/internal";
import { type GraphQLNamedType, getNamedType, isCompositeType, isEnumType, isObjectType } from "graphql";
import { fieldOf, type Listing } from "../notes.ts";
import { sortsLikeCore } from "../query/inputs.ts";
import { fieldsOfType } from "../schema/fields.ts";
import { type Convention, type SchemaField, toNotes } from "./convention.ts";
import { equalityArguments } from "./equals.ts";

interface Notes {
  /** Where the next page's cursor is: in `pageInfo`, or else on the last edge. */
  readonly hasEndCursor: boolean;
  readonly hasTotal: boolean;
  /** PostGraphile's name for each field in `orderBy`, less its `_ASC`. */
  readonly orders?: Readonly<Record<string, string>>;
}

const own = (listing: Listing): Notes => listing.notes as unknown as Notes;
const LONG_NUMERAL = /^-?[\d.]{16,}$/;
const PAGING = ["first", "after"];

/** Relay's cursor connections, with PostGraphile's `condition` and `orderBy`. */
export const relay: Convention = {
  name: "relay",

  recognise(field) {
    const connection = getNamedType(field.type);
    if (!isObjectType(connection) || !PAGING.every((name) => field.args.some((arg) => arg.name === name)))
      return undefined;
    const { nodes, edges, pageInfo, totalCount } = connection.getFields();
    const [node, info] = [edges && inner(edges, "node"), pageInfo && inner(pageInfo, "hasNextPage")];
    const hasEndCursor = Boolean(pageInfo && inner(pageInfo, "endCursor"));
    const holder = hasEndCursor ? (nodes ?? node) : edges && inner(edges, "cursor") && node;
    const rowType = holder && getNamedType(holder.type);
    if (!info || !rowType || !isCompositeType(rowType)) return undefined;

    const isPostGraphile = field.args.some(
      ({ name, type }) => name === "condition" && String(type) === `${rowType.name}Condition`,
    );
    const orders = isPostGraphile ? ordersOf(field, rowType) : undefined;
    return {
      rowType,
      rows: holder === nodes ? ["nodes"] : ["edges", "node"],
      uses: [...PAGING, ...(orders ? ["orderBy", "offset"] : [])],
      equals: equalityArguments(field, rowType, PAGING),
      isExact: isPostGraphile,
      declaresKeys: isPostGraphile,
      notes: toNotes({ hasEndCursor, hasTotal: totalCount?.args.length === 0, orders }),
    };
  },

  // Public servers seldom allow more than 100.
  pageSize: (listing) => (listing.isExact ? 1000 : 100),

  first(listing, { table, orderBy = [] }, size) {
    const { orders = {} } = own(listing);
    // With no key, PostGraphile's cursors are offsets, which need an order.
    const sortable = table.key?.every((name) => name in orders)
      ? []
      : table.fields.filter(({ name, type }) => type !== "json" && Object.hasOwn(orders, name));
    const ties = sortable.filter(({ name }) => !orderBy.some(({ field }) => field === name));
    const order = [
      ...orderBy.map(({ field, direction }) => `${orders[field]}_${direction.toUpperCase()}`),
      ...ties.map(({ name }) => `${orders[name]}_ASC`),
    ];
    return { first: size, ...(order.length > 0 && { orderBy: order }) };
  },

  next(listing, { asked, value, rows, read }) {
    if (!valueAt(value, ["pageInfo", "hasNextPage"])) return undefined;
    // PostGraphile rounds a long number inside a cursor, which would repeat or skip rows.
    if (
      listing.types.offset &&
      listing.isExact &&
      Object.values(rows.at(-1) ?? {}).some((held) => LONG_NUMERAL.test(String(held)))
    ) {
      const { after: _cursor, ...rest } = asked;
      return { ...rest, offset: read };
    }
    const { offset: _offset, ...onward } = asked;
    const lastEdge = (valueAt(value, ["edges"]) as unknown[] | undefined)?.at(-1);
    const after = own(listing).hasEndCursor
      ? valueAt(value, ["pageInfo", "endCursor"])
      : valueAt(lastEdge, ["cursor"]);
    return typeof after === "string" || typeof after === "number"
      ? { ...onward, after }
      : "promises another page but gives no cursor";
  },

  pagingFields: (listing) => [
    ["pageInfo", "hasNextPage"],
    own(listing).hasEndCursor ? ["pageInfo", "endCursor"] : ["edges", "cursor"],
  ],

  // A descending order puts nulls first, and a cursor cannot pass them.
  sorts: (name, table, listing) =>
    Object.hasOwn(own(listing).orders ?? {}, name) &&
    fieldOf(table, name)?.nullable === false &&
    sortsLikeCore(fieldOf(table, name)),

  measures: ({ op, field }, _table, listing) =>
    op === "count" && field === undefined && own(listing).hasTotal,

  tally: ({ field, types }, _step, measures) => ({
    field,
    types,
    args: { first: 1 },
    figures: Object.fromEntries(measures.map(({ as }) => [as, { path: ["totalCount"] }])),
  }),
};

function inner(field: SchemaField, name: string): SchemaField | undefined {
  const type = getNamedType(field.type);
  return isObjectType(type) ? type.getFields()[name] : undefined;
}

function ordersOf(field: SchemaField, rowType: GraphQLNamedType): Record<string, string> | undefined {
  const order = getNamedType(field.args.find(({ name }) => name === "orderBy")?.type);
  if (!isEnumType(order)) return undefined;
  const stems = new Map(
    order
      .getValues()
      .flatMap(({ name }) => (name.endsWith("_ASC") ? [[fold(name.slice(0, -4)), name.slice(0, -4)]] : [])),
  );
  return Object.fromEntries(
    fieldsOfType(rowType).flatMap(({ name }) =>
      stems.has(fold(name)) ? [[name, stems.get(fold(name)) ?? ""]] : [],
    ),
  );
}
