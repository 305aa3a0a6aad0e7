import type { Predicate, Query, Value } from "@metamaps/core";
import { type DefaultQueryCompiler, sql } from "kysely";
import { offlineKysely } from "../compile/kysely.ts";
import type { Nesting, Sql, Syntax } from "../dialect.ts";

/** No name in any engine holds it. */
const MARK = "\0";
const MOST_PARAMS = 65_535;

export type Filled = readonly (Predicate | number)[];
export type Template = (filled: Filled) => Query | undefined;

/** A place in a statement that each call fills: with a parameter, or with SQL that may have gaps of its own. */
class Gap {
  readonly fill: (filled: Filled) => Sql | number;

  constructor(fill: Gap["fill"]) {
    this.fill = fill;
  }
}

export function gap(fill: Gap["fill"]): Sql {
  return sql.val(new Gap(fill));
}

/** Compiles a statement once, into text between gaps. A call gives undefined if its values are too many. */
export function templateCompiler(syntax: Syntax, { placeholder }: Nesting): (statement: Sql) => Template {
  class QueryCompiler extends (syntax.QueryCompiler as typeof DefaultQueryCompiler) {
    protected override getCurrentParameterPlaceholder(): string {
      return MARK;
    }
  }
  const db = offlineKysely({ ...syntax, QueryCompiler });
  const piecesOf = (fragment: Sql) => {
    const { sql: text, parameters } = fragment.compile(db);
    return { texts: text.split(MARK), parameters };
  };

  return (statement) => {
    const whole = piecesOf(statement);
    return (filled) => {
      const params: Value[] = [];
      const write = ({ texts, parameters }: typeof whole): string =>
        parameters.reduce<string>((text, parameter, i) => {
          const given = parameter instanceof Gap ? parameter.fill(filled) : parameter;
          const isSql = parameter instanceof Gap && typeof given !== "number";
          const piece = isSql ? write(piecesOf(given as Sql)) : placeholder(params.push(given as Value));
          return text + piece + texts[i + 1];
        }, texts[0] ?? "");
      const text = write(whole);
      return params.length > (syntax.maxValues ?? MOST_PARAMS)
        ? undefined
        : { language: "sql", text, params };
    };
  };
}
