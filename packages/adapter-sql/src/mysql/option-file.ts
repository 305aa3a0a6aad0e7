import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Environment, maySend, readClientFile } from "../connect/client-files.ts";
import { invalidUrl, type Parameter } from "../connect/parameters.ts";

const ANYONE_MAY_WRITE = 0o002;
const DEEPEST_INCLUDE = 10;
const GROUPS = /^\[\s*(client|client-server|client-mariadb|mariadb-client|mysql)\s*\]/i;
const OPTION = /^([\w-]+)\s*(?:=\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([^#]*)))?/;
const ESCAPES: Record<string, string> = {
  b: "\b",
  t: "\t",
  n: "\n",
  r: "\r",
  s: " ",
  "\\": "\\",
  '"': '"',
  "'": "'",
};
/** The rest of an option file tunes the client's own prompt and output. */
const USED = /^(host|port|user|password|database|connect-timeout|tls-version|ssl-(mode|ca|cert|key|crl))$/;
/** Passing over one of these would make a connection less safe than its owner asked for. */
const NOT_HONOURED = /^(ssl-(capath|crlpath|cipher|fp|fplist)|tls-ciphersuites)$/;

/** What `~/.my.cnf` tells MySQL's own client, as a URL's parameters. */
export function optionFileParameters(url: Parameter, environment: Environment): [string, string][] {
  const path = environment.HOME && join(environment.HOME, ".my.cnf");
  const options = new Map(path ? optionsIn(path, 0) : []);
  const refused = [...options.keys()].find((name) => NOT_HONOURED.test(name));
  if (refused)
    throw invalidUrl(
      `${path} sets ${refused}, which MetaMaps cannot honour.`,
      "Move it to a group that only your other clients read.",
    );
  const isOn = (name: string): boolean =>
    options.has(name) && !/^(0|off|false)$/i.test(options.get(name) ?? "");
  const found = new Map([...options].filter(([name, value]) => USED.test(name) && value !== ""));
  const mode = isOn("ssl-verify-server-cert")
    ? "verify-full"
    : isOn("ssl")
      ? "require"
      : options.has("ssl") || isOn("skip-ssl")
        ? "disable"
        : undefined;
  if (mode && !found.has("ssl-mode")) found.set("ssl-mode", mode);
  if (url("ssl") !== undefined) found.delete("ssl-mode");
  if (!maySend(environment, url, options.get("host"))) found.delete("password");
  const isLocal =
    (url("host") ?? options.get("host") ?? "localhost") === "localhost" && url("port") === undefined;
  const socket = isLocal && !/^tcp$/i.test(options.get("protocol") ?? "") && options.get("socket");
  return [...found, ...(socket ? [["local-socket", socket] as [string, string]] : [])];
}

function optionsIn(path: string, depth: number): [string, string][] {
  let isRead = false;
  return (readClientFile(path, ANYONE_MAY_WRITE) ?? []).flatMap((written): [string, string][] => {
    const line = written.trim();
    const [, isFolder, included] = /^!include(dir)?\s+(.+)/.exec(line) ?? [];
    if (included && depth < DEEPEST_INCLUDE && existsSync(included)) {
      const paths = isFolder
        ? readdirSync(included)
            .filter((name) => name.endsWith(".cnf"))
            .sort()
            .map((name) => join(included, name))
        : [included];
      return paths.flatMap((other) => optionsIn(other, depth + 1));
    }
    if (line.startsWith("[")) isRead = GROUPS.test(line);
    const [, name, double, single, bare = ""] = (isRead && OPTION.exec(line)) || [];
    const value = (double ?? single ?? bare.trim()).replace(
      /\\(.)/g,
      (pair, next: string) => ESCAPES[next] ?? pair,
    );
    return name
      ? [
          [
            name
              .toLowerCase()
              .replaceAll("_", "-")
              .replace(/^loose-/, ""),
            value,
          ],
        ]
      : [];
  });
}
