import { type Domain, valueOrder } from "../../values/domain.ts";
import type { Value } from "../../values/value.ts";
import { codeOf, scatter } from "./codes.ts";
import type { Figures } from "./count.ts";

/** The distinct count is exact up to this many values, and within about 2% beyond. */
const SKETCH_SIZE = 8192;

/** Counts one field of a stream in bounded memory. It keeps the values whose hashes fall below a sinking bar. */
export class FieldSketch {
  readonly #compare: (a: Value, b: Value) => number;
  readonly #kept = new Map<number, number>();
  #bar = 1;
  #notNull = 0;
  #min: Value = null;
  #max: Value = null;

  constructor(domain: Domain) {
    this.#compare = valueOrder(domain);
  }

  add(value: Value): void {
    if (value === null) return;
    this.#notNull++;
    if (typeof value !== "object") {
      if (this.#compare(value, this.#min) < 0) this.#min = value;
      if (this.#max === null || this.#compare(value, this.#max) > 0) this.#max = value;
    }
    const place = scatter(codeOf(value));
    if (place >= this.#bar) return;
    this.#kept.set(place, (this.#kept.get(place) ?? 0) + 1);
    if (this.#kept.size <= SKETCH_SIZE) return;
    this.#bar /= 2;
    for (const kept of this.#kept.keys()) if (kept >= this.#bar) this.#kept.delete(kept);
  }

  figures(): Figures {
    // Every row of a kept value was seen, so the rows that a value has on average are known well.
    const rows = [...this.#kept.values()].reduce((sum, count) => sum + count, 0);
    const isEven = rows < 2 * this.#kept.size;
    const distinct = isEven ? (this.#notNull * this.#kept.size) / rows : this.#kept.size / this.#bar;
    return {
      notNull: this.#notNull,
      distinct: Math.min(this.#notNull, Math.round(distinct)),
      min: this.#min,
      max: this.#max,
      estimated: this.#bar < 1,
    };
  }
}
