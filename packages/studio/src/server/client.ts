import { MetaMapsError, type Problem } from "@metamaps/core";
import type { Api, ApiFailure } from "@metamaps/server/internal";
import { recall, remember } from "./memory.ts";
import { type Choice, choicesIn, inStudioWords } from "./wording.ts";

export type RouteName = keyof Api;
export type Reply<Name extends RouteName> = Api[Name]["reply"];

export interface Request<Name extends RouteName> {
  readonly params?: Readonly<Record<string, string | number>>;
  readonly query?: Api[Name]["query"];
  readonly body?: Api[Name]["body"];
  readonly signal?: AbortSignal | undefined;
}

/** A failure as plain data, with whatever the server sent beside it. */
export interface Failure extends Problem, Omit<ApiFailure, "error"> {
  /** Settings of which one would settle it. */
  readonly choices?: readonly Choice[];
}

class Refused extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

/** The id of the map, where the studio lies in another site's frame. It then acts for nobody, so that site cannot steer a click. */
export const EMBEDDED = /^\/embed\/([^/]+)$/.exec(location.pathname)?.[1];

let token = EMBEDDED ? undefined : recall<string>("token");

export function setToken(next: string | undefined): void {
  if (EMBEDDED) return;
  token = next;
  remember("token", next);
}

/** Calls one of the server's routes, past the cache. `problemOf` reads what it throws. */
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
    credentials: EMBEDDED ? "omit" : "same-origin",
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { "content-type": "application/json" }),
    },
    body: body === undefined ? undefined : JSON.stringify(body),
  }).catch((cause) => {
    const hint =
      "Check that it is still running, and try again. Unsaved work is kept in this browser, under Maps.";
    throw new MetaMapsError("connection-failed", "The server does not answer.", { hint, cause });
  });
  if (response.ok) return response;
  const { error, ...beside }: Partial<ApiFailure> = (await response.json().catch(() => undefined)) ?? {};
  if (!error) throw new MetaMapsError("bad-response", `The server answered with ${response.status}.`);
  const { code, path: place, hint = "", message, problems } = error;
  throw new Refused({
    ...beside,
    code,
    path: place,
    message: problems[0]?.message ?? message,
    hint: inStudioWords(hint),
    choices: choicesIn(hint),
  });
}

/** Any failure as plain data, for the store or the screen. */
export function problemOf(error: unknown): Failure {
  if (error instanceof Refused) return error.failure;
  if (error instanceof MetaMapsError) return { code: error.code, message: error.message, hint: error.hint };
  const { code, message = "Something went wrong." } = (error ?? {}) as Partial<Failure>;
  return typeof code === "string" && !(error instanceof Error)
    ? (error as Failure)
    : { code: "internal", message };
}
