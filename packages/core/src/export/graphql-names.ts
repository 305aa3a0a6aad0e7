/** Any text as a GraphQL name. A letter outside the Latin alphabet is spelled by its code. */
export function graphqlName(text: string): string {
  const plain = text
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .normalize("NFC")
    .replace(/\W/gu, (character) =>
      /[\p{L}\p{N}]/u.test(character) ? `u${character.codePointAt(0)?.toString(16)}` : "_",
    );
  return plain.replace(/^_{2,}|^(?=\d|$)/, "_");
}

export function camelCase(name: string): string {
  return graphqlName(
    name
      .replace(/(?<=.)_+(.)/g, (_, letter: string) => letter.toUpperCase())
      .replace(/^./, (first) => first.toLowerCase()),
  );
}

/** Hands out names that are not taken yet. */
export class Namespace {
  readonly #taken: Set<string>;

  constructor(reserved: Iterable<string>) {
    this.#taken = new Set(reserved);
  }

  /** The first of the wishes that is free with every suffix, or else the last wish with a number. */
  claim(wishes: readonly string[], suffixes: readonly string[] = []): string {
    const forms = (name: string): string[] => [name, ...suffixes.map((suffix) => name + suffix)];
    const isFree = (name: string): boolean =>
      forms(name).every((form) => !this.#taken.has(form) && !form.startsWith("__"));
    let name = wishes.find(isFree);
    for (let n = 2; name === undefined; n++) name = [graphqlName(`${wishes.at(-1)}_${n}`)].find(isFree);
    for (const form of forms(name)) this.#taken.add(form);
    return name;
  }
}
