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
  const unused = (["user", "password", "getPassword", "token"] as const).find(
    (name) => settings[name] && !honoured.includes(name === "getPassword" ? "password" : name),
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
    getPassword: undefined,
    token: token as string | undefined,
  };
}

/** The settings for one new connection. The callback's own error may quote a secret, so it is only kept as the cause. */
export async function withFreshPassword(settings: SqlSettings): Promise<SqlSettings> {
  const { getPassword } = settings;
  if (!getPassword) return settings;
  try {
    const password: unknown = await getPassword();
    if (typeof password !== "string") throw new TypeError("It gave no string.");
    return { ...settings, password };
  } catch (cause) {
    throw new MetaMapsError("authentication-failed", "`getPassword` gave no password.", {
      path: ["getPassword"],
      hint: "This error's cause says why.",
      cause,
    });
  }
}

export function invalidCredential(path: readonly string[], message: string, hint: string): MetaMapsError {
  return new MetaMapsError("invalid-option", message, { path: ["credentials", ...path], hint });
}

function whatItTakes(honoured: readonly string[]): string {
  return honoured.length > 0 ? `It takes ${honoured.join(", ")}.` : "It takes no credentials.";
}
