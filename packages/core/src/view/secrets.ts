import { looksSecret } from "../catalog/names.ts";
import type { View, ViewSource } from "./view.ts";

const ONLY_A_VARIABLE = /^(\w+ )?\$\{\w+\}$/;
const HARMLESS_HEADER = /^(accept(-\w+)?|content-type|user-agent|x-hasura-role)$/i;
const SECRET_PARAMETER = /^(key|sig|signature|auth|code)$|password/i;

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
  const [, scheme = "", rest = ""] = /^([a-z][\w+.-]*:\/\/)(.*)$/is.exec(url) ?? [];
  if (!scheme) return url;
  const masked = rest.replace(
    /([?&;])([^=&;?]+)=([^&#]*)/g,
    (whole, mark: string, name: string, value: string) =>
      isSecretName(name) ? `${mark}${name}=${hide(value, prefix + name)}` : whole,
  );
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
  const hidden = Object.entries(headers ?? {}).map(([name, value]) => [
    name,
    HARMLESS_HEADER.test(name) ? value : hide(value, prefix + name),
  ]);
  return {
    ...(url !== undefined && { url: urlWithoutSecrets(url, prefix) }),
    ...(headers && { headers: Object.fromEntries(hidden) }),
    ...(options && { options: hideNested(options, prefix) as typeof options }),
    ...rest,
  };
}

function hideNested(options: object, prefix: string): object {
  if (Array.isArray(options)) return options;
  const entries = Object.entries(options).map(([name, value]: [string, unknown]) => {
    if (typeof value === "string" && isSecretName(name)) return [name, hide(value, prefix + name)];
    if (typeof value === "string") return [name, urlWithoutSecrets(value, `${prefix}${name}_`)];
    return [name, typeof value === "object" && value !== null ? hideNested(value, prefix) : value];
  });
  return Object.fromEntries(entries);
}

function isSecretName(name: string): boolean {
  return SECRET_PARAMETER.test(name) || looksSecret(name);
}

function hide(value: string, name: string): string {
  if (value === "" || ONLY_A_VARIABLE.test(value)) return value;
  return `\${METAMAPS_${name.toUpperCase().replace(/\W/g, "_")}}`;
}
