import { sizeOf } from "../../values/size.ts";
import type { Row, Value } from "../../values/value.ts";
import { scatter } from "./codes.ts";

/** Beyond what as many nulls would take. */
const MOST_SAMPLED_BYTES = 2 ** 25;
const LARGEST_KEPT_VALUE = 1024;
const ITEMS_KEPT = 16;

/**
 * An even sample of a stream of any length, and the same one for the same stream. When it would outgrow its bytes it
 * gives up its bulkiest fields, which join nothing, and keeps all its rows.
 */
export class Reservoir {
  readonly rows: Row[] = [];
  seen = 0;
  fields: readonly string[];
  readonly #size: number;
  readonly #expected: number;
  readonly #asked: number;
  #bytes = 0;

  constructor(size: number, fields: readonly string[], total = size) {
    this.#size = size;
    this.#expected = Math.min(size, total);
    this.fields = fields;
    this.#asked = fields.length;
  }

  get hasDroppedFields(): boolean {
    return this.fields.length < this.#asked;
  }

  add(row: Row): void {
    const place = this.seen < this.#size ? this.seen : Math.floor(scatter(this.seen) * (this.seen + 1));
    this.seen++;
    if (place >= this.#size) return;
    const replaced = this.rows[place];
    this.#bytes += bytesOf([row], this.fields) - (replaced ? bytesOf([replaced], this.fields) : 0);
    this.rows[place] = this.hasDroppedFields ? this.#narrowed(row) : row;
    if (this.#bytes > MOST_SAMPLED_BYTES) this.#dropBulkiest();
  }

  /** It keeps the lightest fields that would still fit once the sample is full. */
  #dropBulkiest(): void {
    const weighed = this.fields.map((name) => ({ name, bytes: bytesOf(this.rows, [name]) }));
    const room = (MOST_SAMPLED_BYTES * this.rows.length) / Math.max(this.#expected, this.rows.length);
    const kept = new Set<string>();
    this.#bytes = 0;
    for (const { name, bytes } of weighed.sort((a, b) => a.bytes - b.bytes)) {
      if (this.#bytes + bytes > room) break;
      this.#bytes += bytes;
      kept.add(name);
    }
    this.fields = this.fields.filter((name) => kept.has(name));
    for (const [i, row] of this.rows.entries()) this.rows[i] = this.#narrowed(row);
  }

  #narrowed(row: Row): Row {
    return Object.fromEntries(this.fields.map((name) => [name, row[name] ?? null]));
  }
}

/** A value that is to outlive its table's sample. A long list is cut short, and any other large value is let go. */
export function brief(value: Value): Value {
  if (sizeOf(value) <= LARGEST_KEPT_VALUE) return value;
  return Array.isArray(value) && value.length > ITEMS_KEPT ? brief(value.slice(0, ITEMS_KEPT)) : null;
}

function bytesOf(rows: readonly Row[], fields: readonly string[]): number {
  let bytes = -rows.length * fields.length * sizeOf(null);
  for (const row of rows) for (const name of fields) bytes += sizeOf(row[name]);
  return bytes;
}
