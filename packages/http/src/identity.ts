import { type Credentials, MetaMapsError } from "@metamaps/core";
import { basicToken, checkCredentials } from "./credentials.ts";
import type { HttpSettings } from "./settings.ts";
import { percentDecoded, secretsIn } from "./url.ts";

/** What a request to the source's own origin carries, and a request to any other does not. */
export interface Identity {
  readonly headers: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, string>>;
  /** Every spelling of a secret, to keep out of errors. */
  readonly secrets: readonly string[];
}

const SAYS_WHO = ["authorization", "cookie", "x-hasura-admin-secret"];
const HARMLESS = /^(accept(-\w+)?|content-type|user-agent|x-hasura-role)$/;
const SHORTEST_SECRET = 4;

/** A caller who says who they are must not keep the rights of whoever opened the source. */
export function identityOf(settings: HttpSettings, home: URL, caller: Credentials = {}): Identity {
  checkCredentials(caller);
  const inUrl =
    home.username || home.password
      ? { user: percentDecoded(home.username), password: percentDecoded(home.password) }
      : {};
  const { user = inUrl.user, password = inUrl.password } = settings;
  const shared = headersOf({ ...settings, user, password });
  const own = headersOf(caller);
  if (SAYS_WHO.some((name) => name in own)) for (const name of SAYS_WHO) delete shared[name];

  const apiKey = typeof caller.apiKey === "string" ? caller.apiKey : settings.apiKey;
  const [, place = "header", name = "x-api-key"] = /^(\w+):(.+)$/.exec(settings.keyPlace ?? "") ?? [];
  const key = apiKey === undefined ? {} : { [place === "header" ? name.toLowerCase() : name]: apiKey };
  const headers = { ...shared, ...(place === "header" && key), ...own };
  checkHeaders(headers);

  const secrets = [
    ...Object.entries(headers).flatMap(([header, value]) =>
      HARMLESS.test(header) ? [] : [value, value.replace(/^\w+ /, ""), ...cookiesIn(header, value)],
    ),
    ...secretsIn(home),
    ...[apiKey, settings.password, caller.password, inUrl.password, password ? undefined : user].flatMap(
      (secret) => secret ?? [],
    ),
  ].filter((secret) => secret.length >= SHORTEST_SECRET);
  return {
    headers,
    query: place === "query" ? key : {},
    // The longest come first, since one may hold another.
    secrets: [...new Set(secrets.flatMap(spellingsOf))].sort((a, b) => b.length - a.length),
  };
}

function cookiesIn(header: string, value: string): string[] {
  return header === "cookie" ? value.split(";").map((pair) => pair.slice(pair.indexOf("=") + 1).trim()) : [];
}

/** As it is, in a URL, in a form and in JSON. */
function spellingsOf(secret: string): string[] {
  const inForm = new URLSearchParams({ s: secret }).toString().slice(2);
  return [secret, encodeURIComponent(secret.toWellFormed()), inForm, JSON.stringify(secret).slice(1, -1)];
}

function headersOf({
  headers = {},
  token,
  user,
  password,
}: Credentials | HttpSettings): Record<string, string> {
  const basic = basicToken(user ?? "", password ?? "");
  // A host passes on what its own caller sent, which may be nothing.
  const given = Object.entries(headers).filter(([, value]) => value !== undefined && value !== null);
  return {
    ...((user ?? password) !== undefined && { authorization: `Basic ${basic}` }),
    ...(typeof token === "string" && { authorization: `Bearer ${token}` }),
    ...Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), String(value).trim()])),
  };
}

function checkHeaders(headers: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(headers)) {
    const isNamed = /^[\w!#$%&'*+.^`|~-]+$/.test(name);
    if (isNamed && /^[\t\x20-\x7e\x80-\xff]*$/.test(value)) continue;
    throw new MetaMapsError(
      "invalid-source",
      `${isNamed ? `The header ${name}` : "A header's name"} holds a character that HTTP cannot carry.`,
      { path: ["headers"], hint: "Look for a line break or a typographic quote in it." },
    );
  }
}
