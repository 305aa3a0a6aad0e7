import type { FastifyReply, FastifyRequest } from "fastify";
import type * as z from "zod";
import type { Errand } from "../jobs/job.ts";
import type { Services } from "../services.ts";
import type { Player } from "../store/players.ts";
import type { Written } from "../workers/bytes.ts";

/** `open` never looks at a credential, `anyone` does if there is one, and `player` needs one. */
export type Access = "open" | "anyone" | "player";

export interface Call<Who extends Access = Access, Body = unknown, Query = unknown> extends Errand {
  readonly services: Services;
  readonly player: Who extends "player" ? Player : Player | undefined;
  readonly params: Readonly<Record<"id" | "name" | "version" | "filter", string>>;
  readonly body: Body;
  readonly query: Query;
  /** Aborts when the client leaves, or time is up. */
  readonly signal: AbortSignal;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
}

/** A route as data: the same object serves it, checks its input, types its clients and describes it in OpenAPI. */
export interface Route<Who extends Access = Access, Body = unknown, Query = unknown, Reply = unknown> {
  readonly summary: string;
  readonly access: Who;
  readonly body?: z.ZodType<Body>;
  /** The handler gets the body unchecked, as a buffer on the request. A whole map may be larger than other bodies. */
  readonly takesText?: "map" | "query";
  readonly query?: z.ZodType<Query>;
  /** A schema of JSON, or a media type. With neither, the answer is 204. */
  readonly reply?: z.ZodType<Reply> | string;
  readonly status?: 201 | 202;
  /** Any site may embed or fetch it, and a link to it may carry `?token=`. */
  readonly isEmbeddable?: boolean;
  /** Its answer may hold a source's address or its failure, as any refusal may. */
  readonly describesSources?: boolean;
  handle(call: Call<Who, Body, Query>): Promise<NoInfer<Reply | Written<Reply> | FastifyReply>>;
}

export function route<Who extends Access, Body = undefined, Query = undefined, Reply = unknown>(
  definition: Route<Who, Body, Query, Reply>,
): Route<Who, Body, Query, Reply> {
  return definition;
}

/** By method and path, such as `GET /api/maps/:id`. */
export type Routes = Readonly<Record<string, Route>>;
