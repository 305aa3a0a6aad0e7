import { type Command, Option } from "commander";
import { addSourceOptions, positiveNumber, wholeNumber } from "../source-options.ts";
import type { SchemaFlags } from "./schema-action.ts";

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
    .argument("<source...>", "one source, several, or a view for its sources and model")
    .option(
      "-o, --output <file>",
      ".svg, .png, .html, or .json for the catalog (default: SVG to standard output)",
    )
    .option("--fields", "list each table's fields")
    .option("--around <table>", "show only this table and its neighbours")
    .option("--depth <n>", "with --around, go this many relations away (default: 1)", wholeNumber)
    .addOption(new Option("--theme <name>", "the look; light is for print").choices(["metagame", "light"]))
    .option("--profile", "profile an API even if it is given as a file")
    .option("--no-profile", "read no rows: draw only what is declared")
    .option(
      "--budget <seconds>",
      "sample large tables to finish the profile in about this time (default: 60)",
      positiveNumber,
    )
    .option("--refresh", "profile anew, even if a profile is cached");
  addSourceOptions(command)
    .addHelpText("after", AFTER_HELP)
    .action(async (sources: string[], flags: SchemaFlags) =>
      (await import("./schema-action.ts")).schema(sources, flags),
    );
}
