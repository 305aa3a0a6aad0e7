import { useRef, useState } from "react";
import { useAct } from "../store/hooks.ts";
import { api } from "./api.ts";
import { call, type Failure, problemOf, type Reply } from "./client.ts";
import { useReply } from "./use-reply.ts";

type Stored = Reply<"GET /api/maps/:id/sharing">;

export type Sharing = Pick<Stored, "visibility" | "openFilters"> & { readonly readers: string[] };
type Change = (now: Sharing) => Partial<Sharing>;

const plain = ({ visibility, readers, openFilters }: Stored): Sharing => ({
  visibility,
  openFilters,
  readers: readers.map(({ address, id }) => address ?? id),
});

/** A map's sharing. Changes show at once, and are sent one by one, each against the version that the last one made. */
export function useSharing(id: string | undefined): {
  sharing: Sharing | undefined;
  isBusy: boolean;
  problem: Failure | undefined;
  change(change: Change): void;
} {
  const dispatch = useAct();
  const params = { id: id ?? "" };
  const { reply, ...asked } = useReply("GET /api/maps/:id/sharing", id ? { params } : undefined, {
    refetchOnFocus: true,
  });
  const [waiting, setWaiting] = useState<readonly Change[]>([]);
  const [problem, setProblem] = useState<Failure>();
  const last = useRef<Promise<Stored | undefined>>(undefined);

  async function sendAfter(before: Promise<Stored | undefined>, change: Change): Promise<Stored | undefined> {
    // A change that was made on top of a failed one goes with it.
    const now = await before;
    if (!now) return undefined;
    try {
      const body = { version: now.version, ...change(plain(now)) };
      const stored = await call("PATCH /api/maps/:id/sharing", { params, body });
      dispatch(
        api.util.updateQueryData("reply", { route: "GET /api/maps/:id/sharing", params }, () => stored),
      );
      return stored;
    } catch (error) {
      setProblem(problemOf(error));
      dispatch(api.util.invalidateTags(["maps"]));
      return undefined;
    }
  }

  return {
    sharing: reply && waiting.reduce((now, change) => Object.assign(now, change(now)), plain(reply)),
    isBusy: waiting.length > 0,
    problem: problem ?? asked.problem,
    change(change) {
      setProblem(undefined);
      setWaiting((changes) => [...changes, change]);
      const sent = sendAfter(last.current ?? Promise.resolve(reply), change).finally(() => {
        if (last.current === sent) last.current = undefined;
        setWaiting((changes) => changes.slice(1));
      });
      last.current = sent;
    },
  };
}
