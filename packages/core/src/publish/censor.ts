import { looksSecret, wordsOf } from "../catalog/names.ts";
import { isAboutPeople, looksPersonal } from "../privacy/names.ts";
import { EMAIL, holdsSecret, isPersonalValue } from "../privacy/values.ts";
import { MASK } from "../values/mask.ts";
import { startsWithDay } from "../values/time.ts";
import type { Row, Value } from "../values/value.ts";

const SHORTEST_SOUGHT = 3;
/** A shorter value, such as a postcode, equals too much else by chance. */
const SHORTEST_SOUGHT_ANYWHERE = 6;
const EMAILS = new RegExp(EMAIL, "gu");
const NUMBERS = /\+?\(?\d[\d ().-]{7,22}\d/g;
const WORDS = /[\p{L}\p{N}]+/gu;
const NAME = /name|nom|^(first|last|middle|maiden|given|family|login|handle|alias|label)$/;
const PROSE =
  /\b(notes?|comments?|remarks?|description|details|message|body|text|summary|subject|bio|path|file|filename|url|photo|image)$/;

/** Remembers the values that were masked, and finds them again in other fields, in labels and in titles. */
export class Censor {
  readonly #values = new Set<string>();
  readonly #keys = new Set<string>();
  /** The words of people's names. */
  readonly #words = new Set<string>();

  /** Returns the value's words, if it is a name. Other rows refer to a key under any name, however short it is. */
  learn(field: string, value: Value, isKey = false): string[] {
    if (typeof value !== "string" || value.length < SHORTEST_SOUGHT) return [];
    if (isKey) this.#keys.add(value);
    if (!startsWithDay(value)) this.#values.add(value);
    const words = NAME.test(wordsOf(field).join(" ")) ? wordsIn(value) : [];
    for (const word of words) this.#words.add(word);
    return words;
  }

  /** A harmless field's value, without what it repeats of private ones. `own` are the words of its own row's names. */
  sift(field: string, value: Value, own: readonly string[] = []): Value {
    if (value === null || typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value === "string") return this.#siftText(value, own, PROSE.test(wordsOf(field).join(" ")));
    if (Array.isArray(value)) return value.map((item) => this.sift(field, item, own));
    const isPeople = isAboutPeople(field, Object.keys(value));
    const entries = Object.entries(value as Row).map(([name, inner], i) => {
      const safeName = this.#siftText(name, own, false);
      const isPrivate = inner !== null && (looksPersonal(name, isPeople) || looksSecret(name));
      return [
        safeName === name ? name : `${safeName} ${i + 1}`,
        isPrivate ? MASK : this.sift(name, inner, own),
      ];
    });
    return Object.fromEntries(entries);
  }

  /** A title or a note, which may name anyone on the map. */
  prose(text: string): string {
    const present = [...this.#values]
      .filter((value) => text.includes(value))
      .sort((a, b) => b.length - a.length);
    return this.#siftText(
      present.reduce((rest, value) => rest.replaceAll(value, MASK), text),
      [],
      true,
    );
  }

  #siftText(text: string, own: readonly string[], isProse: boolean): string {
    const isKnown =
      this.#keys.has(text) || (text.length >= SHORTEST_SOUGHT_ANYWHERE && this.#values.has(text));
    if (isKnown || holdsSecret(text) || isPersonalValue(text)) return MASK;
    const rest = (text.includes("@") ? text.replace(EMAILS, MASK) : text).replace(NUMBERS, (digits) =>
      isPersonalValue(digits) || this.#values.has(digits) ? MASK : digits,
    );
    // One word that is someone's name may be a title's too. Two in a row, or one in free text, are taken for the person.
    const words = (rest.match(WORDS) ?? []).map((word) => word.toLowerCase());
    const isName = (i: number): boolean => this.#words.has(words[i] ?? "");
    let i = -1;
    return rest.replace(WORDS, (word) => {
      i++;
      const isOwn = own.some((name) => words[i]?.includes(name));
      return isOwn || (isName(i) && (isProse || isName(i - 1) || isName(i + 1))) ? MASK : word;
    });
  }
}

function wordsIn(text: string): string[] {
  return (text.toLowerCase().match(WORDS) ?? []).filter(
    (word) => word.length >= SHORTEST_SOUGHT && /\p{L}/u.test(word),
  );
}
