import { wordsOf } from "../../catalog/names.ts";

const setOf = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** These mark an id at either end of a name, as in `id_client` and `client_id`. */
const ID_MARKS = "id fk pk cod code codigo codice clave kod identifiant код ид";
const FIRST_ID_WORDS = setOf(ID_MARKS);
const ID_WORDS = setOf(
  `${ID_MARKS} ids key cd no nr num number nummer numero ref sk uuid guid uid oid ptr sku isbn abbr slug 编号 代码 番号 コード`,
);
/** Some also do with no break, as in `custkey`, `idcliente` and `顧客番号`. */
const GLUED_LAST = /^(.{3,}?|[^\0-\u2e7f]+?)(ids?|key|code|number|nummer|num|nr|no|编号|代码|番号|コード)$/;
const GLUED_FIRST = /^(id|cod)(?!e[an]|[il]|e$)(.{4,})$/;
const ENDS_LIKE_AN_ID = /(val|pa|gr|liqu|sol|hybr|rap|hum|flu|ac|av|vo|andro|pyram)id$|(tur|mon|hoc)key$/;
const MEASURES = setOf(
  "quantity qty count cnt amount amt total sum price cost fee rate rating score rank size length width height " +
    "weight depth age year yr month day week quarter hour minute second duration percent percentage pct " +
    "position sequence seq sort ordinal priority stock units points votes views stars salary balance discount " +
    "tax population area capacity min max minimum maximum avg average days hours minutes seconds years months flag active",
);
const PERSON_ROLES = setOf(
  "by author owner creator editor assignee assigned reporter manager mgr supervisor boss rep sender recipient " +
    "receiver buyer seller approver reviewer leader head host follower friend instructor advisor adviser " +
    "coach captain chair director dean winner uid",
);
const PLACE_ROLES = setOf("capital origin destination hometown birthplace headquarters seat");
const EDGE_END = /^(source|target|src|dst|from|to)$/;
const OWN_TABLE =
  /\b(parent|manager|mgr|supervisor|super|boss|reports? ?to|reply|prev|previous|next|father|mother|mentor|referr\w+|recommend\w+|replac\w+|original|root|padre|pai|jefe|chef)(id)?\b/;
/** What a program calls a field that has no name: a word with a number, or a hash. */
const PLACEHOLDER = /^(\p{L}|col|column|field|var|attr|unnamed)(\d+\p{L}?)+$|^\p{L}?[\da-f]{8,}$/u;

/** A field's name, taken apart. */
export interface FieldName {
  readonly words: readonly string[];
  /** The words that are left without those that only say "id". */
  readonly stem: readonly string[];
  /** The stem in the one spelling that a singular and its plural share. */
  readonly root: string;
  readonly isId: boolean;
  readonly isMeasure: boolean;
  /** It names the part that a row plays, as `author` and `capital` do, and not that row's table. */
  readonly role: "person" | "place" | "node" | undefined;
  /** It speaks of another row of its own table, as `parent` does. */
  readonly isInward: boolean;
}

/** A name's words with no accents, since people leave them out of half the names. A placeholder has none. */
export function plainWords(name: string): string[] {
  const words = wordsOf(
    name
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .normalize(),
  );
  return PLACEHOLDER.test(words.join("")) ? [] : words;
}

export function parseName(all: readonly string[]): FieldName {
  // `team_id_2` and `team_id_b` are both `team_id`.
  const isSuffix = (word: string, i: number): boolean =>
    i === all.length - 1 && word.length === 1 && all[i - 1] === "id";
  const words = unglued(all.filter((word, i) => !/^\d+$/.test(word) && !isSuffix(word, i)));
  const isMark = (word: string, i: number): boolean =>
    i === words.length - 1 || (i === words.length - 2 && ID_WORDS.has(words[i + 1] ?? ""))
      ? ID_WORDS.has(word)
      : i === 0 && FIRST_ID_WORDS.has(word);
  const stem = words.filter((word, i) => !isMark(word, i));
  const isId = stem.length < words.length;
  const countsOrFlags = /^(num|number|no|n|is|has)$/.test(words[0] ?? "") && words.length > 1;
  const has = (set: ReadonlySet<string>): boolean => words.some((word) => set.has(word));
  return {
    words,
    stem,
    root: rootOf(stem),
    isId,
    isMeasure: !isId && (countsOrFlags || has(MEASURES)),
    role: has(PERSON_ROLES)
      ? "person"
      : has(PLACE_ROLES)
        ? "place"
        : EDGE_END.test(stem.join())
          ? "node"
          : undefined,
    isInward: OWN_TABLE.test(words.join(" ")),
  };
}

function unglued(words: readonly string[]): readonly string[] {
  const last = words.at(-1) ?? "";
  if (ID_WORDS.has(last) || ENDS_LIKE_AN_ID.test(last)) return words;
  const parts = (words.length === 1 && GLUED_FIRST.exec(last)) || GLUED_LAST.exec(last);
  return parts ? [...words.slice(0, -1), ...parts.slice(1)] : words;
}

export function isIdLike(name: string): boolean {
  return parseName(plainWords(name)).isId;
}

export function rootOf(name: readonly string[]): string {
  const joined = name.length === 1 ? (name[0] as string) : name.join("");
  if (!/[esn]$/.test(joined)) return joined;
  return joined
    .replace(/people$/, "person")
    .replace(/children$/, "child")
    .replace(/ies?$/, "y")
    .replace(/(?<=..)[es]{1,5}$/, "");
}

/** A root without the endings of other languages' plurals and cases: `Kunden`, `prodotti`, `journaux`, `заказы`. */
export function bareRoot(root: string): string {
  return root.replace(/(?<=...)(aux|al|ao|e[nr]|l[ae]r|[ao]r|[aeiouy]|x|ов|[аеиоыья])$/, "");
}
