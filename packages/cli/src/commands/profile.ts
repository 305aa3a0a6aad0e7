import { type Command, Option } from "commander";
import { addSourceOptions, positiveNumber } from "../source-options.ts";
import type { CheckFlags } from "./check-action.ts";
import type { ExportFlags } from "./export-action.ts";
import type { ProfileFlags } from "./profile-action.ts";

const SOURCES = "one source, several to profile together, or a view (.json) for its sources and its model";

export function addProfileCommands(program: Command): void {
  const profile = program
    .command("profile")
    .description("count a source's values, and find the keys and relations that it does not declare")
    .argument("<source...>", SOURCES)
    .option("--json", "print the catalog as JSON")
    .option("--fields", "also list each field's counts, range and most frequent values")
    .option("--dry-run", "print the queries, and send none");
  addSourceOptions(addCacheOptions(profile)).action(async (sources: string[], flags: ProfileFlags) =>
    (await import("./profile-action.ts")).profile(sources, flags),
  );

  const check = program
    .command("check")
    .description("compare a saved view with today's schema")
    .argument("<view>", "a view (.json)")
    .option("--prune", "write the view without its broken parts")
    .option("-o, --output <file>", "with --prune, where to write it (default: standard output)")
    .option("--json", "print the changes as JSON");
  addSourceOptions(check).action(async (view: string, flags: CheckFlags) =>
    (await import("./check-action.ts")).check(view, flags),
  );

  const formats = ["hasura", "hasura-yaml", "sql", "dbml", "mermaid"];
  const exporting = program
    .command("export")
    .description("write the keys and relations, inferred ones included, for another tool")
    .argument("<source...>", SOURCES)
    .addOption(new Option("--to <format>", "what to write").choices(formats).makeOptionMandatory())
    .addOption(
      new Option("--dialect <name>", "with --to sql (default: that of the source, or postgres)").choices([
        "postgres",
        "mysql",
      ]),
    )
    .option("-o, --output <file>", "where to write it (default: standard output)");
  addSourceOptions(addCacheOptions(exporting)).action(async (sources: string[], flags: ExportFlags) =>
    (await import("./export-action.ts")).exportModel(sources, flags),
  );
}

function addCacheOptions(command: Command): Command {
  return command
    .option(
      "--budget <seconds>",
      "sample the tables that cannot be counted in this time (default: 60)",
      positiveNumber,
    )
    .option("--refresh", "profile again, whatever is cached");
}
