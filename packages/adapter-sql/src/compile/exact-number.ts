import type { Field, Value } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";
import type { Operand } from "../dialect.ts";

// For engines whose exact numbers have at most 38 digits, and which round or fail past that.

export const MOST_DIGITS = 38;

/** A number's digits before and after the point. Undefined for any other value. */
export function digitsOf(value: Value): { whole: string; fraction: string; text: string } | undefined {
  const [, sign = "", before, after = "", exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(String(encodeValue("decimal", value))) ?? [];
  if (before === undefined) return undefined;
  const point = before.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (before + after).padEnd(point, "0");
  const whole = digits.slice(0, Math.max(0, point)).replace(/^0+/, "");
  const fraction = digits.slice(Math.max(0, point));
  return { whole, fraction, text: `${sign}${whole || "0"}${fraction && `.${fraction}`}` };
}

export function isExactNumber({ type }: Field): boolean {
  return type === "integer" || type === "decimal";
}

/** Whether one decimal type holds both this value and all that the field can. */
export function canCompareExactly(field: Field, value: Value): boolean {
  const digits = digitsOf(value);
  if (!digits) return false;
  const { whole, scale } = shapeOf(field);
  return Math.max(whole, digits.whole.length) + Math.max(scale, digits.fraction.length) <= MOST_DIGITS;
}

export function canJoinExactly(a: Field, b: Field): boolean {
  const [near, far] = [shapeOf(a), shapeOf(b)];
  return Math.max(near.whole, far.whole) + Math.max(near.scale, far.scale) <= MOST_DIGITS;
}

/** Values take the field's own type, so that the engine can skip blocks. One that does not fit it equals no row. */
export function ownNumberType(field: Field): Required<Pick<Operand, "cast" | "param">> {
  const { whole, scale } = shapeOf(field);
  const isBigint = !/^decimal|hugeint|ubigint/i.test(field.nativeType ?? "");
  return {
    cast: isBigint ? "bigint" : `decimal(${whole + scale}, ${scale})`,
    param(value) {
      const digits = digitsOf(value);
      if (!digits || digits.whole.length > whole || digits.fraction.length > scale) return undefined;
      const overflows = isBigint && BigInt.asIntN(64, BigInt(digits.text)) !== BigInt(digits.text);
      return overflows ? undefined : digits.text;
    },
  };
}

/** The type of a range's bound, which may lie between or beyond the field's values. */
export function boundType(field: Field, bound: Value | undefined): Pick<Operand, "cast" | "param"> {
  const own = ownNumberType(field);
  const digits = bound === undefined || own.param(bound) !== undefined ? undefined : digitsOf(bound);
  if (!digits) return own;
  const scale = Math.max(shapeOf(field).scale, digits.fraction.length);
  return { cast: `decimal(${MOST_DIGITS}, ${scale})`, param: () => digits.text };
}

function shapeOf({ nativeType = "" }: Field): { whole: number; scale: number } {
  const [, precision, scale] = /^decimal\((\d+), ?(\d+)\)/i.exec(nativeType) ?? [];
  if (precision) return { whole: Number(precision) - Number(scale), scale: Number(scale) };
  return {
    whole: /hugeint/i.test(nativeType) ? MOST_DIGITS : /ubigint/i.test(nativeType) ? 20 : 19,
    scale: 0,
  };
}
