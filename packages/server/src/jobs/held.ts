import type { Adapter, Catalog } from "@metamaps/core";
import { fromSource } from "../audience.ts";

/** An adapter that jobs share. Once retired, it closes when the last of them lets go. */
export class HeldAdapter {
  readonly adapter: Promise<Adapter>;
  /** The edition of the source that it has read, or is reading. */
  edition: { readonly name: string; readonly read: Promise<Catalog> } | undefined;
  #users = 0;
  #isRetired = false;
  #closing: Promise<void> | undefined;

  constructor(adapter: Promise<Adapter>) {
    this.adapter = adapter.catch(blameSource);
  }

  /** The adapter without its `close`, for a `Connection` that only borrows it. */
  async borrow(): Promise<Adapter> {
    return borrowed(await this.adapter);
  }

  take(): void {
    this.#users++;
  }

  release(): void {
    this.#users--;
    if (this.#isRetired) void this.retire();
  }

  async retire(): Promise<void> {
    this.#isRetired = true;
    if (this.#users > 0) return;
    // An adapter that never opened has told its users so already.
    this.#closing ??= this.adapter.then((adapter) => adapter.close?.()).catch(() => undefined);
    await this.#closing;
  }
}

/** Whatever an adapter or its snapshot throws is marked as the source's. */
function borrowed<Reader extends object>(reader: Reader): Reader {
  return new Proxy(Object.create(reader), {
    get(_copy, name) {
      const member = name === "close" ? undefined : Reflect.get(reader, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        try {
          const result = member.apply(reader, args);
          if (name === "snapshot") return Promise.resolve(result).then(borrowed, blameSource);
          if (typeof result?.then === "function") return result.then(undefined, blameSource);
          return result?.[Symbol.asyncIterator] || result?.[Symbol.iterator] ? pagesOf(result) : result;
        } catch (thrown) {
          return blameSource(thrown);
        }
      };
    },
  });
}

async function* pagesOf(pages: AsyncIterable<unknown> | Iterable<unknown>): AsyncGenerator<unknown> {
  try {
    yield* pages;
  } catch (thrown) {
    blameSource(thrown);
  }
}

function blameSource(thrown: unknown): never {
  throw fromSource(thrown);
}
