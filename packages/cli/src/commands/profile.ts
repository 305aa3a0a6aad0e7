import type { Command } from "commander";
import type { ProfileFlags } from "../actions/profile.ts";
import { addProfilingOptions, SOURCES_ARGUMENT } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

export function addProfileCommand(program: Command): void {
  const command = program
    .command("profile")
    .description("count a source's values, and find the keys and relations that it does not declare")
    .argument("<source...>", SOURCES_ARGUMENT)
    .option("--finding <code:table>", "list the rows of one finding, such as orphans:orders")
    .option("--json", "print the catalog as JSON")
    .option("--fields", "also list each field's counts, range and most frequent values")
    .option("--dry-run", "print the queries, and send none");
  addSourceOptions(addProfilingOptions(command)).action(async (sources: string[], flags: ProfileFlags) =>
    (await import("../actions/profile.ts")).profile(sources, flags),
  );
}
