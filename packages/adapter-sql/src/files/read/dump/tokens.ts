import type { Flavor } from "./flavor.ts";

/** A `name` was in quotes, and a `word` was not. `bytes` are hexadecimal digits. */
export interface Token {
  readonly kind: "word" | "name" | "text" | "number" | "bytes" | "mark";
  readonly text: string;
}

const quotedBy = (quote: string): string =>
  `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*)*${quote}(?!${quote})`;
const escapedIn = (quote: string): string =>
  String.raw`${quote}[^${quote}\\]*(?:(?:\\[^]|${quote}${quote})[^${quote}\\]*)*${quote}(?!${quote})`;

const OWN: Record<Flavor, { blank: string; text: string; name: string }> = {
  postgres: {
    blank: String.raw`\/\*[^]*?\*\/`,
    text: String.raw`[eE]${escapedIn("'")}|[nN]?${quotedBy("'")}|\$(?<tag>\w*)\$[^]*?\$\k<tag>\$`,
    name: quotedBy('"'),
  },
  // MySQL runs what stands between `/*!50001` and `*/`.
  mysql: {
    blank: String.raw`#.*|\/\*!\d*|\*\/|\/\*[^]*?\*\/`,
    text: `[nN]?${escapedIn("'")}|${escapedIn('"')}`,
    name: quotedBy("`"),
  },
  sqlite: {
    blank: String.raw`\/\*[^]*?\*\/`,
    text: String.raw`[nN]?${quotedBy("'")}|\$\$[^]*?\$\$`,
    name: String.raw`${quotedBy('"')}|${quotedBy("`")}|\[[^\]\n]+\]`,
  },
};
const ESCAPES: Record<Flavor, Record<string, string>> = {
  postgres: { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
  mysql: { 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a", "%": "\\%", _: "\\_" },
  sqlite: {},
};

/** Reads one token at a time. */
export class Scanner {
  readonly #flavor: Flavor;
  readonly #blank: RegExp;
  readonly #patterns: [Token["kind"] | "open", RegExp][];
  /** Where the last thing that was read ends. */
  end = 0;

  constructor(flavor: Flavor) {
    const { blank, text, name } = OWN[flavor];
    this.#flavor = flavor;
    this.#blank = new RegExp(String.raw`[\s\ufeff]+|--.*|${blank}`, "y");
    this.#patterns = [
      ["mark", /[(),;]/y],
      ["bytes", /[xX]'[\da-fA-F]*'|0x[\da-fA-F]+/y],
      ["number", /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?(?!\w)/iy],
      ["text", new RegExp(text, "y")],
      ["name", new RegExp(name, "y")],
      [
        "open",
        flavor === "mysql"
          ? /[nN]?'|["`]|\/\*/y
          : flavor === "sqlite"
            ? /[nN]?'|["`]|\/\*|\$\$/y
            : /[nNeE]?'|"|\/\*|\$\w*\$/y,
      ],
      ["word", /(?:\w|(?!\s)[\x80-\uffff])(?:[\w$]|(?!\s)[\x80-\uffff])*/y],
      ["mark", /::|\|\||[\s\S]/y],
    ];
  }

  /** Passes over spaces and comments. */
  afterBlanks(text: string, from: number): number {
    let at = from;
    for (this.#blank.lastIndex = at; this.#blank.test(text); ) at = this.#blank.lastIndex;
    return at;
  }

  /** Undefined if a quote or a comment opens here, and does not close. */
  read(text: string, at: number): Token | undefined {
    for (const [kind, pattern] of this.#patterns) {
      pattern.lastIndex = at;
      if (!pattern.test(text)) continue;
      this.end = pattern.lastIndex;
      return kind === "open" ? undefined : { kind, text: this.#meaning(kind, text.slice(at, this.end)) };
    }
    return undefined;
  }

  #meaning(kind: Token["kind"], written: string): string {
    if (kind === "bytes") return written.slice(2).replace("'", "");
    if (kind !== "text" && kind !== "name") return written;
    if (written[0] === "$")
      return written.slice(written.indexOf("$", 1) + 1, written.lastIndexOf("$", written.length - 2));
    if (written[0] === "[") return written.slice(1, -1);
    const quote = written.at(-1) as string;
    const inner = written.slice(written.indexOf(quote) + 1, -1);
    const hasEscapes = kind === "text" && (this.#flavor === "mysql" || /^e/i.test(written));
    if (!hasEscapes) return inner.replaceAll(quote + quote, quote);
    if (this.#flavor === "postgres")
      return postgresText(inner.replace(/\\[\s\S]|''/g, (pair) => (pair === "''" ? "'" : pair)));
    return inner.replace(/\\([\s\S])|''|""/g, (pair, next?: string) =>
      next === undefined ? (pair[0] === quote ? quote : pair) : (ESCAPES.mysql[next] ?? next),
    );
  }
}

/** The escapes of `E'…'` and of COPY's rows. */
export function postgresText(written: string): string {
  if (!written.includes("\\")) return written;
  return written.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[\s\S])/g,
    (_, bytes?: string, next = "") => {
      if (bytes) {
        const codes = bytes.split("\\").slice(1);
        return Buffer.from(
          codes.map((code) => (code[0] === "x" ? Number(`0${code}`) : Number.parseInt(code, 8))),
        ).toString();
      }
      return next.length > 1
        ? String.fromCodePoint(Number(`0x${next.slice(1)}`))
        : (ESCAPES.postgres[next] ?? next);
    },
  );
}
