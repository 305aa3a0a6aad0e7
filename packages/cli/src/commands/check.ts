import type { Command } from "commander";
import type { CheckFlags } from "../actions/check.ts";
import { refreshOption } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("compare a saved view with today's schema")
    .argument("<view>", "a view (.json)")
    .option("--prune", "write the view without its broken parts")
    .option("-o, --output <file>", "with --prune, where to write it (default: standard output)")
    .option("--json", "print the changes as JSON")
    .addOption(refreshOption());
  addSourceOptions(command).action(async (view: string, flags: CheckFlags) =>
    (await import("../actions/check.ts")).check(view, flags),
  );
}
