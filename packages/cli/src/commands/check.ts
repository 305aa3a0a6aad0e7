import type { Command } from "commander";
import type { CheckFlags } from "../actions/check.ts";
import { refreshOption } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("compare a saved view or catalog with today's source")
    .argument("<input>", "a view (.json), or with --against a source")
    .option("--against <catalog>", "compare tables, fields, keys and orphans with this saved catalog (.json)")
    .option("--update", "with --against, write today's catalog to that file, with exact counts of orphans")
    .option("--prune", "write the view without its broken parts")
    .option("-o, --output <file>", "with --prune, where to write it (default: standard output)")
    .option("--json", "print the changes as JSON")
    .addOption(refreshOption());
  addSourceOptions(command).action(async (view: string, flags: CheckFlags) =>
    flags.against === undefined
      ? (await import("../actions/check.ts")).check(view, flags)
      : (await import("../actions/check-source.ts")).checkSource(view, flags.against, flags),
  );
}
