import { readFileSync } from "node:fs";
import type { SecureContextOptions } from "node:tls";
import { MetaMapsError } from "@metamaps/core";
import { choiceOf, invalidUrl, type Parameter } from "./parameters.ts";

export interface Tls {
  /** Go on without TLS if the server has none. */
  readonly isOptional: boolean;
  readonly checks: "nothing" | "authority" | "identity";
  readonly options: Pick<SecureContextOptions, "minVersion" | "maxVersion"> & {
    readonly [File in "ca" | "crl" | "cert" | "key" | "passphrase"]?: string;
  };
}

type Mode = "disable" | "prefer" | "require" | "no-verify" | "verify-ca" | "verify-full";

/** PostgreSQL's, MySQL's and Trino's names for each. */
const MODES: [RegExp, Mode][] = [
  [/^(disabled?|false|0)$/, "disable"],
  [/^(allow|prefer|preferred)$/, "prefer"],
  [/^required?$/, "require"],
  [/^(no-verify|none)$/, "no-verify"],
  [/^(verify-ca|ca)$/, "verify-ca"],
  [/^(verify-full|verify-identity|full|true|1)$/, "verify-full"],
];
const VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"] as const;

/** The mode that was asked for, if any. `ssl=true` leaves the details to the others, but none may contradict it. */
export function modeOf(parameter: Parameter): Mode | undefined {
  const named = ["sslmode", "SSLVerification", "ssl"].flatMap((name) => {
    const word = parameter(name)?.toLowerCase().replaceAll("_", "-");
    if (word === undefined) return [];
    const mode = MODES.find(([words]) => words.test(word))?.[1];
    if (mode) return mode;
    throw invalidUrl(
      `The value of ${name} is not one that we know.`,
      "Set sslmode to disable, prefer, require, verify-ca or verify-full.",
    );
  });
  const [mode] = named;
  if (mode === "prefer" && named.at(-1) === "verify-full") return "verify-full";
  if (named.includes("disable") && named.some((other) => other !== "disable"))
    throw invalidUrl("The source both asks for TLS and turns it off.", "Keep sslmode alone.");
  return mode ?? (parameter("requiressl") === "1" ? "require" : undefined);
}

/** `systemFile` holds the authorities that `sslrootcert=system` stands for. Without one, they are Node's. */
export function tlsOf(parameter: Parameter, systemFile: string | undefined): Tls | undefined {
  const authority = parameter("sslrootcert");
  const isSystem = authority === "system";
  const mode = modeOf(parameter) ?? (isSystem ? "verify-full" : "prefer");
  if (isSystem && mode !== "verify-full")
    throw invalidUrl(
      "sslrootcert=system needs sslmode=verify-full, since anyone can get a certificate from a public authority.",
      "Leave sslmode out, or name your own authority with sslrootcert=FILE.",
    );
  if (mode === "disable") return undefined;

  const hasOwnCertificate = parameter("sslcertmode") !== "disable";
  const options = {
    ca: readFile("sslrootcert", isSystem ? systemFile : authority),
    crl: readFile("sslcrl", parameter("sslcrl")),
    cert: hasOwnCertificate ? readFile("sslcert", parameter("sslcert")) : undefined,
    key: hasOwnCertificate ? readFile("sslkey", parameter("sslkey")) : undefined,
    passphrase: parameter("sslpassword"),
    ...versionsOf(parameter),
  };
  const isChecked = mode.startsWith("verify") || options.ca !== undefined || options.crl !== undefined;
  // A public authority vouches for nothing but the name.
  const needsName = mode === "verify-full" || options.ca === undefined;
  return {
    isOptional: mode === "prefer" && !isChecked,
    checks: isChecked ? (needsName ? "identity" : "authority") : "nothing",
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  };
}

function readFile(name: string, path: string | undefined): string | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path, "utf8");
  } catch (cause) {
    throw new MetaMapsError("missing-file", `The ${name} file ${path} cannot be read.`, {
      hint: "Check its path.",
      cause,
    });
  }
}

/** libpq names the two ends, and MySQL lists the versions. */
function versionsOf(parameter: Parameter): object {
  const listed = parameter("tls-version")
    ?.split(",")
    .map((version) => choiceOf(() => version.trim(), "tls-version", VERSIONS))
    .sort();
  return {
    minVersion: listed?.at(0) ?? choiceOf(parameter, "ssl_min_protocol_version", VERSIONS),
    maxVersion: listed?.at(-1) ?? choiceOf(parameter, "ssl_max_protocol_version", VERSIONS),
  };
}
