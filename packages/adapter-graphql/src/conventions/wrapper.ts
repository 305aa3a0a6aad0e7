import {
  type GraphQLNamedType,
  type GraphQLOutputType,
  getNamedType,
  getNullableType,
  isCompositeType,
  isLeafType,
  isListType,
  isObjectType,
} from "graphql";
import { fieldsOfType } from "../schema/fields.ts";

const ROWS = /^(items|results|data|nodes|records|rows|entries|content|list|edges)$/;
const ABOUT_PAGES =
  /page|paging|pagination|total|count|cursor|token|more|next|prev|limit|offset|skip|size|^(info|meta|aggregate)$/i;

/** The rows of a list, bare or in a wrapper that says nothing else but how it is paged. */
export function rowsIn(type: GraphQLOutputType): { rowType: GraphQLNamedType; rows: string[] } | undefined {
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
export function factIn(type: GraphQLOutputType, name: RegExp, depth = 3): string[] | undefined {
  const wrapper = getNullableType(type);
  if (depth === 0 || !isObjectType(wrapper)) return undefined;
  for (const field of fieldsOfType(wrapper).filter(({ args }) => args.length === 0)) {
    const rest = isLeafType(getNullableType(field.type))
      ? name.test(field.name) && []
      : factIn(field.type, name, depth - 1);
    if (rest) return [field.name, ...rest];
  }
  return undefined;
}
