import * as z from "zod";
import type { Path } from "../errors/error.ts";
import { mistakesIn } from "../errors/validate.ts";
import type { FigureInput, Linking, RowsInput, Variable } from "../view/language.ts";
import { farRowsShape, linkingShape, namedFigureShape, rowsShape } from "../view/schema/language.ts";
import type { Checker } from "./checker.ts";

/** Rows of one table that meet a condition, in order, with nested queries along relations. */
export interface RowQuery extends Omit<RowsInput, "orderBy" | "offset" | "limit"> {
  /** Ties go by the key. With "any", rows come as the source finds them, which spares it a sort. */
  readonly orderBy?: RowsInput["orderBy"] | "any";
  readonly offset?: number | Variable | undefined;
  readonly limit?: number | Variable | undefined;
  readonly table: string;
  readonly source?: string | undefined;
  /** By default, all but bytes, bulky values and whatever looks like a secret. Measures always come too. */
  readonly fields?: readonly string[] | undefined;
  /** Each row gains these keys, with the related rows. */
  readonly nested?: Readonly<Record<string, NestedQuery>> | undefined;
  /** In place of the rows that are left after the limit, one row of these figures over them. */
  readonly summary?: readonly (FigureInput & { readonly as?: string | undefined })[] | undefined;
}

/** Its order, offset, limit and summary apply to each parent's rows. */
export interface NestedQuery extends RowQuery, Linking {
  /** Gives one row or null in place of a list. It is so by default for a summary, and for a link to a unique key. */
  readonly one?: boolean | undefined;
}

const count = z.union([z.number(), z.strictObject({ _variable: z.string() })]).optional();
const queryShape = {
  ...farRowsShape,
  ...rowsShape,
  orderBy: z.union([rowsShape.orderBy, z.literal("any")]).optional(),
  offset: count,
  limit: count,
  fields: z.array(z.string()).optional(),
  nested: z.record(z.string(), z.unknown()).optional(),
  summary: z.array(z.strictObject(namedFigureShape)).min(1).optional(),
};
const querySchema = z.strictObject(queryShape);
const nestedSchema = z.strictObject({ ...queryShape, ...linkingShape, one: z.boolean().optional() });

export function isWellFormed(checker: Checker, query: unknown, path: Path, isNested: boolean): boolean {
  const mistakes = mistakesIn(isNested ? nestedSchema : querySchema, query, "invalid-query", path);
  checker.problems.push(...mistakes);
  return mistakes.length === 0;
}
