import { MetaMapsError, type Problem } from "@metamaps/core";
import type { Api, ApiFailure } from "@metamaps/server/internal";
import { recall, remember } from "./memory.ts";

export type RouteName = keyof Api;
export type Reply<Name extends RouteName> = Api[Name]["reply"];

export interface Request<Name extends RouteName> {
  readonly params?: Readonly<Record<string, string | number>>;
  readonly query?: Api[Name]["query"];
  readonly body?: Api[Name]["body"];
  readonly signal?: AbortSignal | undefined;
}

let token = recall<string>("token");

export function setToken(next: string | undefined): void {
  token = next;
  remember("token", next);
}

/** Calls one of the server's routes, and throws its failure as core's error. */
export async function call<Name extends RouteName>(
  name: Name,
  request: Request<Name> = {},
): Promise<Reply<Name>> {
  const response = await send(name, request);
  return response.status === 204 ? (undefined as Reply<Name>) : response.json();
}

export async function send<Name extends RouteName>(
  name: Name,
  { params = {}, query, body, signal }: Request<Name>,
): Promise<Response> {
  const [method, pattern = ""] = name.split(" ");
  const path = pattern.replace(/:(\w+)/g, (_, part) => encodeURIComponent(params[part] ?? ""));
  const given = Object.entries(query ?? {}).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([key, value]) => [key, String(value)]));
  const response = await fetch(given.length > 0 ? `${path}?${search}` : path, {
    method,
    signal,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { "content-type": "application/json" }),
    },
    body: body === undefined ? undefined : JSON.stringify(body),
  }).catch((cause) => {
    const hint = "Check that it is still running, and try again. Your work is kept in this browser.";
    throw new MetaMapsError("connection-failed", "The server does not answer.", { hint, cause });
  });
  if (response.ok) return response;
  const failure: ApiFailure | undefined = await response.json().catch(() => undefined);
  if (!failure?.error)
    throw new MetaMapsError("bad-response", `The server answered with ${response.status}.`);
  throw new MetaMapsError(
    failure.error.code,
    failure.error.problems[0]?.message ?? failure.error.message,
    failure.error,
  );
}

/** Any failure as plain data, for the store or the screen. */
export function problemOf(error: unknown): Problem {
  if (error instanceof MetaMapsError) return { code: error.code, message: error.message, hint: error.hint };
  return { code: "internal", message: (error as Error | undefined)?.message ?? "Something went wrong." };
}
