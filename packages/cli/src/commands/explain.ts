import type { Command } from "commander";
import type { ExplainFlags } from "../actions/explain.ts";
import { addFilterOptions } from "../options/filter.ts";
import { refreshOption } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

export function addExplainCommand(program: Command): void {
  const command = program
    .command("explain")
    .description("print the queries that a view would send, without sending them")
    .argument("<view>", "a view (.json), or a source to explain its starter view")
    .option("--json", "print JSON")
    .addOption(refreshOption());
  addSourceOptions(addFilterOptions(command)).action(async (input: string, flags: ExplainFlags) =>
    (await import("../actions/explain.ts")).explain(input, flags),
  );
}
