import type { Command } from "commander";
import type { McpFlags } from "../actions/mcp.ts";
import { addProfilingOptions, SOURCES_ARGUMENT } from "../options/profile.ts";
import { addSourceOptions } from "../options/source.ts";

export function addMcpCommand(program: Command): void {
  const command = program
    .command("mcp")
    .description("offer read-only tools to an AI assistant, on standard input and output")
    .argument("[source...]", `${SOURCES_ARGUMENT} (default: demo)`)
    .option("--no-redact", "let the assistant see and filter on personal and secret fields");
  addSourceOptions(addProfilingOptions(command)).action(async (sources: string[], flags: McpFlags) =>
    (await import("../actions/mcp.ts")).mcp(sources, flags),
  );
}
