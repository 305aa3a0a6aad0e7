import { availableParallelism } from "node:os";
import type { Errand, Order } from "../jobs/job.ts";
import type { InputOf, JobName, OutputOf } from "../jobs/jobs.ts";
import type { Setup, Workshop } from "../jobs/workshop.ts";
import type { Log } from "../log.ts";
import type { ServerLimits, ServerOptions } from "../options.ts";
import { mayNeedPlugin } from "../sources/plugins.ts";
import { untilAborted } from "../waiting.ts";
import { Pool } from "./pool.ts";

export interface RunOptions extends Errand, Pick<Order, "catalogs" | "onProgress"> {
  readonly loan?: Order["task"]["loan"];
  /** It is known beforehand to be large. */
  readonly isHeavy?: boolean | undefined;
}

/** Runs whatever may exhaust memory or hold an event loop in other processes, so that it cannot harm the server. */
export class Workers {
  readonly #setup: Setup;
  readonly #plugins: ServerOptions["adapters"];
  readonly #light: Pool;
  readonly #heavy: Pool;
  #here: Promise<Workshop> | undefined;

  constructor(options: ServerOptions, limits: ServerLimits, log: Log) {
    const { store, environment, shared, adapters, adapterModules } = options;
    this.#plugins = adapters;
    this.#setup = {
      limits,
      store,
      adapterModules,
      environment: environment && { ...environment },
      shared: shared && { allowedHosts: shared.allowedHosts, allowedFolders: shared.allowedFolders },
    };
    const cores = Math.max(2, availableParallelism());
    const half = (count: number): number => Math.ceil(count / 2);
    const pool = (workers: number, isForHeavyWork: boolean): Pool =>
      new Pool(this.#setup, { workers, share: shared ? half(workers) : workers, cores, isForHeavyWork }, log);
    this.#light = pool(limits.workers, false);
    this.#heavy = pool(half(limits.workers), true);
  }

  async run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    { caller, signal, loan, isHeavy, catalogs, onProgress }: RunOptions,
  ): Promise<OutputOf<Name>> {
    const order: Order = { task: { name, input, loan }, caller, signal, catalogs, onProgress };
    const staysHere = loan?.sources.some(({ source }) => mayNeedPlugin(source.settings.url, this.#plugins));
    const output = staysHere ? this.#runHere(order) : (isHeavy ? this.#heavy : this.#light).run(order);
    return output as Promise<OutputOf<Name>>;
  }

  /** Closes a connection wherever it is open. */
  forget(key: string): void {
    this.#light.forget(key);
    this.#heavy.forget(key);
    void this.#here?.then((workshop) => workshop.forget(key));
  }

  async close(): Promise<void> {
    await Promise.all([this.#light.close(), this.#heavy.close(), (await this.#here)?.close()]);
  }

  /** An adapter that the host gave as a function cannot be sent to another process. */
  async #runHere(order: Order): Promise<unknown> {
    this.#here ??= import("../jobs/workshop.ts").then(
      ({ Workshop }) => new Workshop({ ...this.#setup, adapters: this.#plugins }),
    );
    return untilAborted((await this.#here).run(order.task, order), order.signal);
  }
}
