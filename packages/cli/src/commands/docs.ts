import type { Command } from "commander";
import type { DocsFlags } from "../actions/docs.ts";
import { themeOption } from "../options/drawing.ts";
import { addProfilingOptions, SOURCES_ARGUMENT } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

const AFTER_HELP = `
It holds no value of a field that looks personal or secret. Of the files in the folder,
only those that an earlier run wrote are replaced or removed.

Examples:
  metamaps docs demo -o dictionary
  metamaps docs postgres://me@localhost/shop --markdown --no-values -o docs/schema`;

export function addDocsCommand(program: Command): void {
  const command = program
    .command("docs")
    .description("write a data dictionary: a site that works offline, or Markdown")
    .argument("<source...>", SOURCES_ARGUMENT)
    .requiredOption("-o, --output <folder>", "where to write it")
    .option("--markdown", "write Markdown for git, from README.md")
    .option("--title <text>", "its heading (default: the source's name)")
    .option("--no-values", "leave out the values of every field, and the maps")
    .option("--no-maps", "leave out the maps")
    .addOption(themeOption())
    .option("--profile", "profile an API even if it is given as a file")
    .option("--no-profile", "read no rows: describe only what is declared");
  addSourceOptions(addProfilingOptions(command))
    .addHelpText("after", AFTER_HELP)
    .action(async (sources: string[], flags: DocsFlags) =>
      (await import("../actions/docs.ts")).docs(sources, flags),
    );
}
