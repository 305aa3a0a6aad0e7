import * as z from "zod";
import { pageOf } from "../paging.ts";
import { defineTool, offset, rowAddress } from "../tool.ts";

const JOINS_A_PAGE = 4;
const CHAINS_A_PAGE = 10;
const FURTHEST_OFFSET = 1000;

const choices = {
  through: z.array(z.string()).optional().describe("The only tables to pass, beside junctions."),
  avoid: z.array(z.string()).optional().describe("Tables not to pass."),
  offset: offset.pipe(z.int().max(FURTHEST_OFFSET)),
};

export const findJoins = defineTool({
  name: "find_joins",
  title: "Find the ways to join two tables",
  description:
    "The ways to join two tables, best first. Each has its SQL, notes on where rows multiply and which steps are inferred, and a `link`. Copy the keys of the `link` beside `table` in a nested query, a measure or a _related of run_query, with `from` as the outer table. Choose the way whose tables mean what the question asks.",
  input: z.strictObject({ from: z.string(), to: z.string(), ...choices }),
  async answer(sources, { from, to, offset, ...rest }, signal) {
    const paths = await sources.joins(from, to, { ...rest, maxChains: offset + JOINS_A_PAGE + 1 }, signal);
    const ways = paths.map(({ tables, link, notes, sql }) => ({ tables, link, notes, sql }));
    const { items, nextOffset } = pageOf(ways.slice(offset), offset, JOINS_A_PAGE);
    const hint = paths.length === 0 ? "No chain of known relations joins them." : undefined;
    return { json: { ways: items, nextOffset, hint } };
  },
});

export const findPath = defineTool({
  name: "find_path",
  title: "Find how two rows are connected",
  description:
    "The shortest chains of relations between two rows, in words. Look their keys up with run_query first. Use `through` to ask about one kind of link, such as only by way of a table of borders or of friends.",
  input: z.strictObject({
    from: rowAddress,
    to: rowAddress,
    maxSteps: z.int().positive().optional().describe("The greatest length of a chain, 12 by default."),
    lookups: z.boolean().optional().describe("Lets a chain pass lists of codes, such as languages."),
    ...choices,
  }),
  async answer(sources, { from, to, offset, ...rest }, signal) {
    const found = await sources.chains(from, to, rest, signal);
    const { steps, total, summary } = found;
    const { items, nextOffset } = pageOf(
      found.chains.slice(offset).map(({ text }) => text),
      offset,
      CHAINS_A_PAGE,
    );
    const hint = total === 0 ? summary : undefined;
    return { json: { steps, total, chains: items, nextOffset, hint } };
  },
});
