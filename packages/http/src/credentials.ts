import { type Credentials, MetaMapsError } from "@metamaps/core";
import { isRecord } from "@metamaps/core/kit";
import type { HttpSettings } from "./settings.ts";

const TEXTS = ["token", "user", "password", "apiKey"];

/** A credential that went unsent would leave the call with the rights of whoever opened the source. */
export function checkCredentials(credentials: Credentials): void {
  for (const [name, value] of Object.entries(credentials)) {
    if (value === undefined || value === null) continue;
    const path = ["credentials", name];
    if (name !== "headers" && !TEXTS.includes(name)) {
      throw new MetaMapsError(
        "invalid-option",
        `An API takes no credential called ${JSON.stringify(name)}.`,
        {
          path,
          hint: `Use headers, ${TEXTS.join(", ")}. Hasura's role is the header X-Hasura-Role.`,
        },
      );
    }
    // A Headers or a Map has no entries that Object.entries could see.
    const fits =
      name === "headers" ? isRecord(value) && !(Symbol.iterator in value) : typeof value === "string";
    if (fits) continue;
    const kind = name === "headers" ? "a plain object" : "text";
    throw new MetaMapsError("invalid-option", `The credential "${name}" must be ${kind}.`, { path });
  }
  checkOneAuthorization(credentials, "invalid-option");
}

export function checkOneAuthorization(
  { token, user, password }: Credentials | HttpSettings,
  code: "invalid-option" | "invalid-source",
): void {
  if (typeof token !== "string" || typeof (user ?? password) !== "string") return;
  throw new MetaMapsError(
    code,
    "A token and a user's password cannot both be sent: each is the Authorization.",
    {
      hint: "Keep one, or send the token in another header.",
    },
  );
}

/** The settings for one request. The callback's own error may quote a secret, so it is only kept as the cause. */
export async function withFreshHeaders(settings: HttpSettings, wereRefused: boolean): Promise<HttpSettings> {
  const { getHeaders } = settings;
  if (!getHeaders) return settings;
  try {
    const fresh: unknown = await getHeaders({ wereRefused });
    if (!isRecord(fresh) || Symbol.iterator in fresh) throw new TypeError("It gave no plain object.");
    return { ...settings, headers: { ...settings.headers, ...(fresh as Record<string, string>) } };
  } catch (cause) {
    throw new MetaMapsError("authentication-failed", "`getHeaders` gave no headers.", {
      path: ["getHeaders"],
      hint: "This error's cause says why.",
      cause,
    });
  }
}

export function basicToken(user: string, password: string): string {
  return btoa(
    Array.from(new TextEncoder().encode(`${user}:${password}`), (byte) => String.fromCharCode(byte)).join(""),
  );
}
