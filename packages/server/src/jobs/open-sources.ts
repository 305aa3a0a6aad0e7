import { type Catalog, type Connection, open } from "@metamaps/core";
import { LRUCache } from "lru-cache";
import type { Adapters } from "../sources/adapters.ts";
import { MOST_OPEN, scopeOf } from "../sources/scope.ts";
import { untilAborted } from "../waiting.ts";
import { HeldAdapter } from "./held.ts";
import type { LentSource, Line, Loan } from "./loan.ts";

/** Open sources. The connection knows what they declare, and the profile what was inferred. */
export interface Opened {
  readonly connection: Connection;
  /** Undefined until it is done, and for several sources together. A call that needs one then makes its own. */
  readonly profile: Catalog | undefined;
}

/** Keeps a worker's adapters and connections open between jobs. */
export class OpenSources {
  readonly #adapters: Adapters;
  readonly #closing = new AbortController();
  readonly #opened = new LRUCache<string, Opened>({ max: MOST_OPEN });
  readonly #held = new LRUCache<string, HeldAdapter>({
    max: MOST_OPEN,
    dispose: (held, key) => {
      for (const opened of [...this.#opened.keys()]) if (opened.includes(key)) this.#opened.delete(opened);
      void held.retire();
    },
  });

  constructor(adapters: Adapters) {
    this.#adapters = adapters;
  }

  /** Reads a source's schema afresh. `nameEdition` says how the server will call what was read. */
  async readSchema(
    lent: LentSource,
    signal: AbortSignal,
    nameEdition: (schema: Catalog) => string,
  ): Promise<Catalog> {
    const held = this.#take(lent);
    try {
      const read = this.#introspect(held, lent, signal);
      held.edition = { name: nameEdition(await read), read };
      return await read;
    } finally {
      held.release();
    }
  }

  async use<T>(loan: Loan, line: Line, work: (opened: Opened) => Promise<T>): Promise<T> {
    const taken = loan.sources.map((lent) => ({ ...lent, held: this.#take(lent) }));
    try {
      return await work(await untilAborted(this.#open(taken, loan.profile, line), line.signal));
    } finally {
      for (const { held } of taken) held.release();
    }
  }

  forget(key: string): void {
    this.#held.delete(key);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    const all = [...this.#held.values()];
    await Promise.allSettled(all.map(({ edition }) => edition?.read));
    await Promise.all(all.map((held) => held.retire()));
  }

  #take({ key, source }: LentSource): HeldAdapter {
    let held = this.#held.get(key);
    if (!held) {
      const made = new HeldAdapter(this.#adapters.create(source));
      made.adapter.catch(() => this.#held.peek(key) === made && this.#held.delete(key));
      this.#held.set(key, made);
      held = made;
    }
    held.take();
    return held;
  }

  async #introspect(held: HeldAdapter, { source }: LentSource, signal: AbortSignal): Promise<Catalog> {
    return (await open(await held.borrow(), { ...scopeOf(source), signal })).catalog();
  }

  #catchUp(held: HeldAdapter, lent: LentSource): Promise<Catalog> {
    const { edition: name = "" } = lent;
    if (held.edition?.name === name) return held.edition.read;
    held.take();
    const read = this.#introspect(held, lent, this.#closing.signal).finally(() => held.release());
    held.edition = { name, read };
    read.catch(() => {
      if (held.edition?.read === read) held.edition = undefined;
    });
    return read;
  }

  async #open(
    taken: readonly (LentSource & { held: HeldAdapter })[],
    revision: string | undefined,
    line: Line,
  ): Promise<Opened> {
    await Promise.all(taken.map((lent) => this.#catchUp(lent.held, lent)));
    const key = JSON.stringify([
      taken.map(({ key, name, fingerprint, scope }) => [key, name, fingerprint, scope]),
      revision,
    ]);
    const isCurrent = (): boolean => taken.every(({ key, held }) => this.#held.peek(key) === held);
    const known = isCurrent() && this.#opened.get(key);
    if (known) return known;
    // The server's schemas, and not this worker's, so that they fit the profile and all workers answer alike.
    const { schemas = [], profile } = (await line.catalogs?.()) ?? {};
    const sources = taken.map(async ({ name, scope, held }, i) => [
      name,
      { ...scope, adapter: await held.borrow(), catalog: schemas[i] && JSON.parse(schemas[i]) },
    ]);
    const opened = {
      connection: await open(Object.fromEntries(await Promise.all(sources))),
      profile: profile && JSON.parse(profile),
    };
    if (isCurrent()) this.#opened.set(key, opened);
    return opened;
  }
}
