import type { Problem } from "@metamaps/core";
import { useEffect, useState } from "react";
import { call, problemOf, type Reply, type Request, type RouteName } from "./client.ts";

const TYPING_MS = 150;

interface Asked<T> {
  /** The last answer stays while the next is on its way. */
  readonly reply?: T | undefined;
  readonly problem?: Problem | undefined;
  reload(): void;
}

/** Asks the server whenever the request changes. With no request it asks nothing. */
export function useReply<Name extends RouteName>(
  name: Name,
  request: Request<Name> | undefined,
): Asked<Reply<Name>> {
  const [answer, setAnswer] = useState<Omit<Asked<Reply<Name>>, "reload">>({});
  const [round, setRound] = useState(0);
  const asked = request && JSON.stringify({ ...request, round });
  useEffect(() => {
    if (!asked) return setAnswer({});
    const controller = new AbortController();
    const { signal } = controller;
    const parsed = JSON.parse(asked);
    const ask = () =>
      call(name, { ...parsed, signal }).then(
        (reply) => signal.aborted || setAnswer({ reply }),
        (error) => signal.aborted || setAnswer({ problem: problemOf(error) }),
      );
    const timer = setTimeout(ask, parsed.query?.search || parsed.query?.text ? TYPING_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [name, asked]);
  return { ...answer, reload: () => setRound((last) => last + 1) };
}

interface Attempt {
  readonly isBusy: boolean;
  readonly problem: Problem | undefined;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Work that a button starts, whose failure is shown beside the button. */
export function useAttempt(): Attempt {
  const [state, setState] = useState<{ isBusy: boolean; problem?: Problem }>({ isBusy: false });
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
