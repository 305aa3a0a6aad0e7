import type { RawPage } from "../dialect.ts";

export const PAGE_ROWS = 5000;
export const PAGE_BYTES = 2 ** 23;
const BYTES_PER_VALUE = 16;

/** Rows on their way to the reader. A page is full at a number of rows or of bytes, whichever comes first. */
export class Page {
  readonly rows: RawPage = [];
  bytes = 0;

  get isFull(): boolean {
    return this.rows.length >= PAGE_ROWS || this.bytes >= PAGE_BYTES;
  }

  add(row: unknown[]): void {
    this.rows.push(row);
    for (const value of row)
      this.bytes +=
        BYTES_PER_VALUE + (typeof value === "string" || value instanceof Uint8Array ? value.length : 0);
  }
}
