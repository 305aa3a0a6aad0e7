import { MetaMapsError } from "@metamaps/core";
import { playerIdIn } from "./session-variables.ts";

const TIMEOUT_MS = 5000;

/** Asks a Hasura auth webhook who sent this Authorization header. It gets no other part of the request. */
export async function askWebhook(url: string, authorization: string): Promise<string | undefined> {
  let status: number | undefined;
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { headers: { authorization }, redirect: "error", signal });
    status = response.status;
    const text = await response.text();
    if (status === 200) return playerIdIn(JSON.parse(text));
  } catch {
    // Whatever went wrong, it was not the caller's fault, and nobody gets in.
  }
  if (status === 401)
    throw new MetaMapsError("not-signed-in", "The site refused the sign-in.", { hint: "Sign in again." });
  throw new MetaMapsError("busy", "The site's auth webhook gave no usable answer.", {
    hint: "Try again soon.",
  });
}
