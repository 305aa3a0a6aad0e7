import { skipToken } from "@reduxjs/toolkit/query";
import { useEffect, useState } from "react";
import { api } from "./api.ts";
import { type Failure, problemOf, type Reply, type Request, type RouteName } from "./client.ts";

const TYPING_MS = 200;

interface Asked<T> {
  /** The last answer stays while the next is on its way. */
  readonly reply?: T | undefined;
  readonly problem?: Failure | undefined;
  /** Whether that is what `reply` is. */
  readonly isStale: boolean;
  reload(): void;
}

/** Asks the server whenever the request changes. With no request it asks nothing. */
export function useReply<Name extends RouteName>(
  route: Name,
  request: Request<Name> | undefined,
  { isTyped = false, refetchOnFocus = false } = {},
): Asked<Reply<Name>> {
  const wanted = JSON.stringify(request);
  const [rested, setRested] = useState(wanted);
  useEffect(() => {
    if (!isTyped) return undefined;
    const timer = setTimeout(() => setRested(wanted), TYPING_MS);
    return () => clearTimeout(timer);
  }, [wanted, isTyped]);
  const asked = isTyped && wanted ? rested : wanted;
  const { data, error, isFetching, refetch } = api.useReplyQuery(
    asked ? { route, ...JSON.parse(asked) } : skipToken,
    {
      refetchOnFocus,
    },
  );
  return {
    reply: asked && !error ? (data as Reply<Name>) : undefined,
    problem: asked && error && !isFetching ? problemOf(error) : undefined,
    isStale: isFetching || asked !== wanted,
    reload: () => void (asked && refetch()),
  };
}

interface Attempt {
  readonly isBusy: boolean;
  readonly problem: Failure | undefined;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Work that a button starts, whose failure is shown beside the button. */
export function useAttempt(): Attempt {
  const [state, setState] = useState<{ isBusy: boolean; problem?: Failure }>({ isBusy: false });
  return {
    isBusy: state.isBusy,
    problem: state.problem,
    async run(work) {
      setState({ isBusy: true });
      try {
        await work();
        setState({ isBusy: false });
      } catch (error) {
        setState({ isBusy: false, problem: problemOf(error) });
      }
    },
  };
}
