// A field is { words, value(row), to? }, where `to` lists the fields that it refers to.

const DAY_MS = 86_400_000;
const ROLES = ["owner", "author", "advisor", "manager", "created by", "approved by", "head", "assignee"];
const QUALIFIERS = ["billing", "main", "default", "target", "preferred"];
const SYNONYMS = ["payer", "source", "subject", "holder", "scope", "provider"];

export const field = (name, value, rest) => ({ words: name.split(" "), value, ...rest });
/** Now and then, all who refer to a thing call it something else. */
export const aliasOf = (roll) => (roll.chance(0.08) ? roll.pick(SYNONYMS) : undefined);
export const dayOf = (n) => new Date(Date.UTC(2022, 0, 1) + n * DAY_MS).toISOString().slice(0, 10);
export const prose = (roll) => () => `${roll.letters(5)} ${roll.letters(7)}`;
const fewMostly = (roll, mean) => Math.floor(-mean * Math.log(1 - roll.next()));

export function idsOf(
  roll,
  count,
  style = roll.pick([
    "serial",
    "serial",
    "serial",
    "gaps",
    "few gaps",
    "specials",
    "sparse",
    "offset",
    "uuid",
    "code",
  ]),
) {
  let last = style === "offset" ? 1000 * roll.between(1, 50) : 0;
  const prefix = roll.letters(2).toUpperCase();
  const gaps = { gaps: 0.2, "few gaps": 0.02 }[style] ?? 0;
  // Rows such as "unknown" are numbered far above the rest.
  const firstSpecial = style === "specials" ? count - roll.between(1, 1 + count / 10) : count;
  return Array.from({ length: count }, (_, i) => {
    if (i === firstSpecial) last = count < 200 ? 900 : 90_000;
    last += style === "sparse" ? roll.between(1, 500) : roll.chance(gaps) ? roll.between(2, 4) : 1;
    if (style === "uuid") return [8, 4, 4, 4, 12].map(roll.letters).join("-");
    if (style === "code" && count <= 20) return String.fromCharCode(64 + last);
    return style === "code" ? `${prefix}-${last}` : last;
  });
}

/** Values that lie within most ids, or are named like a reference, and refer to nothing. */
export function decoy(roll, things) {
  const other = things.length > 0 ? roll.pick(things).words.at(-1) : "item";
  const top = roll.between(3, 60);
  const limit = things.length > 0 ? roll.pick(things).ids.length : top;
  return roll.pick([
    field("duration", () => Math.min(limit, 1 + fewMostly(roll, limit / 3))),
    field("lap", () => Math.min(top, 1 + fewMostly(roll, top / 3))),
    field("rating", () => roll.between(1, 5)),
    field("quantity", () => 1 + fewMostly(roll, 3)),
    field("year", () => roll.between(1995, 2024)),
    field("month", () => roll.between(1, 12)),
    field("age", () => roll.between(18, 80)),
    field("stock", () => roll.between(0, 400)),
    field("active", () => roll.between(0, 1)),
    field("status", () => roll.between(1, 4)),
    field("grade", () => roll.pick(["A", "B", "C"])),
    field("shipping name", () =>
      things.length > 0 ? roll.pick(things[0].names.slice(0, 1 + (top % 4))) : null,
    ),
    field("level", () => 10 * roll.between(1, 4)),
    field("external id", () => roll.between(1, 40 * top)),
    field(`${roll.pick(["sort", "lock", "display"])} ${other}`, () => roll.between(1, 3 + (top % 10))),
    field(`${other.replace(/s$/, "")}s`, () => roll.between(1, top)),
    field(`${other} ${roll.pick(["unit", "grade", "mode"])}`, () => roll.pick([1, 2, 4, 12])),
  ]);
}

function withoutSpecials(ids) {
  const first = ids.findIndex((id, i) => id - ids[i - 1] > 600);
  return first < 0 ? ids : ids.slice(0, first);
}

/** A reference as real ones are: named for a role or for nothing, skewed, sparse, and now and then broken. */
export function reference({ roll, naming }, parent, count) {
  const how = roll.next();
  const isRole = parent.isPeople && how < 0.7;
  const qualified = how < 0.2 ? [roll.pick(QUALIFIERS), ...parent.words] : parent.words;
  const stem = isRole ? roll.pick(ROLES).split(" ") : parent.alias ? [parent.alias] : qualified;
  const isFew = roll.chance(isRole ? 0.5 : 0.08);
  const ordinary = roll.chance(0.5) ? withoutSpecials(parent.ids) : parent.ids;
  // Nothing may refer to the newest rows yet.
  const older = roll.chance(0.2) ? Math.ceil(ordinary.length * (1 - 0.3 * roll.next() ** 2)) : undefined;
  const ids = ordinary.slice(0, isFew ? roll.between(2, 9) : older);
  // The most used rows are now and then the oldest.
  const byUse = roll.chance(0.25) ? ids : roll.shuffled(ids);
  const [skew, empty] = [roll.pick([1, 1, 1.5, 2]), roll.pick([0, 0, 0, 0.2])];
  const isNumber = typeof ids[0] === "number";
  const none = roll.chance(0.3) ? (isNumber ? 0 : "") : null;
  const broken = !isFew && ids.length > 30 && roll.chance(0.08) ? 0.02 : 0;
  const orphan = () => (isNumber ? ids.at(-1) + roll.between(1, 900) : roll.letters(6));
  const chosen = () => (roll.chance(broken) ? orphan() : byUse[Math.floor(ids.length * roll.next() ** skew)]);
  // In many tables, each row was made for the sake of one that refers to it.
  const firsts = !isFew && roll.chance(0.3) && count >= ids.length ? byUse : [];
  return {
    words: isRole && roll.chance(0.5) ? stem : naming.reference(stem),
    value: (i) => firsts[i] ?? (roll.chance(empty) ? none : chosen()),
    to: [parent.id],
  };
}
