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
