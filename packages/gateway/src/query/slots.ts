import {
  type GraphQLInputType,
  getNullableType,
  isInputObjectType,
  isListType,
  isScalarType,
  typeFromAST,
} from "graphql";
import type { Operation } from "./collect.ts";
import type { Input } from "./parts.ts";

/** Stands for one of a call's values, so that an operation is read once for all of them. */
class Slot {
  readonly index: number;

  constructor(index: number) {
    this.index = index;
  }
}

export interface Slotted {
  /** The variables, with a slot for each value that can only be compared or counted. */
  readonly variableValues: Input;
  readonly values: readonly unknown[];
  /** Equal for calls that differ in nothing but `values`. Booleans, enums, nulls and keys all shape a query. */
  readonly signature: string;
}

export function withSlots({ schema, operation, variableValues }: Operation): Slotted {
  const values: unknown[] = [];
  const slotted = (value: unknown, given: GraphQLInputType): unknown => {
    const type = getNullableType(given);
    const item = isListType(type) ? getNullableType(type.ofType) : type;
    if (value === null) return null;
    if (isScalarType(item) && (item !== type || item.name !== "Boolean"))
      return new Slot(values.push(value) - 1);
    if (isListType(type)) return (value as unknown[]).map((inner) => slotted(inner, type.ofType));
    if (!isInputObjectType(type)) return value;
    const fields = type.getFields();
    const entries = Object.entries(value as Input);
    return Object.fromEntries(
      entries.map(([name, inner]) => [name, slotted(inner, fields[name]?.type as GraphQLInputType)]),
    );
  };
  const own: Record<string, unknown> = Object.create(null);
  for (const { variable, type } of operation.variableDefinitions ?? []) {
    const name = variable.name.value;
    if (Object.hasOwn(variableValues, name))
      own[name] = slotted(variableValues[name], typeFromAST(schema, type) as GraphQLInputType);
  }
  return { variableValues: own, values, signature: JSON.stringify(own) };
}

/** Whether it must reach core as a variable. An object does too, since it might look like one. */
export function isOpen(given: unknown): boolean {
  return Array.isArray(given) ? given.some(isOpen) : typeof given === "object" && given !== null;
}

export function filledIn(given: unknown, values: readonly unknown[]): unknown {
  if (given instanceof Slot) return values[given.index];
  if (Array.isArray(given)) return given.map((item) => filledIn(item, values));
  if (typeof given !== "object" || given === null) return given;
  return Object.fromEntries(Object.entries(given).map(([name, inner]) => [name, filledIn(inner, values)]));
}
