import { type Command, Option } from "commander";
import type { ExportFlags } from "../actions/export.ts";
import { addProfilingOptions, SOURCES_ARGUMENT } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

export function addExportCommand(program: Command): void {
  const formats = ["hasura", "hasura-yaml", "sql", "dbml", "mermaid", "dbt", "typescript"];
  const command = program
    .command("export")
    .description("write the keys and relations, inferred ones included, for another tool")
    .argument("<source...>", SOURCES_ARGUMENT)
    .addOption(new Option("--to <format>", "what to write").choices(formats).makeOptionMandatory())
    .addOption(
      new Option(
        "--dialect <name>",
        "with --to sql or dbt (default: that of the source, or postgres)",
      ).choices(["postgres", "mysql"]),
    )
    .option("-o, --output <file>", "where to write it (default: standard output)");
  addSourceOptions(addProfilingOptions(command)).action(async (sources: string[], flags: ExportFlags) =>
    (await import("../actions/export.ts")).exportModel(sources, flags),
  );
}
