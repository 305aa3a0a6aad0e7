import { type GraphQLArgument, type GraphQLInputField, getNullableType, isInputObjectType } from "graphql";
import type { SchemaField } from "./convention.ts";

const HOLDS_PAGING = /^(pagination|paging|page|pageinput|pager|paginate|options)$/i;
const MAY_PAGE =
  /pag(e|ing|inat)|cursor|offset|skip|continu|^(next|after|slice|window|limit|first|last|take|top|size)$/i;

/** An argument, or a field of an argument such as `pagination`, which is then called `pagination.limit`. */
export interface PagingInput {
  readonly path: string;
  readonly input: GraphQLArgument | GraphQLInputField;
}

export function pagingInputs({ args }: SchemaField): PagingInput[] {
  return args.flatMap((argument): PagingInput[] => {
    const type = getNullableType(argument.type);
    if (!HOLDS_PAGING.test(argument.name) || !isInputObjectType(type))
      return [{ path: argument.name, input: argument }];
    return Object.values(type.getFields()).map((input) => ({
      path: `${argument.name}.${input.name}`,
      input,
    }));
  });
}

/** An argument that looks as if it paged the list, and that we do not send. */
export function strayPaging({ args }: SchemaField, sent: readonly string[]): string | undefined {
  return args.find(({ name }) => MAY_PAGE.test(name) && !sent.includes(name))?.name;
}
