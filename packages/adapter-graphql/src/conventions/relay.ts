import type { Table } from "@metamaps/core";
import { fold, valueAt, WHOLE_LIST } from "@metamaps/http/internal";
import { type GraphQLNamedType, getNamedType, isCompositeType, isEnumType, isObjectType } from "graphql";
import { fieldNotes, fieldOf, type Listing } from "../notes.ts";
import { sortsLikeCore } from "../query/inputs.ts";
import { fieldsOfType } from "../schema/fields.ts";
import { type Convention, type SchemaField, toNotes } from "./convention.ts";
import { equalityArguments } from "./equals.ts";

interface Notes {
  /** Where the next page's cursor is: in `pageInfo`, or else on the last edge. */
  readonly hasEndCursor: boolean;
  /** PostGraphile's name for each field in `orderBy`, less its `_ASC`. */
  readonly orders?: Readonly<Record<string, string>>;
  readonly hasKeyOrder?: boolean;
}

const own = (listing: Listing): Notes => listing.notes as unknown as Notes;
const LONG_NUMERAL = /^-?[\d.]{16,}$/;
const PAGING = ["first", "after"];
const KEY_ORDER = "PRIMARY_KEY_ASC";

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
      ...(totalCount?.args.length === 0 && { total: { path: ["totalCount"] } }),
      notes: toNotes({ hasEndCursor, orders, hasKeyOrder: orders && orderValues(field).includes(KEY_ORDER) }),
    };
  },

  // Public servers seldom allow more than 100. A generated one cuts a page to its own limit, or has none.
  pageSize: (listing) => (listing.isExact || listing.notes?.filter ? 1000 : 100),

  first(listing, { table, orderBy = [], limit = WHOLE_LIST }, size) {
    const { orders, hasKeyOrder } = own(listing);
    if (!orders) return { first: size };
    const { by, ties } = pagingOf(listing, table);
    const open = ties.filter((name) => !orderBy.some(({ field }) => field === name));
    const order = [
      ...orderBy.map(({ field, direction }) => `${orders[field]}_${direction.toUpperCase()}`),
      ...(hasKeyOrder ? [KEY_ORDER] : open.map((name) => `${orders[name]}_ASC`)),
    ];
    return {
      first: by === "none" ? Math.min(limit, WHOLE_LIST) : size,
      ...(order.length > 0 && { orderBy: order }),
    };
  },

  next(listing, { asked, value, rows, read }, { table }) {
    if (!valueAt(value, ["pageInfo", "hasNextPage"])) return undefined;
    const { by } = pagingOf(listing, table);
    if (by === "none") return `stops at ${read} rows, since the server offers no full order to page by`;
    // PostGraphile rounds a long number inside a cursor, which would repeat or skip rows.
    const isRounded =
      listing.isExact && Object.values(rows.at(-1) ?? {}).some((held) => LONG_NUMERAL.test(String(held)));
    if (listing.types.offset && (by === "offset" || isRounded)) {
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

  resize: (_listing, asked, first) => ({ ...asked, first }),

  // A cursor cannot pass a null, which the builder sees to.
  sorts: (name, table, listing) =>
    Object.hasOwn(own(listing).orders ?? {}, name) && sortsLikeCore(fieldOf(table, name)),
};

/** A cursor needs an order that is total and has no nulls, and an offset one that is total. */
function pagingOf(
  listing: Listing,
  table: Table,
): { by: "cursor" | "offset" | "none"; ties: readonly string[] } {
  const { orders, hasKeyOrder } = own(listing);
  if (!orders || hasKeyOrder) return { by: "cursor", ties: [] };
  const sorts = (name: string): boolean => Object.hasOwn(orders, name);
  if (table.key?.every((name) => sorts(name) && fieldOf(table, name)?.nullable === false))
    return { by: "cursor", ties: table.key };
  const plain = table.fields
    .filter((field) => field.type !== "json" && !fieldNotes(field).made)
    .map(({ name }) => name);
  return plain.every(sorts) ? { by: "offset", ties: plain } : { by: "none", ties: [] };
}

function inner(field: SchemaField, name: string): SchemaField | undefined {
  const type = getNamedType(field.type);
  return isObjectType(type) ? type.getFields()[name] : undefined;
}

function orderValues(field: SchemaField): string[] {
  const order = getNamedType(field.args.find(({ name }) => name === "orderBy")?.type);
  return isEnumType(order) ? order.getValues().map(({ name }) => name) : [];
}

function ordersOf(field: SchemaField, rowType: GraphQLNamedType): Record<string, string> {
  const stems = new Map(
    orderValues(field).flatMap((name) =>
      name.endsWith("_ASC") ? [[fold(name.slice(0, -4)), name.slice(0, -4)]] : [],
    ),
  );
  // Version 5 calls a column `id` "rowId", and gives its name to the global id. The order keeps the column's.
  const hasRowId = fieldsOfType(rowType).some(({ name }) => name === "rowId");
  const byId = hasRowId ? stems.get("id") : undefined;
  if (byId && stems.delete("id") && !stems.has("rowid")) stems.set("rowid", byId);
  return Object.fromEntries(
    fieldsOfType(rowType).flatMap(({ name }) =>
      stems.has(fold(name)) ? [[name, stems.get(fold(name)) ?? ""]] : [],
    ),
  );
}
