import type { Value } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";
import { digitsOf, MOST_DIGITS } from "../../compile/exact-number.ts";
import { type DateOrder, type Moment, readMoment } from "./moments.ts";
import { type DecimalMark, type Numeral, readNumber } from "./numbers.ts";

const SHORT_PLAIN: Record<DecimalMark, RegExp> = {
  ".": /^-?(0|[1-9]\d{0,8})(\.\d{1,6})?$/,
  ",": /^-?(0|[1-9]\d{0,8})$/,
};
const MOST_REMEMBERED = 10_000;

/** One way to read a column, which stands until a cell does not fit it. */
export interface Reading {
  /** The decimal mark or the order of dates that it assumes. */
  readonly assumes?: DecimalMark | DateOrder;
  /** Takes note of a cell. Returns its text for DuckDB to cast, or undefined if it does not fit. */
  read(cell: Value): string | undefined;
  /** The DuckDB type that holds every cell so far, if one does. */
  type(): string | undefined;
}

export function allReadings(): Reading[] {
  return [booleans(), numbers("."), numbers(","), moments("dmy"), moments("mdy"), moments("ymd")];
}

function booleans(): Reading {
  return {
    read: (cell) =>
      typeof cell !== "object" ? /^\s*(true|false)\s*$/i.exec(String(cell))?.[1]?.toLowerCase() : undefined,
    type: () => "BOOLEAN",
  };
}

function numbers(mark: DecimalMark): Reading {
  let [whole, scale] = [1, 0];
  let [areDoubles, isSpaced, hasFraction] = [true, false, false];
  let unit: string | undefined;
  return {
    assumes: mark,
    read(cell) {
      // Most cells are short and plain, and need no arithmetic.
      if (typeof cell === "string" && SHORT_PLAIN[mark].test(cell)) {
        const point = cell.indexOf(".");
        let end = cell.length;
        while (point >= 0 && cell[end - 1] === "0") end--;
        whole = Math.max(whole, (point < 0 ? end : point) - (cell[0] === "-" ? 1 : 0));
        if (point >= 0) [scale, hasFraction] = [Math.max(scale, end - point - 1), true];
        return cell;
      }
      const numeral: Numeral | undefined =
        typeof cell === "string"
          ? readNumber(cell, mark)
          : typeof cell === "number"
            ? { text: String(cell) }
            : undefined;
      if (!numeral) return undefined;
      unit ??= numeral.unit;
      if (numeral.unit !== undefined && numeral.unit !== unit) return undefined;
      isSpaced ||= numeral.isSpaced === true;
      const { text } = numeral;
      const digits = digitsOf(text);
      if (digits && text.length > 15)
        areDoubles &&= encodeValue("decimal", String(Number(text))) === encodeValue("decimal", text);
      // A short numeral may still lie beyond a double's range.
      else if (digits) areDoubles &&= digits.whole.length < 308 && digits.fraction.length < 308;
      hasFraction ||= text.includes(".");
      whole = Math.max(whole, digits?.whole.length ?? Number.POSITIVE_INFINITY);
      scale = Math.max(scale, digits?.fraction.length ?? 0);
      return digits?.text ?? text;
    },
    type() {
      if (isSpaced && !hasFraction) return undefined;
      if (whole + scale > MOST_DIGITS) return areDoubles ? "DOUBLE" : undefined;
      return scale > 0 ? `DECIMAL(${whole + scale}, ${scale})` : whole <= 18 ? "BIGINT" : "HUGEINT";
    },
  };
}

function moments(order: DateOrder): Reading {
  const types = new Set<Moment["type"]>();
  // Days repeat, and are slow to read.
  const remembered = new Map<Value, string>();
  return {
    assumes: order,
    read(cell) {
      const known = remembered.get(cell);
      if (known !== undefined) return known;
      const moment = typeof cell === "string" ? readMoment(cell, order) : undefined;
      if (moment) types.add(moment.type);
      if (moment && remembered.size < MOST_REMEMBERED) remembered.set(cell, moment.text);
      return moment?.text;
    },
    type() {
      // A spreadsheet leaves midnight out. But a time with no zone cannot stand among those with one.
      if (types.size === 2 && types.has("date") && types.has("timestamp")) return "TIMESTAMP";
      return types.size === 1 ? [...types][0]?.toUpperCase() : undefined;
    },
  };
}
