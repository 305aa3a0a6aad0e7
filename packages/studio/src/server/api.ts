import type { ThunkAction, UnknownAction } from "@reduxjs/toolkit";
import { createApi } from "@reduxjs/toolkit/query/react";
import { call, type Failure, problemOf, type Reply, type Request, type RouteName } from "./client.ts";

const POLL_MS = 500;
/** In seconds. A catalog stays for as long as the page does. */
const FOR_GOOD = 2_000_000;

export type Connection = Reply<"GET /api/connections">[number];
export type Profile = Reply<"GET /api/connections/:name/profile">;
/** What the server knows of a source: its catalog, how far its profile is, and the player's verdicts on its joins. */
export type Knowledge = Reply<"GET /api/connections/:name/catalog">;

type Asked = { readonly route: RouteName } & Omit<Request<RouteName>, "signal">;

/** A change makes stale the replies about the same: the maps, a map's sharing, or the list of connections. */
function subjectsOf({ route }: Asked): ("maps" | "connections")[] {
  if (/ \/api\/maps(?!.*\/values)/.test(route)) return ["maps"];
  return / \/api\/(uploads|connections(\/:name)?)$/.test(route) ? ["connections"] : [];
}

async function baseQuery(
  { route, ...request }: Asked,
  { signal }: { signal: AbortSignal },
): Promise<{ data: unknown } | { error: Failure }> {
  return call(route, { ...request, signal }).then(
    (data) => ({ data: data ?? null }),
    (error) => ({ error: problemOf(error) }),
  );
}

/** The server's replies. A map's rows are too many for it, and live in the drawing. */
export const api = createApi({
  reducerPath: "server",
  baseQuery,
  tagTypes: ["maps", "connections"],
  endpoints: (build) => ({
    reply: build.query<unknown, Asked>({
      query: (asked) => asked,
      providesTags: (_reply, _error, asked) => subjectsOf(asked),
      keepUnusedDataFor: 0,
    }),
    change: build.mutation<unknown, Asked>({
      query: (asked) => asked,
      invalidatesTags: (_reply, _error, asked) => subjectsOf(asked),
    }),
    connections: build.query<Connection[], undefined>({
      query: () => ({ route: "GET /api/connections" }),
      providesTags: ["connections"],
      keepUnusedDataFor: FOR_GOOD,
    }),
    /** They take long to try out, so they are kept for as long as their `basis` holds. */
    suggestions: build.query<
      Reply<"GET /api/connections/:name/suggestions">,
      { name: string; basis: string }
    >({
      query: ({ name }) => ({ route: "GET /api/connections/:name/suggestions", params: { name } }),
      keepUnusedDataFor: 3600,
    }),
    /** A source's catalog, which follows its profile until that is done. */
    knowledge: build.query<Knowledge, Pick<Connection, "name" | "identity">>({
      query: ({ name }) => ({ route: "GET /api/connections/:name/catalog", params: { name } }),
      keepUnusedDataFor: FOR_GOOD,
      async onQueryStarted(source, { queryFulfilled, requestId, getCacheEntry, updateCachedData, dispatch }) {
        const first = await queryFulfilled.then(
          ({ data }) => data.profile,
          () => undefined,
        );
        while (first?.status === "running") {
          await new Promise((resolve) => setTimeout(resolve, POLL_MS));
          const params = { name: source.name };
          const profile = await call("GET /api/connections/:name/profile", { params }).catch(() => undefined);
          if (getCacheEntry().requestId !== requestId) return;
          if (profile?.status !== "running" || profile.revision !== first.revision)
            return void dispatch(api.util.prefetch("knowledge", source, { force: true }));
          updateCachedData((knowledge) => void Object.assign(knowledge, { profile }));
        }
      },
    }),
  }),
});

/** Calls a route that changes something, and has the replies about it read again. */
export function change<Name extends RouteName>(
  route: Name,
  request: Request<Name>,
): ThunkAction<Promise<Reply<Name>>, { server: ReturnType<typeof api.reducer> }, undefined, UnknownAction> {
  return (dispatch) =>
    dispatch(api.endpoints.change.initiate({ route, ...request }, { track: false })).unwrap() as Promise<
      Reply<Name>
    >;
}
