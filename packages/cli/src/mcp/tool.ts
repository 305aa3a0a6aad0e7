import * as z from "zod";
import type { MaskedSources } from "./masked-sources.ts";

export interface Answer {
  readonly json: object;
  readonly png?: Uint8Array;
}

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  readonly title: string;
  /** All that an assistant is told of it, so it says when to use the tool and what to do next. */
  readonly description: string;
  readonly input: Input;
  answer(sources: MaskedSources, input: z.output<Input>, signal: AbortSignal): Promise<Answer>;
}

export const defineTool = <Input extends z.ZodObject>(tool: Tool<Input>): Tool<Input> => tool;

export const source = z.string().optional().describe("Needed only where several sources have such a table.");
export const offset = z.int().nonnegative().default(0).describe("The nextOffset of the page before.");

const scalar = z.union([z.string(), z.number(), z.boolean()]);
export const rowAddress = z.strictObject({
  table: z.string(),
  key: z
    .union([scalar, z.array(scalar)])
    .describe("The row's key; a list, in order, if it has several fields."),
  source,
});
