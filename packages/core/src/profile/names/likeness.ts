import { bareRoot, type FieldName, rootOf } from "./field-name.ts";
import { abbreviates, type TableNames } from "./table-names.ts";

/** What any table may call a field. */
const COMMON_NAME = /^(name|title|value|type|label|description|date|order|nom|nome|nombre)$/;

/** How a field's name resembles that of a table, and that of the table's key. */
export interface Likeness {
  readonly table: "whole" | "family" | "ending" | "head" | "word" | "short" | "role" | undefined;
  readonly key: "same" | "ending" | "common" | undefined;
}

export const UNLIKE: Likeness = { table: undefined, key: undefined };

export function likenessOf(name: FieldName, own: TableNames, other: TableNames, keyName: string): Likeness {
  if (name.words.length === 0) return UNLIKE;
  const key = other.field(keyName);
  const [whole, keyWhole] = [name.words.join(""), key.words.join("")];
  const isTelling = key.stem.length > 0 && !COMMON_NAME.test(keyWhole);
  const isQualified = whole !== keyWhole && key.stem.length > 0 && endsWith(name.words, keyWhole);
  // `user_email` names both the table and the field.
  const stem = isQualified && !key.isId ? name.words.slice(0, -key.words.length) : name.stem;
  const table = tableLikeness(stem, name, own, other) ?? roleLikeness(name, own, other);
  if (isQualified) return { table, key: isTelling ? "ending" : undefined };
  const isSame = key.stem.length > 0 && (whole === keyWhole || (name.root === key.root && name.isId));
  return { table, key: isSame && own !== other ? (isTelling ? "same" : "common") : undefined };
}

function tableLikeness(
  stem: readonly string[],
  name: FieldName,
  own: TableNames,
  other: TableNames,
): Likeness["table"] {
  const root = stem === name.stem ? name.root : rootOf(stem);
  if (root === "" || other.root === "") return undefined;
  if (root === other.root || root === other.subject || name.root === other.root) return "whole";
  // The id of `sprint_results` is its own, though it ends like that of `results`.
  if (root === own.root) return undefined;
  const roots = stem.map((word) => rootOf([word]));
  const hasHead = roots.at(-1) === other.roots.at(-1);
  // `shop_order` calls `shop_product` just "product", without the words that their names share.
  const isFamily = hasHead && other.roots.every((word) => roots.includes(word) || own.roots.includes(word));
  if (isFamily && own !== other && other.roots.some((word) => !roots.includes(word))) return "family";
  if (endsWith(stem, other.root, rootOf)) return "ending";
  if (name.isMeasure) return undefined;
  if (bareRoot(root) === bareRoot(other.root) || bareRoot(other.root) === root) return "ending";
  if (endsWith(other.words, root, rootOf)) return "head";
  if (hasHead || roots.includes(other.root) || root === other.roots[0]) return "word";
  return shortens(stem, other) ? "short" : undefined;
}

/** `cust_no` for `customers`, and `categ_id` for `product_category`, but not `product_unit` for that table. */
function shortens(stem: readonly string[], { root, roots, words }: TableNames): boolean {
  if (stem.length === 1) return [root, roots.at(-1) ?? ""].some((long) => abbreviates(stem[0] ?? "", long));
  return stem.some((word) => word !== words[0] && abbreviates(word, root));
}

function roleLikeness({ role, isInward }: FieldName, own: TableNames, other: TableNames): "role" | undefined {
  return (isInward && own === other) || (role && role === other.plays) ? "role" : undefined;
}

function endsWith(
  words: readonly string[],
  ending: string,
  spell = (some: readonly string[]) => some.join(""),
): boolean {
  if (!spell(words).endsWith(ending)) return false;
  return ending.length >= 5 || words.some((_, i) => spell(words.slice(i)) === ending);
}

/** The texts under which an index finds the tables that a name may speak of. */
export function spellingsOf(name: readonly string[]): string[] {
  const roots = name.flatMap((word, i) => [
    rootOf(name.slice(i)),
    rootOf([word]),
    rootOf(name.slice(0, i + 1)),
  ]);
  return [...new Set([...roots, bareRoot(roots[0] ?? "")])];
}
