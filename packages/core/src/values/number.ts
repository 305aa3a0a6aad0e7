const NUMERAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;
/** A double holds any fifteen digits exactly. */
const SHORT_NUMERAL = /^-?(?=.{1,15}$)\d+(?:\.\d+)?$/;

/** How numbers that JSON cannot write are encoded, with their place in the order of all numbers. */
const NON_FINITE = new Map([
  ["-Infinity", -1],
  ["Infinity", 1],
  ["NaN", 2],
]);

/** A numeral as a number where a double holds it exactly, otherwise as plain digits. Undefined for other text. */
export function exactNumber(text: string): number | string | undefined {
  if (isShortWhole(text) || SHORT_NUMERAL.test(text)) return Number(text) + 0;
  const digits = plainDigits(text);
  if (digits === undefined) return NON_FINITE.has(text) ? text : undefined;
  const number = Number(digits);
  const isExact = digits.includes(".")
    ? plainDigits(String(number)) === digits
    : Number.isSafeInteger(number);
  return isExact ? number : digits;
}

export function encodeDouble(number: number): number | string {
  return Number.isFinite(number) ? number + 0 : String(number);
}

/** True for a number in our encoding, so for `"9007199254740993"` but not for `"007"`. */
export function isNumber(value: unknown): value is number | string {
  if (typeof value !== "string") return typeof value === "number";
  return NON_FINITE.has(value) || plainDigits(value) === value;
}

export function compareNumbers(a: number | string, b: number | string): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  const [rankA = 0, rankB = 0] = [a, b].map((value) => NON_FINITE.get(String(value)));
  if (rankA || rankB) return rankA - rankB;
  const [unitsA, unitsB] = inCommonUnits(a, b);
  return Math.sign(Number(unitsA - unitsB));
}

/** Adds as decimals, so that 0.1 and 0.2 make 0.3 and no digit is lost. */
export function addExactly(a: number | string, b: number | string): number | string {
  const quick = Number(a) + Number(b);
  if (!Number.isFinite(quick)) return encodeDouble(quick);
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b) && Number.isSafeInteger(quick)) return quick;
  const [unitsA, unitsB, scale] = inCommonUnits(a, b);
  return exactNumber(`${unitsA + unitsB}e-${scale}`) ?? quick;
}

export function multiplyExactly(number: number | string, times: number): number | string {
  const quick = Number(number) * times;
  if (times === 1) return number;
  if (!Number.isFinite(quick)) return encodeDouble(quick);
  if (Number.isSafeInteger(number) && Number.isSafeInteger(quick)) return quick;
  const [units, , scale] = inCommonUnits(number, 0);
  return exactNumber(`${units * BigInt(times)}e-${scale}`) ?? quick;
}

/** Most numerals are keys, and a loop tells them sooner than a pattern can start. */
function isShortWhole(text: string): boolean {
  if (text.length === 0 || text.length > 15) return false;
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) < 48 || text.charCodeAt(i) > 57) return false;
  return true;
}

function inCommonUnits(a: number | string, b: number | string): [bigint, bigint, scale: number] {
  const [wholeA, fractionA = ""] = (plainDigits(String(a)) ?? "0").split(".");
  const [wholeB, fractionB = ""] = (plainDigits(String(b)) ?? "0").split(".");
  const scale = Math.max(fractionA.length, fractionB.length);
  return [
    BigInt(wholeA + fractionA.padEnd(scale, "0")),
    BigInt(wholeB + fractionB.padEnd(scale, "0")),
    scale,
  ];
}

/** The one spelling of a numeral: no exponent, no plus sign, no needless zero. */
function plainDigits(text: string): string | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = NUMERAL.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === "") return undefined;
  const point = whole.length + Number(exponent);
  const padded = point < 0 ? "0".repeat(-point) + digits : digits.padEnd(point, "0");
  const before = padded.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0";
  const after = withoutTrailingZeros(padded.slice(Math.max(point, 0)));
  const magnitude = after ? `${before}.${after}` : before;
  return sign === "-" && magnitude !== "0" ? `-${magnitude}` : magnitude;
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
