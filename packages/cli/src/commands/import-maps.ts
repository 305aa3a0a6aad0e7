import type { Command } from "commander";

export function addImportMapsCommand(program: Command): void {
  program
    .command("import-maps")
    .description("bring maps that are keyed by address into the server's store")
    .argument("<table>", "a table in the store's database, with id, author_address, name and data")
    .option("--store <path|url>", "the server's store (default: METAMAPS_SERVER_STORE)")
    .action(async (table: string, flags: { store?: string }) =>
      (await import("../actions/import-maps.ts")).importTable(table, flags),
    );
}
