import { SQL_KINDS, startSpareWorker } from "@metamaps/adapter-sql/internal";
import type { Command } from "commander";
import type { MapFlags } from "../actions/map.ts";
import { addDrawingOptions } from "../options/drawing.ts";
import { addFilterOptions } from "../options/filter.ts";
import { wholeNumber } from "../options/numbers.ts";
import { refreshOption } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

const AFTER_HELP = `
A bare source gets the best of the maps that \`metamaps suggest\` lists, or its schema if it has no rows.

Examples:
  metamaps map demo -o map.svg
  metamaps map postgres://me@localhost/shop --from customer:42 -o customer.html
  metamaps map shop.sqlite --save-view shop.json -o shop.svg
  metamaps map shop.json --set year=2020..2024 --z 1 -o recent.png
  metamaps map shop.json -o backup.json`;

export function addMapCommand(program: Command): void {
  const command = program
    .command("map")
    .description("draw rows as a map")
    .argument("<input...>", "one or more sources, a view (.json) or a backup (.json)")
    .option(
      "-o, --output <file>",
      ".svg, .png, .html, .gexf, .graphml, or .json for a backup (default: SVG to standard output)",
    )
    .option("--from <table:key>", "map one row, all that belongs to it, and what those rows refer to")
    .option("--depth <n>", "with --from, go at most this many steps", wholeNumber)
    .option("--finding <code:table>", "map the rows of one of the profile's findings, such as orphans:orders")
    .option("--query <file>", "map the rows of a nested GraphQL query, in Hasura's dialect")
    .option("--variables <json>", "with --query, the values of its variables")
    .option("--save-view <file>", "also write the view, to edit and run again")
    .addOption(refreshOption());
  addSourceOptions(addDrawingOptions(addFilterOptions(command)))
    .addHelpText("after", AFTER_HELP)
    .action(async (input: string[], flags: MapFlags) => {
      if (input.some((path) => SQL_KINDS.sqlite.fileName.test(path))) startSpareWorker();
      await (await import("../actions/map.ts")).map(input, flags);
    });
}
