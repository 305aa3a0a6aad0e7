import { type Command, InvalidArgumentError } from "commander";
import type { ServeFlags } from "../actions/serve.ts";
import { wholeNumber } from "../options/numbers.ts";
import { addSourceOptions } from "../options/source.ts";

const AFTER_HELP = `
Each source becomes a connection, named after its file or database. The first is the default.

Secrets come from the environment:
  METAMAPS_SERVER_STORE    in place of --store, for a URL with a password
  METAMAPS_SERVER_SECRET   encrypts the connections; needed with PostgreSQL
  METAMAPS_SERVER_TOKEN    the operator's token, in place of a random one
  METAMAPS_SERVER_JWT      signs players in by JWT; as Hasura's HASURA_GRAPHQL_JWT_SECRET

Examples:
  metamaps serve demo
  metamaps serve shop.sqlite postgres://me@localhost/sales --port 8080
  metamaps serve --public-url https://maps.example.org --host 0.0.0.0 --allow-host db.example.org`;

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve")
    .description("start the server and the studio")
    .argument("[source...]", "sources to connect")
    .option("--port <n>", "0 takes any free port (default: 4100, or a free one)", portNumber)
    .option("--store <path|url>", "a SQLite file, or postgres://… (default: a file in your data folder)")
    .option("--limit <name=n>", "change a limit, such as nodes=20000", addLimit)
    .optionsGroup("Options of a shared server:")
    .option("--public-url <url>", "share the server, which players reach at this URL")
    .option("--host <address>", "listen here (default: 127.0.0.1)")
    .option("--allow-host <host>", "let players connect to name, name:port or *.domain", addOne)
    .option("--allow-folder <path>", "let players read the files in this folder", addOne)
    .option("--allow-origin <url>", "let this site's pages call the server", addOne)
    .option("--auth-hook <url>", "sign players in through a Hasura auth webhook")
    .option("--wallet", "keep Sign-In with Ethereum beside a JWT or a webhook")
    .option("--operator <id>", "the player who owns the sources and the default map")
    .option("--proxies <n>", "how many proxies stand in front of the server", wholeNumber);
  addSourceOptions(command)
    .addHelpText("after", AFTER_HELP)
    .action(async (sources: string[], flags: ServeFlags) =>
      (await import("../actions/serve.ts")).serve(sources, flags),
    );
}

function portNumber(text: string): number {
  if (wholeNumber(text) > 65_535) throw new InvalidArgumentError("A port is at most 65535.");
  return Number(text);
}

function addOne(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function addLimit(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const [, name, value = ""] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write it as NAME=NUMBER.");
  return { ...earlier, [name]: wholeNumber(value) };
}
