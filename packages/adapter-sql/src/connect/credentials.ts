import { type Credentials, MetaMapsError } from "@metamaps/core";
import type { Dialect } from "../dialect.ts";
import type { SqlSettings } from "../settings.ts";

/** A credential that was passed over would let the call run with the rights of whoever opened the source. */
export function checkCredentials({ credentials: honoured }: Dialect, given: Credentials): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!honoured.includes(name))
      throw invalidCredential([name], `This source cannot sign in with "${name}".`, whatItTakes(honoured));
    if (name !== "settings" && typeof value !== "string")
      throw invalidCredential([name], `The credential "${name}" is not text.`, "Give it as a string.");
  }
}

export function checkSignInSettings({ credentials: honoured }: Dialect, settings: SqlSettings): void {
  const unused = (["user", "password", "token"] as const).find(
    (name) => settings[name] && !honoured.includes(name),
  );
  if (unused)
    throw new MetaMapsError("invalid-source", `This source has no use for a ${unused}.`, {
      path: [unused],
      hint: "Leave it out.",
    });
}

/** The settings to connect with, for a caller who signs in as someone else. The source's password is not lent. */
export function signedIn(
  settings: SqlSettings,
  { user, password, token }: Credentials,
): SqlSettings | undefined {
  if (user === undefined && password === undefined && token === undefined) return undefined;
  return {
    ...settings,
    user: user ?? settings.user,
    password: password ?? "",
    token: token as string | undefined,
  };
}

export function invalidCredential(path: readonly string[], message: string, hint: string): MetaMapsError {
  return new MetaMapsError("invalid-option", message, { path: ["credentials", ...path], hint });
}

function whatItTakes(honoured: readonly string[]): string {
  return honoured.length > 0 ? `It takes ${honoured.join(", ")}.` : "It takes no credentials.";
}
