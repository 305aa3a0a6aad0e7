import { looksSecret } from "../catalog/names.ts";
import type { Value } from "../values/value.ts";

export const EMAIL = /[^\s@"'<>(),;:]{1,64}@[^\s@"'<>(),;:]{1,200}\.\p{L}{2,}/u;

const SHORTEST_SECRET = 12;
const SECRET_VALUE = new RegExp(
  [
    String.raw`^\$(2[abxy]?|argon2(i|d|id)|scrypt|pbkdf2[\w-]*|[156PHSy]|apr1)\$`,
    String.raw`^(pbkdf2|scrypt|bcrypt|sha\d+)[\w:-]*[$:]\w|^\{S?SHA\d*\}|^SCRAM-SHA-`,
    String.raw`\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*`,
    "-----BEGIN [A-Z ]*PRIVATE KEY",
    String.raw`\b([sr]k_(live|test)_|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk-(proj-|ant-)?|AIza|npm_)[\w-]{16,}`,
    String.raw`\bA[KS]IA[A-Z0-9]{16}\b|\bBearer [\w.~+/-]{16,}`,
    String.raw`://[^\s/:@]{0,200}:[^\s/@]{1,200}@`,
    String.raw`([Pp]assw(or)?d|[Ss]ecret|[Tt]oken|[Aa]pi_?[Kk]ey)\\?"? ?(=|\\?": ?\\?"|";s:\d+:")[^\s&"]`,
  ].join("|"),
);

const NATIONAL_NUMBER = /^\d{3}-\d\d-\d{4}$|^[A-Z]{2} ?\d\d ?\d\d ?\d\d ?[A-D]$|^\d{3}\.\d{3}\.\d{3}-\d\d$/;
const PHONE =
  /^(\+\d[\d ().-]{6,20}\d|\(\d{2,4}\) ?\d[\d .-]{5,12}\d|\d{3}[-. ]\d{3}[-. ]\d{4})( ?(x|ext\.?) ?\d+)?$/;
const IBAN = /^[A-Z]{2}\d\d ?([A-Z0-9]{4} ?){2,7}\d[A-Z0-9]{0,3}$/;
const CARD = /^[3-6]\d{3}([ -]?)\d{4,6}\1\d{4,5}(\1\d{4})?$/;
const NETWORK_ADDRESS = /^((25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(25[0-5]|2[0-4]\d|1?\d?\d)$|^0x[0-9a-fA-F]{40}$/;
const STREET =
  /^\d{1,6},? [\p{L}\d .'-]{2,40} (street|st|avenue|ave|road|rd|lane|ln|drive|dr|boulevard|blvd|way|court|ct)\b/iu;

/** Whether a value is or holds a password's hash, a token or a key; in JSON, also by the name that it stands under. */
export function holdsSecret(value: Value): boolean {
  if (typeof value === "string") return value.length >= SHORTEST_SECRET && SECRET_VALUE.test(value);
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return value.some(holdsSecret);
  return Object.entries(value).some(
    ([name, inner]) => (inner !== null && looksSecret(name)) || holdsSecret(inner),
  );
}

/** Whether a whole value is a way to reach a person, or one of their numbers. */
export function isPersonalValue(text: string): boolean {
  if (text.length > 320) return false;
  if (text.includes("@")) return EMAIL.exec(text)?.[0] === text.trim();
  const isNumbered = [NATIONAL_NUMBER, PHONE, IBAN, NETWORK_ADDRESS, STREET].some((pattern) =>
    pattern.test(text),
  );
  return isNumbered || (CARD.test(text) && passesLuhn(text));
}

export function isNationalNumber(text: string): boolean {
  return NATIONAL_NUMBER.test(text);
}

function passesLuhn(text: string): boolean {
  const digits = [...text.replace(/\D/g, "")].reverse().map(Number);
  return (
    digits.reduce((sum, digit, i) => sum + (i % 2 ? ((digit * 2) % 10) + Number(digit > 4) : digit), 0) %
      10 ===
    0
  );
}
