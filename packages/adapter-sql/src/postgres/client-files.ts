import { join } from "node:path";
import type { Address } from "../connect/address.ts";
import { type Environment, maySend, readClientFile } from "../connect/client-files.ts";
import { invalidUrl, type Parameter } from "../connect/parameters.ts";

const OTHERS_MAY_USE = 0o077;
const USUAL_SOCKETS = ["/tmp", "/var/run/postgresql", "/run/postgresql"];
const ENTRY = new RegExp(`^${String.raw`((?:\\.|[^\\:])*):`.repeat(4)}((?:\\\\.|[^:])*)`);

function usualFile({ HOME, APPDATA }: Environment, name: string, onWindows: string): string | undefined {
  return APPDATA ? join(APPDATA, "postgresql", onWindows) : HOME && join(HOME, name);
}

/** The parameters of the service that the URL or PGSERVICE names: from the user's file, or else the system's. */
export function serviceParameters(url: Parameter, environment: Environment): [string, string][] {
  const { PGSERVICE, PGSERVICEFILE, PGSYSCONFDIR } = environment;
  const service = url("service") ?? PGSERVICE;
  if (!service) return [];
  const own = PGSERVICEFILE || usualFile(environment, ".pg_service.conf", ".pg_service.conf");
  for (const path of [own, PGSYSCONFDIR && join(PGSYSCONFDIR, "pg_service.conf")]) {
    const lines = readClientFile(path)?.map((line) => line.trim()) ?? [];
    const start = lines.indexOf(`[${service}]`) + 1;
    if (start === 0) continue;
    const found = new Map<string, string>();
    for (let at = start; at < lines.length && !lines[at]?.startsWith("["); at++) {
      const [whole, name, value] = /^(?:#.*|(\w+)=(.*)|)$/.exec(lines[at] ?? "") ?? [];
      if (whole === undefined || name === "service")
        throw invalidUrl(
          `${path}, line ${at + 1}, cannot be read.`,
          "Write it as name=value, with no spaces.",
        );
      if (name && value && !found.has(name)) found.set(name, value);
    }
    if (!maySend(environment, url, found.get("host"))) found.delete("password");
    return [...found];
  }
  throw invalidUrl(
    `The service ${JSON.stringify(service)} is not defined.`,
    "Add it to ~/.pg_service.conf, or name its file in PGSERVICEFILE. The library reads them only if it is given an `environment`.",
  );
}

/** The first entry of `.pgpass` that fits. As in libpq, a file that others may read is passed over. */
export function storedPassword(address: Address, environment: Environment | undefined): string | undefined {
  const { host, port, database, user, parameter } = address;
  if (!environment && parameter("passfile"))
    throw invalidUrl(
      "The URL's passfile asks for a file, and this source may read none.",
      "Give the password itself.",
    );
  if (!environment) return undefined;
  const path = parameter("passfile") ?? usualFile(environment, ".pgpass", "pgpass.conf");
  const wanted = [USUAL_SOCKETS.includes(host) ? "localhost" : host, String(port), database ?? user, user];
  const plain = (field = ""): string => field.replace(/\\(.)/g, "$1");
  for (const line of readClientFile(path, OTHERS_MAY_USE) ?? []) {
    const [, ...fields] = ENTRY.exec(line) ?? [];
    const fits =
      fields.length > 0 && wanted.every((value, i) => fields[i] === "*" || plain(fields[i]) === value);
    if (fits && maySend(environment, parameter, fields[0] === "*" ? undefined : plain(fields[0])))
      return plain(fields[4]);
  }
  return undefined;
}
