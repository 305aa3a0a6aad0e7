import type { Field, Value } from "@metamaps/core";
import { encodeValue, valueText } from "@metamaps/core/values";

const NUMERAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;
const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3})?Z$/;
const DECIMAL_DIGITS = 34;

const isLong = (text: string): boolean =>
  /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
const isDecimal = (text: string): boolean =>
  NUMERAL.test(text) && text.replace(/e.*|\D/g, "").length <= DECIMAL_DIGITS;

/** In Extended JSON, each stored value that core reads as this one. One field may hold both `7` and `"7"`. */
export function spellingsOf(field: Field, value: Value): Value[] {
  const text = valueText(value);
  const spellings: Value[] = text.isWellFormed() ? [text] : [];
  if (/^[0-9a-f]{24}$/.test(text)) spellings.push({ $oid: text });
  if (/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text)) spellings.push({ $uuid: text });
  if (text === "true" || text === "false") spellings.push(text === "true");
  if (field.type === "boolean" && typeof value === "boolean") spellings.push(Number(value));
  if (field.type === "timestamptz" && MOMENT.test(text)) spellings.push({ $date: text });
  if (NUMERAL.test(text) && (typeof value === "number" || valueText(encodeValue("decimal", text)) === text)) {
    // MongoDB takes equal numbers for equal, whatever their types, but the double 0.1 is not the decimal 0.1.
    if (String(Number(text)) === text) spellings.push(Number(text));
    else if (isLong(text)) spellings.push({ $numberLong: text });
    if (!isLong(text) && isDecimal(text)) spellings.push({ $numberDecimal: text });
  }
  return spellings;
}

/** A bound of a range, in the one type that the field is stored in. Undefined where it has none that is exact. */
export function boundOf({ nativeType = "", type }: Field, value: Value): Value | undefined {
  const text = valueText(value);
  if (nativeType === "string")
    return ["text", "date"].includes(type) && text.isWellFormed() ? text : undefined;
  if (nativeType === "objectId") return /^[0-9a-f]{24}$/.test(text) ? { $oid: text } : undefined;
  if (nativeType === "date") return MOMENT.test(text) ? { $date: text } : undefined;
  if (!holdsNumbers(nativeType)) return undefined;
  if (nativeType.includes("decimal")) return isDecimal(text) ? { $numberDecimal: text } : undefined;
  return typeof value === "number" ? value : isLong(text) ? { $numberLong: text } : undefined;
}

/** Doubles beside decimals compare by their binary value, which is not the one that they are shown with. */
export function holdsNumbers(nativeType = ""): boolean {
  return /^((int|long|double)( \| |$))+$|^((decimal|int|long)( \| |$))+$/.test(nativeType);
}
