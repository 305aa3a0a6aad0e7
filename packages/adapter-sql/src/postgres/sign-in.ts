import type { Client } from "pg";
import { choiceOf, invalidUrl, type Parameter } from "../connect/parameters.ts";

const METHODS = ["password", "md5", "scram-sha-256", "none", "gss", "sspi", "oauth"];

/** What `channel_binding` and `require_auth` demand of a server. */
export interface Demands {
  readonly binding: "disable" | "prefer" | "require";
  readonly methods: readonly string[];
}

export function demandsOf(parameter: Parameter): Demands {
  const binding = choiceOf(parameter, "channel_binding", ["disable", "prefer", "require"]) ?? "disable";
  const listed = parameter("require_auth")?.split(",") ?? [];
  const isNegated = listed.every((method) => method.startsWith("!"));
  const named = listed.map((method) => method.slice(isNegated ? 1 : 0));
  if (!named.every((method) => METHODS.includes(method)))
    throw invalidUrl(
      "The value of require_auth is not one that we know.",
      `List some of ${METHODS.join(", ")}, or put "!" before each one that is not allowed.`,
    );
  return { binding, methods: METHODS.filter((method) => named.includes(method) !== isNegated) };
}

/** Hangs up on a server that falls short, before the driver, whose listeners come later, can send it a password. */
export function holdServerTo({ connection }: Client, { binding, methods }: Demands): void {
  let stage: "unasked" | "awaiting-proof" | "done" = "unasked";
  const refuse = (reason: string): void => {
    connection.stream.destroy();
    connection.emit("error", new Error(reason));
  };
  const check = (method: string, isBound = false): void => {
    if (!methods.includes(method))
      refuse(`its way to sign in is "${method}", which require_auth does not allow`);
    else if (binding === "require" && !isBound)
      refuse("channel_binding is required, and the server offers none");
    stage = method === "scram-sha-256" ? "awaiting-proof" : "done";
  };
  connection
    .on("authenticationCleartextPassword", () => check("password"))
    .on("authenticationMD5Password", () => check("md5"))
    .on("authenticationSASL", ({ mechanisms }) =>
      check("scram-sha-256", mechanisms.includes("SCRAM-SHA-256-PLUS") && "encrypted" in connection.stream),
    )
    // The driver checks the proof itself, if one comes.
    .on("authenticationSASLFinal", () => {
      if (stage === "awaiting-proof") stage = "done";
    })
    .once("readyForQuery", () => {
      if (stage === "unasked") check("none");
      else if (stage === "awaiting-proof") refuse("the server did not prove that it knows the user");
    });
}
