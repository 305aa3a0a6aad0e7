import type { Renderer } from "./maps/renderer.ts";
import type { ServerLimits, ServerOptions } from "./options.ts";
import type { Callers } from "./sign-in/callers.ts";
import type { Adapters } from "./sources/adapters.ts";
import type { Sources } from "./sources/sources.ts";
import type { Store } from "./store/store.ts";
import type { Workers } from "./workers/workers.ts";

/** What lives as long as the server, for its routes to use. */
export interface Services {
  readonly options: ServerOptions;
  readonly limits: ServerLimits;
  readonly store: Store;
  readonly callers: Callers;
  readonly adapters: Adapters;
  readonly workers: Workers;
  readonly sources: Sources;
  readonly renderer: Renderer;
}
