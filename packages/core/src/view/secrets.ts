import { looksSecret, wordsOf } from "../catalog/names.ts";
import type { View, ViewSource } from "./view.ts";

const ONLY_A_VARIABLE = /^(\w+ )?\$\{\w+\}$/;
const HARMLESS_HEADER = /^(accept(-\w+)?|content-type|user-agent|x-hasura-role)$/i;
/** Matched against a name's words. As a field, `partner_key` would be harmless; as a setting it is not. */
const SECRET_SETTING =
  /\b((?<!(sort|order|group|partition|primary|foreign) )key|sig|signature|auth|app ?id)$|^code$/;

/** The view with each secret of its sources replaced by a variable's name, such as `${METAMAPS_PASSWORD}`. */
export function withoutSecrets(view: View): View {
  if (!view.sources) return view;
  const entries = Object.entries(view.sources);
  const sources = entries.map(([name, source]) => [
    name,
    sourceWithoutSecrets(source, entries.length > 1 ? `${name}_` : ""),
  ]);
  return { ...view, sources: Object.fromEntries(sources) };
}

/** Works on the text, since a URL that holds a variable or a raw password need not parse. */
export function urlWithoutSecrets(url: string, prefix = ""): string {
  const [, scheme = "", rest = url] = /^([a-z][\w+.-]*:\/\/)(.*)$/is.exec(url) ?? [];
  // A database's URL has no fragment, so a "#" there is part of the value.
  const parameters = scheme.includes("http") ? /([?&;])([^=&;?]+)=([^&#]*)/g : /([?&;])([^=&;?]+)=([^&]*)/g;
  const masked = rest.replace(parameters, (whole, mark: string, name: string, value: string) =>
    isSecretName(name) ? `${mark}${name}=${hide(value, prefix + name)}` : whole,
  );
  if (!scheme) return url.includes("?") ? masked : url;
  // A raw password may hold any character, so the last "@" before the parameters ends it. A web path may hold one too.
  const [head = ""] = masked.split(/\?[\w-]+=/);
  const isWebPath = scheme.includes("http") && /^(\[[^\]]*\]|[^:@/]*)(:\d+)?\//.test(head);
  const end = isWebPath ? -1 : head.lastIndexOf("@");
  if (end < 0) return scheme + masked;
  const [user = "", ...password] = masked.slice(0, end).split(":");
  if (password.length > 0)
    return `${scheme}${user}:${hide(password.join(":"), `${prefix}password`)}${masked.slice(end)}`;
  // Over HTTP, a user with no password is usually a token.
  return scheme + (scheme.includes("http") ? hide(user, `${prefix}token`) : user) + masked.slice(end);
}

function sourceWithoutSecrets({ url, headers, options, ...rest }: ViewSource, prefix: string): ViewSource {
  return {
    ...(url !== undefined && { url: urlWithoutSecrets(url, prefix) }),
    ...(headers && { headers: hideHeaders(headers, prefix) }),
    ...(options && { options: hideNested(options, prefix) as typeof options }),
    ...rest,
  };
}

/** Any header may carry a secret, whatever its name. */
function hideHeaders(headers: object, prefix: string): Record<string, string> {
  const entries = Object.entries(headers).map(([name, value]) => [
    name,
    HARMLESS_HEADER.test(name) ? value : hide(String(value), prefix + name),
  ]);
  return Object.fromEntries(entries);
}

function hideNested(settings: object, prefix: string): object {
  const entries = Object.entries(settings).map(([name, value]: [string, unknown]) => {
    if (typeof value === "string" && isSecretName(name)) return [name, hide(value, prefix + name)];
    if (typeof value === "string") return [name, urlWithoutSecrets(value, `${prefix}${name}_`)];
    if (typeof value !== "object" || value === null) return [name, value];
    if (Array.isArray(value)) return [name, Object.values(hideNested(value, `${prefix}${name}_`))];
    return [name, name === "headers" ? hideHeaders(value, prefix) : hideNested(value, prefix)];
  });
  return Object.fromEntries(entries);
}

function isSecretName(name: string): boolean {
  return SECRET_SETTING.test(wordsOf(name).join(" ")) || /password/i.test(name) || looksSecret(name);
}

function hide(value: string, name: string): string {
  if (value === "" || ONLY_A_VARIABLE.test(value)) return value;
  return `\${METAMAPS_${name.toUpperCase().replace(/\W/g, "_")}}`;
}
