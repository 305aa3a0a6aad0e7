import type { Value } from "@metamaps/core";
import { isRecord } from "@metamaps/http/internal";
import {
  type GraphQLInputType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from "graphql";
import type { Template } from "./dialect.ts";

/** What a template's keys may be: the arguments of a field, or the fields of an input type. */
export type Inputs = Readonly<Record<string, { readonly type: GraphQLInputType } | undefined>>;

type Blanks = { readonly field?: string } & { readonly [blank in "value" | "where" | "priority"]?: Value };

/** An operator's short forms, in full. */
export function spelledOut(spelling: string | Template): Template {
  const isFlat = (name: string): boolean => name.includes("$field");
  if (typeof spelling !== "string")
    return Object.keys(spelling).some(isFlat) ? spelling : { $field: spelling };
  return isFlat(spelling) ? { [spelling]: "$value" } : { $field: { [spelling]: "$value" } };
}

/** Blanks that are not given stay. What is filled in is never looked at again, so a value stays a value. */
export function fill(template: Template, blanks: Blanks): Template {
  const named = (text: string): string =>
    blanks.field === undefined ? text : text.replaceAll("$field", blanks.field);
  const visit = (part: Value): Value => {
    if (Array.isArray(part)) return part.map(visit);
    if (isRecord(part))
      return Object.fromEntries(
        Object.entries(part).map(([name, inner]) => [named(name), visit(inner as Value)]),
      );
    if (typeof part !== "string") return part;
    const blank = /^\$(value|where|priority)$/.exec(part)?.[1] as "value" | undefined;
    return blank && blanks[blank] !== undefined ? blanks[blank] : named(part);
  };
  return visit(template) as Template;
}

/** Whether the schema accepts a template whose `$field` is filled in. `takesList` is what `"$value"` will be. */
export function fits(template: Template, inputs: Inputs, takesList = false): boolean {
  const accepts = (part: Value, type: GraphQLInputType): boolean => {
    const [named, isList] = [getNamedType(type), isListType(getNullableType(type))];
    if (part === null) return !isNonNullType(type);
    if (Array.isArray(part)) return isList && part.every((item) => accepts(item, named));
    if (isRecord(part))
      return isInputObjectType(named) && fits(part as Template, named.getFields(), takesList);
    if (part === "$where") return isInputObjectType(named);
    if (part === "$value") return isLeafType(named) && isList === takesList;
    return isEnumType(named) ? named.getValue(String(part)) !== undefined : isLeafType(named);
  };
  return Object.entries(template).every(([name, part]) => {
    const input = Object.hasOwn(inputs, name) ? inputs[name] : undefined;
    return input !== undefined && accepts(part, input.type);
  });
}

export function inputsOf(holder: { readonly type: GraphQLInputType } | undefined): Inputs {
  const type = getNamedType(holder?.type);
  return isInputObjectType(type) ? type.getFields() : {};
}
