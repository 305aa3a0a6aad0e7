import { valueAt } from "@metamaps/http/internal";
import {
  type GraphQLNamedType,
  type GraphQLOutputType,
  getNamedType,
  getNullableType,
  isCompositeType,
  isEnumType,
  isLeafType,
  isListType,
  isObjectType,
  isRequiredArgument,
} from "graphql";
import type { Arguments, Listing } from "../notes.ts";
import { fieldsOfType } from "../schema/fields.ts";
import { type Convention, type SchemaField, toNotes } from "./convention.ts";
import { equalityArguments } from "./equals.ts";

/** The names of the arguments that page a list, and the paths to what its wrapper says of the paging. */
interface Notes {
  readonly size?: string | undefined;
  readonly offset?: string | undefined;
  readonly page?: string | undefined;
  /** Where `page` has a default, that. Where it is required, 0, which `mayStartAtOne` marks as a guess. */
  readonly firstPage?: number | undefined;
  readonly mayStartAtOne?: boolean | undefined;
  readonly cursor?: string | undefined;
  readonly nextCursor?: readonly string[] | undefined;
  readonly total?: readonly string[] | undefined;
  readonly order?: Readonly<Record<string, string>> | undefined;
}

const SIZE = /^(limit|first|take|top|count|size|per_?page|page_?size|max_?results)$/i;
const OFFSET = /^(offset|skip|start|start_?index)$/i;
const PAGE = /^(page|page_?(number|index|no))$/i;
const CURSOR = /^(after|cursor|(next|page)_?token)$/i;
const NEXT_CURSOR = /^((next_?|end_?)?cursor|next_?(page_?)?token)$/i;
const TOTAL = /^total(_?(count|items|results))?$/i;
const ROWS = /^(items|results|data|nodes|records|rows|entries|content|list|edges)$/;
const ABOUT_PAGES =
  /page|paging|pagination|total|count|cursor|token|more|next|prev|limit|offset|skip|size|^(info|meta|aggregate)$/i;

/** A list that cannot be paged is asked for whole, and must come back shorter than this. */
const WHOLE_LIST = 100_000;

const own = (listing: Listing): Notes => listing.notes as unknown as Notes;
const isPaged = ({ offset, page, cursor }: Notes): boolean => (offset ?? page ?? cursor) !== undefined;

/** Plain lists, bare or in a wrapper, with whatever paging arguments they have. */
export const list: Convention = {
  name: "list",

  recognise(field) {
    const found = rowsIn(field.type);
    if (!found) return undefined;
    const argument = (pattern: RegExp, type = /^\w*Int\w*!?$/) =>
      field.args.find((arg) => pattern.test(arg.name) && type.test(String(arg.type)));
    const nextCursor = found.rows.length > 0 ? pathTo(field.type, NEXT_CURSOR) : undefined;
    const cursor = nextCursor && argument(CURSOR, /^\w+$/)?.name;
    const offset = cursor ? undefined : argument(OFFSET)?.name;
    const page = cursor || offset ? undefined : argument(PAGE);
    const mayStartAtOne = (page && isRequiredArgument(page)) || undefined;
    const firstPage = mayStartAtOne ? 0 : (page?.defaultValue ?? undefined);
    const total = found.rows.length > 0 ? pathTo(field.type, TOTAL) : undefined;
    const order = orderOf(field);
    const paging = { size: argument(SIZE)?.name, offset, page: page?.name, cursor };
    const uses = [...Object.values(paging).flatMap((name) => name ?? []), ...Object.keys(order ?? {})];
    return {
      ...found,
      uses,
      equals: equalityArguments(field, found.rowType, uses),
      notes: toNotes({ ...paging, firstPage, mayStartAtOne, nextCursor: cursor && nextCursor, total, order }),
    };
  },

  pageSize: (listing) => (isPaged(own(listing)) ? 500 : WHOLE_LIST),

  first(listing, _step, rows) {
    const { size, offset, page, firstPage, order } = own(listing);
    return {
      ...order,
      ...(size && { [size]: rows }),
      ...(offset && { [offset]: 0 }),
      ...(page && firstPage !== undefined && { [page]: firstPage }),
    };
  },

  next(listing, { asked, value, rows, read }) {
    const { size, offset, page, cursor, nextCursor = [], total: totalPath } = own(listing);
    const total = totalPath && valueAt(value, totalPath);
    const cut =
      typeof total === "number" && read < total ? `ended after ${read} of its ${total} rows` : undefined;
    if (cursor) {
      const next = valueAt(value, nextCursor) as string | null;
      return next && (rows.length > 0 || next !== asked[cursor]) ? { ...asked, [cursor]: next } : cut;
    }
    if (rows.length === 0) return afterPageZero(listing, asked) ?? cut;
    if (offset) return { ...asked, [offset]: read };
    // Where no number was sent, the next is 1: either the second page, or the first again, which is passed over.
    if (page) return { ...asked, [page]: Number(asked[page] ?? 0) + 1 };
    return (
      cut ??
      (size && rows.length >= Number(asked[size])
        ? `stops at ${rows.length} rows, with no way to ask for more`
        : undefined)
    );
  },

  pagingFields: (listing) =>
    [own(listing).nextCursor, own(listing).total].filter((path) => path !== undefined),
};

/** Where page 0 was a guess, and gave nothing or was refused, the list starts at 1. */
export function afterPageZero(listing: Listing, asked: Arguments): Arguments | undefined {
  const { page, mayStartAtOne } = listing.convention === list.name ? own(listing) : ({} as Notes);
  return page && mayStartAtOne && asked[page] === 0 ? { ...asked, [page]: 1 } : undefined;
}

function rowsIn(type: GraphQLOutputType): { rowType: GraphQLNamedType; rows: string[] } | undefined {
  const named = getNamedType(type);
  if (!isCompositeType(named)) return undefined;
  if (isListType(getNullableType(type))) return { rowType: named, rows: [] };
  if (!isObjectType(named)) return undefined;

  const fields = fieldsOfType(named);
  const lists = fields.filter(
    (field) =>
      isListType(getNullableType(field.type)) &&
      isCompositeType(getNamedType(field.type)) &&
      field.args.length === 0,
  );
  const holder = lists.find(({ name }) => name !== "edges") ?? lists[0];
  const rest = fields.filter((field) => field !== holder && field.name !== "edges");
  const isWrapper =
    holder && rest.every(({ name }) => ABOUT_PAGES.test(name)) && (rest.length > 0 || ROWS.test(holder.name));
  if (!isWrapper) return undefined;
  const rowType = getNamedType(holder.type);
  const node = holder.name === "edges" && isObjectType(rowType) ? rowType.getFields().node : undefined;
  return node
    ? { rowType: getNamedType(node.type), rows: ["edges", "node"] }
    : { rowType, rows: [holder.name] };
}

/** A plain field of a wrapper, or of an object in it such as `pageInfo`. */
function pathTo(type: GraphQLOutputType, name: RegExp, depth = 2): string[] | undefined {
  const wrapper = getNullableType(type);
  if (depth === 0 || !isObjectType(wrapper)) return undefined;
  for (const field of fieldsOfType(wrapper).filter(({ args }) => args.length === 0)) {
    const rest = isLeafType(getNullableType(field.type))
      ? name.test(field.name) && []
      : pathTo(field.type, name, depth - 1);
    if (rest) return [field.name, ...rest];
  }
  return undefined;
}

/** Offsets repeat and skip rows unless the order is fixed. */
function orderOf(field: SchemaField): Record<string, string> | undefined {
  const argument = field.args.find(({ name }) => /^(order|sort)(_?by)?$/i.test(name));
  const type = getNamedType(argument?.type);
  const byId = isEnumType(type)
    ? type.getValues().find(({ name }) => /^(id|primary_key)(_asc)?$/i.test(name))
    : undefined;
  return argument && byId && { [argument.name]: byId.name };
}
