import { realpath, stat } from "node:fs/promises";
import { isAbsolute, relative, sep } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import type { SharedOptions, SourceDefinition } from "../options.ts";

type Settings = SourceDefinition["settings"];

// Stricter than any adapter's own parser, so that the two cannot read different hosts in one URL.
const HOST = String.raw`([a-z\d](?:[a-z\d._-]*[a-z\d])?|\[[\da-f:]+\])(?::(\d{1,5}))?`;
const SQL_URL = new RegExp(
  String.raw`^(postgres|postgresql|mysql|mariadb)://(?:([^@/?#\\\s]+)@)?${HOST}(?:/[^@/?#\\\s]*)?(?:\?([^@#\\\s]*))?$`,
  "i",
);
const HOST_RULE = new RegExp(String.raw`^(\*\.)?${HOST}$`, "i");
const SQL_PARAMETER = /^(sslmode|connect_timeout|application_name)=[\w-]*$/;
const SQL_SETTINGS = ["url", "user", "password", "timeout"];

/** Where players' connections may reach on a shared server. What it does not understand, it refuses. */
export class AllowList {
  readonly #hosts: readonly { isDomain: boolean; name: string; port: number | undefined }[];
  readonly #folders: readonly string[];
  readonly #store: string;

  constructor({ allowedHosts = [], allowedFolders = [] }: SharedOptions, store: string) {
    this.#folders = allowedFolders;
    this.#store = store;
    this.#hosts = allowedHosts.map((rule) => {
      const [, star, name, port] = HOST_RULE.exec(rule) ?? [];
      if (name)
        return { isDomain: Boolean(star), name: name.toLowerCase(), port: port ? Number(port) : undefined };
      throw new MetaMapsError("invalid-option", `${quote(rule)} is not a host to allow.`, {
        hint: "Write db.example.org, db.example.org:5432 or *.example.org.",
      });
    });
  }

  /** The settings to open the source with. A file's path comes back with its links resolved. */
  async admit(settings: Settings): Promise<Settings> {
    const { url } = settings;
    if (url === "demo") return { url };
    if (/^(postgres|postgresql|mysql|mariadb):/i.test(url)) return this.#sqlServer(settings);
    const path = url.replace(/^sqlite:(\/\/)?/i, "");
    if (isAbsolute(path)) return this.#sqliteFile(settings, path);
    throw refusal(
      "Players may not connect this kind of source here.",
      "Give a SQL server's URL, or a full path.",
    );
  }

  #sqlServer(settings: Settings): Settings {
    refuseOtherSettings(settings, SQL_SETTINGS);
    const [, scheme = "", user, host, port, parameters] = SQL_URL.exec(settings.url) ?? [];
    if (!host) {
      const hint = "Write scheme://user@host:port/database, with special characters percent-encoded.";
      throw refusal("The URL does not plainly name one host.", hint);
    }
    if (parameters && !parameters.split("&").every((parameter) => SQL_PARAMETER.test(parameter))) {
      const hint = "Use only sslmode, connect_timeout and application_name.";
      throw refusal("The URL has a parameter that players may not set.", hint);
    }
    // With no user, the driver would sign in under the server's own account.
    if (!(settings.user ?? user?.split(":")[0])) throw refusal("The connection names no user.", "Give one.");
    this.#requireHost(host, Number(port ?? (/^p/i.test(scheme) ? 5432 : 3306)));
    return settings;
  }

  #requireHost(given: string, port: number): void {
    const host = given.toLowerCase();
    const isAllowed = this.#hosts.some(
      (rule) =>
        (rule.isDomain ? host.endsWith(`.${rule.name}`) : host === rule.name) && (rule.port ?? port) === port,
    );
    if (!isAllowed)
      throw refusal(
        `Connections may not reach ${host}:${port}.`,
        "Ask the operator to allow it, with --allow-host.",
      );
  }

  async #sqliteFile(settings: Settings, path: string): Promise<Settings> {
    refuseOtherSettings(settings, ["url", "timeout"]);
    const real = (name: string): Promise<string | undefined> => realpath(name).catch(() => undefined);
    const [file, store, ...folders] = await Promise.all([path, this.#store, ...this.#folders].map(real));
    const isAllowed = file && file !== store && folders.some((folder) => folder && isInside(folder, file));
    // One answer for every case, so that it tells nothing of what lies outside the folders.
    if (!isAllowed || !(await stat(file)).isFile()) {
      const hint = "Check the path, or ask the operator to allow its folder, with --allow-folder.";
      throw refusal("There is no such file in the folders that connections may read.", hint);
    }
    return { ...settings, url: `sqlite:${file}` };
  }
}

function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return !isAbsolute(path) && path.split(sep)[0] !== "..";
}

function refuseOtherSettings(settings: Settings, known: readonly string[]): void {
  const other = Object.keys(settings).find((name) => !known.includes(name));
  if (other !== undefined)
    throw refusal(`Players may not set ${quote(other)}.`, `Use only ${known.join(", ")}.`);
}

function refusal(message: string, hint: string): MetaMapsError {
  return new MetaMapsError("source-not-allowed", message, { path: ["settings"], hint });
}
