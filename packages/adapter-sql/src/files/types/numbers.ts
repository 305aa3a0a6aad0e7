export type DecimalMark = "." | ",";

export interface Numeral {
  /** With a point, and no grouping. */
  readonly text: string;
  /** A currency or a percent sign beside it. */
  readonly unit?: string;
  /** Grouped by plain spaces, as telephone numbers also are. */
  readonly isSpaced?: boolean;
}

const PLAIN = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const DRESSED =
  /^(\()?([+-])?(\p{Sc}|R\$|US\$)? ?([+-])?([\d.,](?:[\d.,'’ ]*\d)?\.?)(e[+-]?\d{1,3})? ?(\p{Sc}|%)?(-)?(\))?$/iu;
const BODIES: Record<DecimalMark, RegExp> = {
  ".": /^(0|[1-9]\d*|[1-9]\d{0,2}([,'’ ])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.\d))(?:\.(\d*))?$/,
  ",": /^(0|[1-9]\d*|[1-9]\d{0,2}([.'’ ])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/,
};
const TELEPHONE_OR_ADDRESS = /^(\+[\d ]{7,}|(\d{1,3}\.){3}\d{1,3})$/;
const LONGEST_NUMERAL = 400;

/** Reads a number as people write it. `007` is a code, and no number. */
export function readNumber(written: string, mark: DecimalMark): Numeral | undefined {
  if (PLAIN.test(written) && (mark === "." || !written.includes("."))) return { text: written };
  if (written.length > LONGEST_NUMERAL || TELEPHONE_OR_ADDRESS.test(written)) return undefined;
  const text = written
    .trim()
    .replace(/[\uff01-\uff5e\u00a0\u202f\u2009]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/, "-");
  if (/^[+-]?inf(inity)?$/i.test(text)) return { text: text.startsWith("-") ? "-Infinity" : "Infinity" };

  const [, open, before, prefix, after, body = "", exponent = "", suffix, trailing, close] =
    DRESSED.exec(text) ?? [];
  const signs = [open, before, after, trailing].filter((sign) => sign !== undefined);
  const [, whole, , fraction] = BODIES[mark].exec(body) ?? [];
  if (whole === undefined || signs.length > 1 || !open !== !close || (prefix && suffix)) return undefined;
  const sign = signs.length > 0 && signs[0] !== "+" ? "-" : "";
  return {
    text: `${sign}${whole.replace(/\D/g, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`,
    unit: prefix ?? suffix,
    isSpaced: /\d \d/.test(written),
  };
}
