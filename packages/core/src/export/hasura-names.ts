const IRREGULAR = [
  ["person", "people"],
  ["child", "children"],
  ["woman", "women"],
] as const;
const UNCOUNTED = /(staff|news|series|species|data|media|information|equipment|feedback)$/i;

export function singular(name: string): string {
  const irregular = IRREGULAR.find(([, many]) => name.toLowerCase().endsWith(many));
  if (irregular) return name.slice(0, 1 - irregular[1].length) + irregular[0].slice(1);
  if (UNCOUNTED.test(name) || /(ss|us|is)$/i.test(name)) return name;
  if (/(movie|cookie|tie)s$/i.test(name) && !/[a-z]{2}ties$/i.test(name)) return name.slice(0, -1);
  if (/[^aeiou]ies$/i.test(name)) return `${name.slice(0, -3)}y`;
  return name.replace(/(ss|[^o]us|x|ch|sh)es$|(.)s$/i, "$1$2");
}

export function plural(name: string): string {
  const one = singular(name);
  if (one !== name || UNCOUNTED.test(name)) return name;
  const irregular = IRREGULAR.find(([word]) => one.toLowerCase().endsWith(word));
  if (irregular) return one.slice(0, 1 - irregular[0].length) + irregular[1].slice(1);
  if (/[^aeiou]y$/i.test(one)) return `${one.slice(0, -1)}ies`;
  return /(s|x|z|ch|sh)$/i.test(one) ? `${one}es` : `${one}s`;
}

export function graphqlName(name: string): string {
  return name
    .replace(/\W/g, "_")
    .replace(/^(?=\d|$)/, "_")
    .replace(/^__+/, "_");
}

/** Hasura's rule: the other table's name; if that is taken, the same with `_by_` and the fields, in camel case. */
export function relationshipName(
  wanted: string,
  fields: readonly string[],
  taken: ReadonlySet<string>,
): string {
  const plain = graphqlName(wanted);
  if (!taken.has(plain)) return plain;
  const camel = graphqlName([plain, "by", ...fields].join("_"))
    .replace(/(?<=[^_])_+(\w)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/^[A-Z]/, (letter) => letter.toLowerCase());
  let name = camel;
  for (let n = 2; taken.has(name); n++) name = `${camel}${n}`;
  return name;
}
