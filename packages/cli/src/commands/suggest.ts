import type { Command } from "commander";
import type { SuggestFlags } from "../actions/suggest.ts";
import { themeOption } from "../options/drawing.ts";
import { refreshOption } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

const AFTER_HELP = `
The source is profiled first. \`metamaps map SOURCE\` draws the first of these maps.

Examples:
  metamaps suggest shop.sqlite
  metamaps suggest shop.sqlite -o maps`;

export function addSuggestCommand(program: Command): void {
  const command = program
    .command("suggest")
    .description("list the maps worth drawing, best first")
    .argument("<source...>", "one or more sources")
    .option("-o, --output <folder>", "write each one's view and picture, and an index.html of them all")
    .option("--json", "print the list of views")
    .addOption(themeOption())
    .addOption(refreshOption());
  addSourceOptions(command)
    .addHelpText("after", AFTER_HELP)
    .action(async (source: string[], flags: SuggestFlags) =>
      (await import("../actions/suggest.ts")).suggest(source, flags),
    );
}
