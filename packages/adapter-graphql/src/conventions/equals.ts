import {
  type GraphQLInputType,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isLeafType,
  isUnionType,
} from "graphql";
import { fieldsOfType } from "../schema/fields.ts";
import type { SchemaField } from "./convention.ts";

const FILTER_OBJECT = /^(condition|filters?|where)$/;

/** The arguments that are named and typed like a field of the rows, on their own or inside a filter object. */
export function equalityArguments(
  field: SchemaField,
  rowType: GraphQLNamedType,
  paging: readonly string[],
): Record<string, string[]> {
  const columns = new Map(
    (isUnionType(rowType) ? [] : fieldsOfType(rowType)).map(({ name, type }) => [
      name,
      getNullableType(type),
    ]),
  );
  const fits = ({ name, type }: { name: string; type: GraphQLInputType }): boolean =>
    isLeafType(getNullableType(type)) && columns.get(name) === getNullableType(type);
  const found = field.args
    .filter(({ name }) => !paging.includes(name))
    .flatMap((argument): [string, string[]][] => {
      const type = getNamedType(argument.type);
      if (!FILTER_OBJECT.test(argument.name) || !isInputObjectType(type))
        return fits(argument) ? [[argument.name, [argument.name]]] : [];
      const inputs = Object.values(type.getFields());
      if (inputs.some((input) => String(input.type).endsWith("!"))) return [];
      return inputs.filter(fits).map(({ name }) => [name, [argument.name, name]]);
    });
  return Object.fromEntries(found);
}
