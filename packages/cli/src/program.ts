import { scrubSecrets } from "@metamaps/core/values";
import { Command, CommanderError } from "commander";
import { addCheckCommand } from "./commands/check.ts";
import { addDocsCommand } from "./commands/docs.ts";
import { addExplainCommand } from "./commands/explain.ts";
import { addExportCommand } from "./commands/export.ts";
import { addExtractCommand } from "./commands/extract.ts";
import { addImportMapsCommand } from "./commands/import-maps.ts";
import { addMapCommand } from "./commands/map.ts";
import { addMcpCommand } from "./commands/mcp.ts";
import { addPathCommand } from "./commands/path.ts";
import { addProfileCommand } from "./commands/profile.ts";
import { addSchemaCommand } from "./commands/schema.ts";
import { addServeCommand } from "./commands/serve.ts";
import { addSuggestCommand } from "./commands/suggest.ts";
import { ExitError } from "./terminal/exit.ts";
import { VERSION } from "./version.ts";

const AFTER_HELP = `
Sources:
  demo                        a generated world of guilds, players and quests
  postgres://user@host/db     PostgreSQL, with its usual parameters and PG* variables
  mysql://user@host/db        MySQL, or mariadb://… for MariaDB
  sqlite:PATH, or a path      a SQLite file
  graphql+https://host/path   a GraphQL API, or the path of its schema
  rest+https://host/path      a REST API, or the path of its OpenAPI document
  a folder, or a file         CSV, TSV, JSON, JSON Lines, Parquet, xlsx, DuckDB, zip
  a .sql file                 a schema or a plain dump, from PostgreSQL, MySQL or SQLite
  mongodb://host/database     MongoDB
  trino://user@host/catalog   Trino

Examples:
  metamaps map demo -o map.svg
  metamaps map shop.sqlite --from customer:42 -o customer.html
  metamaps map shop.sqlite --save-view shop.json -o shop.svg
  metamaps suggest shop.sqlite -o maps
  metamaps explain shop.json
  metamaps serve demo`;

/** Runs one command line and resolves to its exit code: 0, 1 for a failure, or 2 for a wrong call. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const program = new Command("metamaps")
    .description(
      "Draws a database, an API or a folder of files as a layered map. It only ever reads your data.",
    )
    .version(VERSION)
    .showHelpAfterError("(Try `metamaps map demo -o map.svg`. --help lists the commands and their options.)")
    .addHelpText("after", AFTER_HELP)
    // A wrong call is repeated in the error, and may be a connection string.
    .configureOutput({ outputError: (text, write) => write(scrubSecrets(text)) })
    .exitOverride();
  // Each loads its action only when it runs, so that --help stays quick.
  addMapCommand(program);
  addSuggestCommand(program);
  addSchemaCommand(program);
  addProfileCommand(program);
  addDocsCommand(program);
  addPathCommand(program);
  addExtractCommand(program);
  addExplainCommand(program);
  addCheckCommand(program);
  addExportCommand(program);
  addServeCommand(program);
  addMcpCommand(program);
  addImportMapsCommand(program);

  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof ExitError) return error.exitCode;
    throw error;
  }
}
