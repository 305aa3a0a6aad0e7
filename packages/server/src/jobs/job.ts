import { withVerdicts } from "@metamaps/core/internal";
import type { ServerLimits } from "../options.ts";
import type { Bytes } from "../workers/bytes.ts";
import type { Line, Loan } from "./loan.ts";
import type { Opened, OpenSources } from "./open-sources.ts";

/** What goes into a job or comes out: a little plain data, with anything large as `bytes`. */
export type Parcel = object & { readonly bytes?: Bytes };

export interface Task {
  readonly name: string;
  readonly input: Parcel;
  readonly loan?: Loan | undefined;
}

/** For whom work is done, and for how long they want it. */
export interface Errand {
  /** A player's id, or else an address. Workers are shared out among callers. */
  readonly caller: string;
  readonly signal: AbortSignal;
}

export interface Order extends Errand, Line {
  readonly task: Task;
}

export interface JobContext extends Line {
  readonly limits: ServerLimits;
  readonly sources: OpenSources;
  readonly loan: Loan;
}

/** A job's sources, with the options that each call on them takes. */
export interface JobSources extends Opened {
  readonly call: { readonly signal: AbortSignal; readonly maxBytes: number };
}

/** A job that reads the sources which the server has lent it. */
export function onSources<Input, Output>(
  work: (sources: JobSources, input: Input, context: JobContext) => Promise<Output>,
): (input: Input, context: JobContext) => Promise<Output> {
  return (input, context) => {
    const call = { signal: context.signal, maxBytes: context.limits.answer };
    return context.sources.use(context.loan, context, ({ connection, profile: found }) => {
      const profile = found && withVerdicts(found, context.loan.verdicts ?? []);
      return work({ connection, profile, call }, input, context);
    });
  };
}
