import type { Progress } from "@metamaps/core";

/** Quick work shows no progress. A terminal then gets one line that is rewritten, and a log a line now and then. */
const TERMINAL_INTERVAL_MS = 250;
const LOG_INTERVAL_MS = 3000;

/** Everything that a command writes to standard error. */
export class Status {
  readonly #stream = process.stderr;
  readonly #started = performance.now();
  readonly #timer = setInterval(
    () => this.#draw(),
    this.#stream.isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS,
  ).unref();
  #latest = "";
  #drawn = "";

  readonly onProgress = ({ message, done, total }: Progress): void => {
    const share = done !== undefined && total ? ` (${Math.floor((100 * done) / total)}%)` : "";
    this.#latest = printable(message).replaceAll("\n", " ") + share;
  };

  say(text: string): void {
    this.pause();
    this.#stream.write(`${printable(text)}\n`);
  }

  /** Clears the progress line until there is more progress. */
  pause(): void {
    if (this.#stream.isTTY && this.#drawn) this.#stream.write("\r\x1b[K");
    this.#latest = "";
    this.#drawn = "";
  }

  stop(): void {
    this.pause();
    clearInterval(this.#timer);
  }

  #draw(): void {
    if (!this.#latest || (!this.#stream.isTTY && this.#latest === this.#drawn)) return;
    this.#drawn = this.#latest;
    const line = `${this.#latest}… ${Math.round((performance.now() - this.#started) / 1000)} s`;
    this.#stream.write(
      this.#stream.isTTY ? `\r\x1b[K${line.slice(0, (this.#stream.columns || 80) - 1)}` : `${line}\n`,
    );
  }
}

/** A name from a source must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}
