import { isUsualPageSize, valueAt, WHOLE_LIST } from "@metamaps/http/internal";
import { getNamedType, isEnumType, isNonNullType } from "graphql";
import { type Arguments, type Listing, totalOf } from "../notes.ts";
import { argumentAt, askedAt, mergeArguments } from "../query/arguments.ts";
import { type Convention, type SchemaField, toNotes } from "./convention.ts";
import { equalityArguments } from "./equals.ts";
import { pagingInputs, strayPaging } from "./paging-arguments.ts";
import { factIn, rowsIn } from "./wrapper.ts";

/** The arguments that page a list, and the paths to what its wrapper says of the paging. */
interface Notes {
  readonly size?: string | undefined;
  readonly offset?: string | undefined;
  readonly page?: string | undefined;
  /** Where `page` has a default, that. Where it must be sent, 0, which `mayStartAtOne` marks as a guess. */
  readonly firstPage?: number | undefined;
  readonly mayStartAtOne?: boolean | undefined;
  readonly cursor?: string | undefined;
  readonly nextCursor?: readonly string[] | undefined;
  readonly hasMore?: readonly string[] | undefined;
  /** An argument that may page the list, in a way that we do not know. */
  readonly stray?: string | undefined;
  readonly order?: Readonly<Record<string, string>> | undefined;
}

const SIZE = /^(limit|first|take|top|count|size|max_?results)$/i;
const PAGE_SIZE = /^(per_?page|page_?size)$/i;
const OFFSET = /^(offset|skip|start|start_?index)$/i;
const PAGE = /^(page|page_?(number|index|no))$/i;
const CURSOR = /^(after|cursor|(next|page)_?token)$/i;
const NEXT_CURSOR = /^((next_?|end_?)?cursor|next_?(page_?)?token)$/i;
const HAS_MORE = /^has_?(more|next)(_?(pages?|items|results))?$/i;
const TOTAL = /^total(_?(count|items|results))?$/i;

const own = (listing: Listing): Notes =>
  (listing.convention === list.name ? listing.notes : {}) as unknown as Notes;
const isPaged = ({ offset, page, cursor }: Notes): boolean => (offset ?? page ?? cursor) !== undefined;

/** Plain lists, bare or in a wrapper, with whatever paging arguments they have. */
export const list: Convention = {
  name: "list",

  recognise(field) {
    const found = rowsIn(field.type);
    if (!found) return undefined;
    const find = (pattern: RegExp, type = /^\w*Int\w*!?$/) =>
      pagingInputs(field).find(({ input }) => pattern.test(input.name) && type.test(String(input.type)));
    const fact = (name: RegExp) => (found.rows.length > 0 ? factIn(field.type, name) : undefined);
    const cursor = fact(NEXT_CURSOR) && find(CURSOR, /^\w+$/)?.path;
    const offset = cursor ? undefined : find(OFFSET)?.path;
    const page = cursor || offset ? undefined : find(PAGE);
    const size = (page ? (find(PAGE_SIZE) ?? find(SIZE)) : (find(SIZE) ?? find(PAGE_SIZE)))?.path;
    // Some servers heed a size only beside a page's number.
    const mayStartAtOne =
      page &&
      (page.input.defaultValue ?? undefined) === undefined &&
      (size !== undefined || isNonNullType(page.input.type));
    const firstPage = mayStartAtOne ? 0 : (page?.input.defaultValue ?? undefined);
    const order = orderOf(field);
    const paging = { size, offset, page: page?.path, cursor };
    const uses = [
      ...Object.values(paging).flatMap((path) => path?.split(".", 1) ?? []),
      ...Object.keys(order ?? {}),
    ];
    const equals = equalityArguments(field, found.rowType, uses);
    const total = fact(TOTAL);
    return {
      ...found,
      uses,
      equals,
      ...(total && { total: { path: total } }),
      notes: toNotes({
        ...paging,
        firstPage,
        mayStartAtOne: mayStartAtOne || undefined,
        nextCursor: cursor && fact(NEXT_CURSOR),
        hasMore: fact(HAS_MORE),
        stray: isPaged(paging) ? undefined : strayPaging(field, [...uses, ...Object.keys(equals)]),
        order,
      }),
    };
  },

  pageSize: (listing) => (isPaged(own(listing)) ? 500 : WHOLE_LIST),

  first(listing, _step, rows) {
    const { size, offset, page, firstPage, order } = own(listing);
    const number = firstPage === undefined ? {} : argumentAt(page, firstPage);
    return mergeArguments(order, argumentAt(size, rows), argumentAt(offset, 0), number);
  },

  next(listing, { asked, value, rows, read }) {
    const { size, offset, page, cursor, nextCursor = [], hasMore, stray } = own(listing);
    const cut =
      hasMore && valueAt(value, hasMore) ? "promises more rows, but shows no way to ask for them" : undefined;
    if (cursor) {
      const next = valueAt(value, nextCursor) as string | null;
      const isNew = next && (rows.length > 0 || next !== askedAt(asked, cursor));
      return isNew ? mergeArguments(asked, argumentAt(cursor, next)) : cut;
    }
    if (rows.length === 0) return afterPageZero(listing, asked) ?? cut;
    if (offset) return mergeArguments(asked, argumentAt(offset, read));
    // Where the first number was a guess, the next may give the first page again, which is passed over.
    if (page) return mergeArguments(asked, argumentAt(page, Number(askedAt(asked, page) ?? 0) + 1));
    const isFull = size !== undefined && rows.length >= Number(askedAt(asked, size));
    const isSuspect = stray !== undefined && !hasMore && !totalOf(listing) && isUsualPageSize(rows.length);
    return (
      cut ??
      (isFull || isSuspect ? `stops at ${rows.length} rows, with no known way to ask for more` : undefined)
    );
  },

  resize(listing, asked, rows) {
    const { size, offset, cursor } = own(listing);
    return size && (offset ?? cursor) ? mergeArguments(asked, argumentAt(size, rows)) : undefined;
  },

  pagingFields: (listing) =>
    [own(listing).nextCursor, own(listing).hasMore].filter((path) => path !== undefined),
};

/** Where page 0 was a guess, and gave nothing or was refused, the list starts at 1. */
export function afterPageZero(listing: Listing, asked: Arguments): Arguments | undefined {
  const { page, mayStartAtOne } = own(listing);
  const isGuess = page !== undefined && mayStartAtOne && askedAt(asked, page) === 0;
  return isGuess ? mergeArguments(asked, argumentAt(page, 1)) : undefined;
}

/** The argument by which a server may have cut a list, where nothing would show that it did. */
export function unseenCut(listing: Listing): string | undefined {
  const notes = own(listing);
  return isPaged(notes) || notes.hasMore || totalOf(listing) ? undefined : (notes.stray ?? notes.size);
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
