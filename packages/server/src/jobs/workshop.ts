import { MetaMapsError } from "@metamaps/core";
import type { ServerLimits } from "../options.ts";
import { type AdapterOptions, Adapters } from "../sources/adapters.ts";
import { answerTooLarge, lengthOf } from "../workers/bytes.ts";
import type { JobContext, Parcel, Task } from "./job.ts";
import { JOBS, type JobName } from "./jobs.ts";
import type { Line } from "./loan.ts";
import { OpenSources } from "./open-sources.ts";

export interface Setup extends AdapterOptions {
  readonly limits: ServerLimits;
}

/** Runs jobs, and keeps their sources open. Each worker has one. */
export class Workshop {
  readonly #limits: ServerLimits;
  readonly #sources: OpenSources;

  constructor(setup: Setup) {
    this.#limits = setup.limits;
    this.#sources = new OpenSources(new Adapters(setup));
  }

  async run({ name, input, loan = { sources: [] } }: Task, line: Line): Promise<Parcel> {
    const job = JOBS[name as JobName] as (input: Parcel, context: JobContext) => Promise<Parcel>;
    const limits = this.#limits;
    const output = await job(input, { ...line, limits, loan, sources: this.#sources }).catch((thrown) => {
      throw engineLimit(thrown, limits) ?? thrown;
    });
    if (lengthOf(output.bytes ?? []) > limits.answer) throw answerTooLarge(limits.answer);
    return output;
  }

  forget(key: string): void {
    this.#sources.forget(key);
  }

  close(): Promise<void> {
    return this.#sources.close();
  }
}

/** Some sizes make the engine throw before any limit of ours can be checked. */
function engineLimit(thrown: unknown, limits: ServerLimits): MetaMapsError | undefined {
  const { message = "", code } = (thrown ?? {}) as NodeJS.ErrnoException;
  if (code === "ERR_STRING_TOO_LONG") return answerTooLarge(limits.answer);
  if (!(thrown instanceof RangeError)) return undefined;
  if (/string length|maximum size exceeded|allocation failed/i.test(message))
    return answerTooLarge(limits.answer);
  if (!/call stack/i.test(message)) return undefined;
  return new MetaMapsError("too-large", "A value is nested too deeply, or a list is too long, to be read.", {
    hint: "Leave out the field or the table that holds it.",
  });
}
