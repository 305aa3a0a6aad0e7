import type { RowQuery } from "@metamaps/core";
import * as z from "zod";
import { pageOf, shortened } from "../paging.ts";
import { defineTool, offset, source } from "../tool.ts";

const ROWS_A_PAGE = 20;
const MOST_ROWS_A_PAGE = 200;

// Core checks these, and its errors name the place and the near matches.
const object = z.record(z.string(), z.unknown());

const DESCRIPTION = `Reads rows of one table, with figures and rows from related tables. It takes no SQL.
A related table is joined by its direct relation, or else by a junction, which may not be the link that you mean. Check with find_joins, and add the keys of a \`link\` beside \`table\`. Each related row counts once, however the join multiplies. A junction between two rows of one table may hold each pair only once, so test both of its fields.
Examples:
- The top 3 by a related figure: {"table":"customer","fields":["name"],"measures":[{"op":"sum","table":"invoice","field":"total","as":"spent"}],"orderBy":[{"field":"spent","direction":"desc"}],"limit":3}
- With no related row: {"table":"product","where":{"_not":{"_related":{"table":"sale"}}}}
- By a related row: {"table":"sale","where":{"_related":{"table":"product","where":{"name":{"_eq":"Ink"}}}}}
- Groups: {"table":"invoice","groupBy":["country"],"measures":[{"op":"count","as":"n"}],"having":{"n":{"_gt":5}}}
- One total: {"table":"invoice","summary":[{"op":"count","as":"n"},{"op":"mean","field":"total"}]}
- With related rows: {"table":"album","nested":{"tracks":{"table":"track","fields":["name"],"limit":5}}}`;

export const runQuery = defineTool({
  name: "run_query",
  title: "Run a query",
  description: DESCRIPTION,
  input: z.strictObject({
    table: z.string(),
    source,
    fields: z
      .array(z.string())
      .optional()
      .describe("By default all but bulky and secret ones. Measures always come."),
    where: object
      .optional()
      .describe(
        "{FIELD: {OP: value}}, with OP one of _eq _neq _gt _gte _lt _lte _in _nin _like _ilike _is_null. Text is case-sensitive but for _ilike. Combine with _and, _or, _not. {_related: {table, where}} holds if some related row matches; add measure: {op, field} and is: {OP: value} to test a figure of those rows.",
      ),
    measures: z
      .array(object)
      .optional()
      .describe(
        "Each is {op, field, as}, with op one of count, distinct, sum, mean, min, max. With groupBy it measures the group. Otherwise it names a related `table`, and may have a `where` on it.",
      ),
    groupBy: z.array(z.string()).optional().describe("Fields of this table."),
    having: object.optional().describe("As `where`, on measures."),
    orderBy: z
      .array(z.strictObject({ field: z.string(), direction: z.enum(["asc", "desc"]).optional() }))
      .optional()
      .describe("Fields or measures. Nulls come last."),
    nested: object
      .optional()
      .describe("{NAME: query}: each row's related rows, by a query of the same form."),
    summary: z.array(object).optional().describe("In place of rows, these measures over all that match."),
    limit: z.int().positive().max(MOST_ROWS_A_PAGE).optional().describe(`${ROWS_A_PAGE} by default.`),
    offset,
  }),
  async answer(sources, { limit, offset, ...rest }, signal) {
    const most = limit ?? ROWS_A_PAGE;
    // A summary is taken after the limit, so it must have none that was not asked for.
    const page = rest.summary ? { limit, ...(offset > 0 && { offset }) } : { limit: most + 1, offset };
    const rows = await sources.query({ ...rest, ...page } as RowQuery, signal);
    const { items, nextOffset } = pageOf(rows.map(shortened), offset, most);
    return { json: { rows: items, nextOffset } };
  },
});
