import type { Command } from "commander";
import type { PathFlags } from "../actions/path.ts";
import { addDrawingOptions } from "../options/drawing.ts";
import { wholeNumber } from "../options/numbers.ts";
import { addProfilingOptions, noProfileOption, SOURCES_ARGUMENT } from "../options/profile.ts";
import { addSourceOptions, addToList } from "../options/source.ts";

const AFTER_HELP = `
FROM and TO are two rows, as TABLE:KEY, or two tables. Among several sources, a table may be SOURCE.TABLE.

Examples:
  metamaps path demo player:1 player:40 -o chains.svg
  metamaps path shop.sqlite customer product`;

export function addPathCommand(program: Command): void {
  const command = program
    .command("path")
    .description("tell how two rows are connected, or how to join two tables")
    .usage("[options] <source...> <from> <to>")
    .argument("<source...>", `${SOURCES_ARGUMENT}; then FROM and TO`)
    .option("-o, --output <file>", "also draw the chains between two rows, in any format of map")
    .option("--json", "print the answer as JSON")
    .option("--graphql", "print each join as a GraphQL query, in place of SQL")
    .option("--through <list>", "pass only these tables, beside the ends' own and junctions", addToList)
    .option("--avoid <list>", "pass none of these tables", addToList)
    .option("--lookups", "let a chain of rows pass lists of codes, such as languages")
    .option("--max-steps <n>", "the greatest length (default: 12 between rows)", wholeNumber)
    .option("--max-chains <n>", "how many to give (default: 100 between rows, 5 between tables)", wholeNumber)
    .option("--max-rows <n>", "the most rows that the search may read (default: 500000)", wholeNumber)
    .addOption(noProfileOption());
  addSourceOptions(addProfilingOptions(addDrawingOptions(command)))
    .addHelpText("after", AFTER_HELP)
    .action(async (words: string[], flags: PathFlags) =>
      (await import("../actions/path.ts")).path(words, flags),
    );
}
