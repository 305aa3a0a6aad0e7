import type { Command } from "commander";
import type { ExtractFlags } from "../actions/extract.ts";
import { addSetting } from "../options/filter.ts";
import { wholeNumber } from "../options/numbers.ts";
import { addProfilingOptions, noProfileOption } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

const AFTER_HELP = `
A bare source is copied whole. A view has no budget here.

Examples:
  metamaps extract postgres://me@localhost/shop --from customer:42 --redact -o customer.sql
  metamaps extract recent-orders.json -o recent.sqlite
  metamaps extract demo --from guild:1 -o guild/`;

export function addExtractCommand(program: Command): void {
  const command = program
    .command("extract")
    .description("copy chosen rows, with every row that they refer to")
    .argument("<input>", "a source or a view (.json)")
    .requiredOption("-o, --output <file>", "a new .sqlite file, .sql script, or folder for CSV files")
    .option("--from <table:key>", "choose one row and all that belongs to it")
    .option("--depth <n>", "with --from, what belongs to it at most this many steps away", wholeNumber)
    .option("--set <id=value>", "fill a view's filter: a, a,b or 1..5", addSetting)
    .option("--redact", "replace personal and secret values with made-up ones that still join")
    .addOption(noProfileOption());
  addSourceOptions(addProfilingOptions(command))
    .addHelpText("after", AFTER_HELP)
    .action(async (input: string, flags: ExtractFlags) =>
      (await import("../actions/extract.ts")).extract(input, flags),
    );
}
