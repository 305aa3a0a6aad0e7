import { MetaMapsError } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import { DOCUMENT_SETTINGS, isDocumentPath, KINDS, kindOfUrl } from "@metamaps/runtime/internal";
import { refusal, refuseOtherSettings, type Settings } from "./refusal.ts";

// Stricter than any adapter's own parser, so that the two cannot read different hosts in one URL.
const HOST = String.raw`([a-z\d](?:[a-z\d._-]*[a-z\d])?|\[[\da-f:]+\])(?::(\d{1,5}))?`;
const SQL_URL = new RegExp(
  String.raw`^[a-z]+://(?:([^@/?#\\\s]+)@)?${HOST}(?:/[^@/?#\\\s]*)?(?:\?([^@#\\\s]*))?$`,
  "i",
);
const MONGODB_URL = new RegExp(
  String.raw`^mongodb://(?:[^@/?#\\\s]+@)?${HOST}(/[\w-]*)?(?:\?([\w=&-]+))?$`,
  "i",
);
const MONGODB_PARAMETER = /^(tls|ssl|authSource)=[\w-]+$/;
const HOST_RULE = new RegExp(String.raw`^(\*\.)?${HOST}$`, "i");
const SQL_PARAMETER = /^(sslmode|connect_timeout|application_name)=[\w-]*$/;
const SQL_SETTINGS = ["url", "user", "password", "timeout"];
const HTTP_SETTINGS = [
  ...SQL_SETTINGS,
  ...DOCUMENT_SETTINGS,
  ...["headers", "token", "apiKey", "keyPlace", "adminSecret", "role"],
  ...["baseUrl", "endpoints", "paging", "sampleRows", "pageSize", "maxPages", "retries"],
  ...["pushDown", "dialects", "maxRequests", "maxRunBytes"],
];

/** The hosts that players' connections may reach. Each method gives the settings to open a source with, or throws. */
export class AllowedHosts {
  readonly #rules: readonly { isDomain: boolean; name: string; port: number | undefined }[];

  constructor(rules: readonly string[]) {
    this.#rules = rules.map((rule) => {
      const [, star, name, port] = HOST_RULE.exec(rule) ?? [];
      if (name)
        return { isDomain: Boolean(star), name: name.toLowerCase(), port: port ? Number(port) : undefined };
      throw new MetaMapsError("invalid-option", `${quote(rule)} is not a host to allow.`, {
        hint: "Write db.example.org, db.example.org:5432 or *.example.org.",
      });
    });
  }

  sqlServer(settings: Settings): Settings {
    refuseOtherSettings(settings, SQL_SETTINGS);
    const [, user, host, port, parameters] = SQL_URL.exec(settings.url) ?? [];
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
    this.#require(host, Number(port ?? kindOfUrl(settings.url)?.port));
    return settings;
  }

  /** The driver would go on to whichever members of a replica set the host names, so it is kept to this one. */
  mongodbServer(settings: Settings): Settings {
    refuseOtherSettings(settings, [...SQL_SETTINGS, "sampleRows"]);
    const [, host, port, path, parameters] = MONGODB_URL.exec(settings.url) ?? [];
    if (!host)
      throw refusal("The URL does not plainly name one host.", "Write mongodb://user@host:port/database.");
    if (parameters && !parameters.split("&").every((parameter) => MONGODB_PARAMETER.test(parameter)))
      throw refusal("The URL has a parameter that players may not set.", "Use only tls and authSource.");
    this.#require(host, Number(port ?? KINDS.mongodb.port));
    return {
      ...settings,
      url: `${settings.url}${parameters ? "&" : path ? "?" : "/?"}directConnection=true`,
    };
  }

  /** Redirects, next links and OpenAPI documents can all point elsewhere, so each request is checked as it is sent. */
  httpServer(settings: Settings): Settings {
    refuseOtherSettings(settings, HTTP_SETTINGS);
    const path = DOCUMENT_SETTINGS.find((name) => isDocumentPath(settings[name]));
    if (path) throw refusal(`Players may not give ${quote(path)} as a path.`, "Give the document itself.");
    const headers = [
      ...Object.keys(settings.headers ?? {}),
      String(settings.keyPlace).replace(/^header:/, ""),
    ];
    if (headers.some((name) => name.toLowerCase() === "host"))
      throw refusal("Players may not set Host.", "Leave it out.");
    const onRequest = ({ hostname, port, protocol }: URL): void =>
      this.#require(hostname, Number(port || (protocol === "https:" ? 443 : 80)));
    const url = settings.url.replace(/^\w+\+/, "");
    if (!URL.canParse(url))
      throw refusal("The URL does not plainly name one host.", "Write https://host/path.");
    onRequest(new URL(url));
    return { ...settings, onRequest };
  }

  #require(given: string, port: number): void {
    const host = given.toLowerCase();
    const isAllowed = this.#rules.some(
      (rule) =>
        (rule.isDomain ? host.endsWith(`.${rule.name}`) : host === rule.name) && (rule.port ?? port) === port,
    );
    if (!isAllowed)
      throw refusal(
        `Connections may not reach ${host}:${port}.`,
        "Ask the operator to allow it, with --allow-host.",
      );
  }
}
