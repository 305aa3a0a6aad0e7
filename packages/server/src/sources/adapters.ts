import { homedir } from "node:os";
import { isAbsolute } from "node:path";
import { type Adapter, type AdapterDescription, MetaMapsError } from "@metamaps/core";
import type { AdapterPlugin, OpenOptions } from "@metamaps/runtime";
import { adapterFor, builtInAdapters, KINDS, kindOfUrl, loadAdapters } from "@metamaps/runtime/internal";
import * as z from "zod";
import type { ServerOptions, SharedOptions } from "../options.ts";
import type { SealedSource } from "../store/connections.ts";
import { allowedPath } from "./allowed-folders.ts";
import { AllowedHosts } from "./allowed-hosts.ts";
import { refusal, refuseOtherSettings, type Settings } from "./refusal.ts";

const FILE_SETTINGS = [
  "url",
  "timeout",
  "tables",
  "encoding",
  "separator",
  "header",
  "skip",
  "decimal",
  "dates",
  "nulls",
  "text",
  "dialect",
];

export interface AdapterForm {
  readonly title: string;
  readonly schemes: readonly string[];
  /** A JSON Schema, in which each secret has `"secret": true`. */
  readonly settings: Record<string, unknown>;
}

export interface AdapterOptions
  extends Pick<ServerOptions, "store" | "adapters" | "adapterModules" | "environment"> {
  readonly shared?: Pick<SharedOptions, "allowedHosts" | "allowedFolders"> | undefined;
}

/** The one place where the server turns settings into an adapter, so the operator's lists hold for every use. */
export class Adapters {
  readonly #options: AdapterOptions;
  readonly #hosts: AllowedHosts;
  #loaded: Promise<AdapterPlugin[]> | undefined;

  constructor(options: AdapterOptions) {
    this.#options = options;
    this.#hosts = new AllowedHosts(options.shared?.allowedHosts ?? []);
  }

  /** Third parties' adapters. */
  async plugins(): Promise<AdapterPlugin[]> {
    const { adapters = [], adapterModules } = this.#options;
    this.#loaded ??= loadAdapters(adapterModules);
    return [...adapters, ...(await this.#loaded)];
  }

  async forms(): Promise<AdapterForm[]> {
    const thirdParties = (this.#options.shared ? [] : await this.plugins()).filter(
      (adapter) => "settings" in adapter,
    );
    const all = [...(await builtInAdapters()), ...(thirdParties as unknown as AdapterDescription<unknown>[])];
    return all.map(({ title, schemes, settings }) => {
      const schema = z.toJSONSchema(settings, { io: "input", unrepresentable: "any" });
      const shown = Object.entries(schema.properties ?? {}).filter(
        ([, setting]) => typeof setting !== "object" || !setting.hidden,
      );
      return { title, schemes, settings: { ...schema, properties: Object.fromEntries(shown) } };
    });
  }

  async create({ settings, isTrusted }: SealedSource): Promise<Adapter> {
    const { shared, environment } = this.#options;
    const adapters = await this.plugins();
    if (isTrusted) return adapterWith(settings, { adapters, environment });
    if ("environment" in settings) {
      throw new MetaMapsError("invalid-source", "A stored connection cannot have an environment.", {
        path: ["settings", "environment"],
        hint: "Give each setting its value.",
      });
    }
    return shared ? this.#confined(settings) : adapterWith(inHome(settings), { adapters });
  }

  /** For a player on a shared server. What this does not understand, it refuses. */
  async #confined(settings: Settings): Promise<Adapter> {
    const { url } = settings;
    if (url === "demo") return adapterWith({ url });
    const kind = kindOfUrl(url);
    if (kind === KINDS.postgres || kind === KINDS.mysql) return adapterWith(this.#hosts.sqlServer(settings));
    if (/^mongodb:/i.test(url)) return adapterWith(this.#hosts.mongodbServer(settings));
    if (/^((graphql|rest)\+)?https?:\/\//i.test(url)) return adapterWith(this.#hosts.httpServer(settings));
    const given = url.replace(/^sqlite:(\/\/)?/i, "");
    if (!isAbsolute(given))
      throw refusal(
        "Players may not connect this kind of source here.",
        "Give a server's URL, or a full path.",
      );

    refuseOtherSettings(settings, FILE_SETTINGS);
    const { path, isSqlite } = await allowedPath(
      given,
      this.#options.shared?.allowedFolders ?? [],
      this.#options.store,
    );
    // Not by runtime's choice, which would take an OpenAPI file for a source and call the hosts that it names.
    const { sqlAdapter, filesAdapter } = await import("@metamaps/adapter-sql");
    return isSqlite
      ? sqlAdapter({ ...settings, url: `sqlite:${path}` })
      : filesAdapter({ ...settings, url: path });
  }
}

/** A shell would have done this, and a form does not. */
function inHome(settings: Settings): Settings {
  return {
    ...settings,
    url: settings.url.replace(/^(sqlite:)?~(?=$|[/\\])/, (_, scheme = "") => scheme + homedir()),
  };
}

function adapterWith(
  { url, headers, ...options }: Settings,
  surroundings: OpenOptions = {},
): Promise<Adapter> {
  return adapterFor(url, { ...surroundings, headers: headers as OpenOptions["headers"], options });
}
