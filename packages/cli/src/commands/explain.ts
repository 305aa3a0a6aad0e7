import type { Command } from "commander";
import { addFilterOptions, addSourceOptions } from "../source-options.ts";
import type { ExplainFlags } from "./explain-action.ts";

export function addExplainCommand(program: Command): void {
  const command = program
    .command("explain")
    .description("print the queries that a view would send, without sending them")
    .argument("<view>", "a view (.json), or a source to explain its starter view")
    .option("--json", "print JSON");
  addSourceOptions(addFilterOptions(command)).action(async (input: string, flags: ExplainFlags) =>
    (await import("./explain-action.ts")).explain(input, flags),
  );
}
