import type { GraphQLNamedType } from "graphql";
import type { SchemaField } from "../conventions/convention.ts";
import { fieldsOfType } from "../schema/fields.ts";
import { choicesIn, type Dialect, OPERATORS, type Template } from "./dialect.ts";
import type { Operators } from "./notes.ts";
import { fill, fits, type Inputs, inputsOf, spelledOut } from "./template.ts";

export function argumentsOf({ args }: SchemaField): Inputs {
  return Object.fromEntries(args.map((argument) => [argument.name, argument]));
}

export function filterInputs(field: SchemaField, { argument }: Dialect): Inputs {
  return inputsOf(field.args.find(({ name }) => name === argument));
}

/** The first dialect that a list's filter is written in. It goes by the input types, never by their names. */
export function dialectOf(
  field: SchemaField,
  rowType: GraphQLNamedType,
  dialects: readonly Dialect[],
): Dialect | undefined {
  return dialects.find((dialect) => {
    const inputs = filterInputs(field, dialect);
    const has = (mark: string): boolean =>
      mark in inputs || Object.values(inputs).some((input) => mark in inputsOf(input));
    if (dialect.marks) return Object.keys(inputs).length > 0 && dialect.marks.every(has);
    const names = [...Object.keys(inputs), ...fieldsOfType(rowType).map(({ name }) => name)];
    return names.some((name) => Object.keys(operatorsFor(name, inputs, dialect)).length > 0);
  });
}

/** The operators that the filter takes on one field. */
export function operatorsFor(field: string, inputs: Inputs, { operators }: Dialect): Operators {
  return Object.fromEntries(
    OPERATORS.flatMap((operator) => {
      const spellings = choicesIn(operators[operator]).map(spelledOut);
      const found = firstFitting(spellings, field, inputs, operator === "in" || operator === "notIn");
      return found ? [[operator, found]] : [];
    }),
  );
}

export function firstFitting(
  templates: readonly Template[],
  field: string,
  inputs: Inputs,
  takesList = false,
): Template | undefined {
  return templates.find((template) => fits(fill(template, { field }), inputs, takesList));
}
