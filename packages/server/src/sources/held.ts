import type { Adapter, Catalog } from "@metamaps/core";

/** An adapter that requests share. Once retired, it closes when the last of them lets go. */
export class HeldAdapter {
  readonly adapter: Promise<Adapter>;
  /** The source's schema, when it was last read, and the reading that is under way. */
  schema: { readonly catalog: Catalog; readonly fingerprint: string } | undefined;
  checkedAt = Number.NEGATIVE_INFINITY;
  checking: Promise<void> | undefined;
  #users = 0;
  #isRetired = false;
  #closing: Promise<void> | undefined;

  constructor(adapter: Promise<Adapter>) {
    this.adapter = adapter;
  }

  get users(): number {
    return this.#users;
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
