import { MetaMapsError, type Path, type ViewSource } from "@metamaps/core";
import type { Environment } from "./settings.ts";

const OWN_PREFIX = "METAMAPS_";
/** These set up `metamaps serve`, and are no source's business. */
const SERVER_VARIABLE = /^METAMAPS_SERVER_(TOKEN|SECRET|STORE|JWT)$/;
const PASSWORD_VARIABLES = ["PGPASSWORD", "MYSQL_PWD", "TRINO_PASSWORD", "TRINO_TOKEN"];

export interface VariableRules {
  readonly environment?: Environment | undefined;
  /** Variables that a view may use besides those that start with METAMAPS_. */
  readonly allowedVariables?: readonly string[] | undefined;
}

/** Replaces each `${NAME}`. A stranger's view must not be able to send away any variable that it likes. */
function fillVariables(text: string, rules: VariableRules, path: Path, isUrl = false): string {
  return text.replace(/\$\{(\w+)\}/g, (whole, name: string, at: number) => {
    const isOpen = name.startsWith(OWN_PREFIX) && !SERVER_VARIABLE.test(name);
    if (!isOpen && !rules.allowedVariables?.includes(name)) {
      throw new MetaMapsError("missing-variable", `The variable ${name} may not be read.`, {
        path,
        hint: `To send its value to this source, add --env ${name}.`,
      });
    }
    const value = rules.environment?.[name];
    if (value === undefined) {
      throw new MetaMapsError("missing-variable", `The variable ${name} is not set.`, {
        path,
        hint: `Set it first: export ${name}=…`,
      });
    }
    // As a password or a parameter, a value is plain text. Anywhere else it may be a whole part of the URL.
    const isPlainText = isUrl && (text[at + whole.length] === "@" || /[?&][^=&]+=$/.test(text.slice(0, at)));
    return isPlainText ? encodeURIComponent(value) : value;
  });
}

/** A source with the variables in its URL, headers and options filled in. */
export function fillSource(source: ViewSource, rules: VariableRules, path: Path = []): ViewSource {
  const { url, headers, options } = source;
  return {
    ...source,
    ...fillNested({ headers, options }, rules, path),
    ...(url !== undefined && { url: fillVariables(url, rules, [...path, "url"], true) }),
  };
}

function fillNested<T>(value: T, rules: VariableRules, path: Path): T {
  if (typeof value === "string") return fillVariables(value, rules, path) as T;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item, i) => fillNested(item, rules, [...path, i])) as T;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, fillNested(item, rules, [...path, key])]),
  ) as T;
}

/** For the same reason, an engine's usual password goes only to this machine, or to the host that is set beside it. */
export function environmentFor(
  url: string,
  { environment, allowedVariables = [] }: VariableRules,
): Environment | undefined {
  if (!environment) return undefined;
  const authority = /^[^/]*\/\/([^/?]*)/.exec(url)?.[1] ?? "";
  const named = [...url.matchAll(/[?&][-_]*(?:h[-_]*o[-_]*s[-_]*t|s[-_]*o[-_]*c[-_]*k)[^=&]*=([^&]*)/gi)].map(
    ([, host]) => host ?? "",
  );
  const hosts = [authority.replace(/^.*@/s, "").replace(/:\d*$/, ""), ...named];
  const isTrusted = (host: string): boolean =>
    /^(|localhost|127(\.\d+){3}|\[::1\]|(\/|%2f).*)$/i.test(host) ||
    host === environment.PGHOST ||
    host === environment.MYSQL_HOST;
  if (hosts.every(isTrusted) && url.split("@").length <= 2) return environment;
  const isWithheld = (name: string): boolean =>
    PASSWORD_VARIABLES.includes(name) && !allowedVariables.includes(name);
  const rest = Object.entries(environment).filter(([name]) => !isWithheld(name));
  // This holds `.pgpass` and its kin to the hosts that they name.
  return { ...Object.fromEntries(rest), METAMAPS_LISTED_HOSTS_ONLY: "1" };
}
