import type { Command } from "commander";
import type { SchemaFlags } from "../actions/schema.ts";
import { themeOption } from "../options/drawing.ts";
import { wholeNumber } from "../options/numbers.ts";
import { addProfilingOptions, SOURCES_ARGUMENT } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

const AFTER_HELP = `
A source is profiled first, for its row counts and the relations that nobody declared.
A file that only describes an API is drawn as it is, with no request to that API.

Examples:
  metamaps schema demo -o schema.svg
  metamaps schema shop.sqlite --around orders --fields -o orders.png
  metamaps schema api.graphql -o api.html`;

export function addSchemaCommand(program: Command): void {
  const command = program
    .command("schema")
    .description("draw tables and their relations")
    .argument("<source...>", SOURCES_ARGUMENT)
    .option(
      "-o, --output <file>",
      ".svg, .png, .html, or .json for the catalog (default: SVG to standard output)",
    )
    .option("--fields", "list each table's fields")
    .option("--keys", "list only each table's key, and the fields at which lines end")
    .option("--areas", "draw the subject areas that the tables fall into")
    .option("--area <name>", "show only this subject area")
    .option("--fold", "fold lookups and details into the tables that they serve")
    .option("--around <table>", "show only this table and its neighbours")
    .option("--depth <n>", "with --around, go this many relations away (default: 1)", wholeNumber)
    .addOption(themeOption())
    .option("--profile", "profile an API even if it is given as a file")
    .option("--no-profile", "read no rows: draw only what is declared");
  addSourceOptions(addProfilingOptions(command))
    .addHelpText("after", AFTER_HELP)
    .action(async (sources: string[], flags: SchemaFlags) =>
      (await import("../actions/schema.ts")).schema(sources, flags),
    );
}
