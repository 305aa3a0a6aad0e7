import { MetaMapsError, type Path, type ViewSource } from "@metamaps/core";
import { HOST_VARIABLES, SECRET_VARIABLES } from "./kinds.ts";
import type { Environment } from "./settings.ts";

const OWN_PREFIX = "METAMAPS_";
/** These set up `metamaps serve`, and are no source's business. */
const SERVER_VARIABLE = /^METAMAPS_SERVER_(TOKEN|SECRET|STORE|JWT)$/;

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

/** A stranger's view may name any host. So PGPASSWORD and the like go only to this machine, or to the host in PGHOST. */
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
    HOST_VARIABLES.some((name) => environment[name] === host);
  if (hosts.every(isTrusted) && url.split("@").length <= 2) return environment;
  const isWithheld = (name: string): boolean =>
    SECRET_VARIABLES.includes(name) && !allowedVariables.includes(name);
  const rest = Object.entries(environment).filter(([name]) => !isWithheld(name));
  // With this, a password in `.pgpass` or `.my.cnf` goes only to a host that the file names.
  return { ...Object.fromEntries(rest), METAMAPS_LISTED_HOSTS_ONLY: "1" };
}
