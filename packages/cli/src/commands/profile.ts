import type { Command } from "commander";
import { addSourceOptions } from "../source-options.ts";
import type { ProfileFlags } from "./profile-action.ts";

export function addProfileCommands(program: Command): void {
  const command = program
    .command("profile")
    .description("count a source's rows, and list its keys and relations")
    .argument("<source...>", "one source, or several to profile together")
    .option("--json", "print the catalog as JSON");
  addSourceOptions(command).action(async (sources: string[], flags: ProfileFlags) =>
    (await import("./profile-action.ts")).profile(sources, flags),
  );
}
