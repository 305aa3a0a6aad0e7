// What real schemas have besides plain references. Each takes the schema so far and its newest thing.
import { dayOf, field, idsOf, prose } from "./fields.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const toThing = ({ naming }, thing, value) => ({
  words: naming.reference(thing.words),
  value,
  to: [thing.id],
});
const ownId = () => field("id", (i) => i + 1);

function junction(schema, thing, other) {
  const { roll } = schema;
  const pairs = thing.ids.flatMap((own) =>
    [...new Set(times(3, () => roll.pick(other.ids)))].map((far) => [own, far]),
  );
  const sides = [thing, other].map((side, at) => toThing(schema, side, (i) => pairs[i][at]));
  schema.add([...thing.title, "has", ...other.words], pairs.length, sides);
}

/** Each level's key is its parent's with one more field, so the deepest reference has three. */
function lines(schema, thing) {
  const { roll } = schema;
  let [keys, parent] = [thing.ids.slice(0, 200).map((id) => [id]), undefined];
  for (const part of ["line", "delivery", "attempt"].slice(0, roll.pick([1, 1, 2, 3]))) {
    const own = keys.flatMap((key) => times(roll.between(parent ? 0 : 1, 4), (n) => [...key, n + 1]));
    const inherited = parent?.map(({ words }, at) => ({ words, value: (i) => own[i][at] }));
    const key = [
      ...(inherited ?? [toThing(schema, thing, (i) => own[i][0])]),
      field(part, (i) => own[i].at(-1)),
    ];
    schema.add([...thing.words, part], own.length, key, [field("amount", () => roll.between(1, 900))]);
    if (inherited) schema.relate(inherited, parent);
    [keys, parent] = [own, key];
  }
}

function subtype(schema, thing) {
  const { roll } = schema;
  const ids = thing.ids.filter((_, i) => i === 1 || i === 3 || roll.chance(0.3));
  const isOwnKind = roll.chance(0.5);
  const words = isOwnKind ? [roll.letters(7)] : [roll.pick(["digital", "premium"]), ...thing.words];
  const key = { ...toThing(schema, thing, (i) => ids[i]), ...(isOwnKind && { words: [...words, "id"] }) };
  schema.add(
    words,
    ids.length,
    [key],
    [roll.pick([field("note", prose(roll)), field("score", () => roll.between(100, 9000))])],
  );
  // These rows are of the same few things, and still refer to the things themselves.
  const parent = toThing(schema, thing, () => roll.pick(ids));
  if (roll.chance(0.5)) schema.add([...thing.words, "award"], 4 * ids.length, [ownId()], [parent]);
}

/** A table of translations has just its parent's ids, once for each of its languages. The first may repeat the name. */
export function translations(schema, thing) {
  const { roll, languages } = schema;
  const title = [...thing.title, "text"];
  if (schema.has(title)) return;
  const used = languages?.byUse.slice(0, roll.pick([1, 2, 2, 3, 5, 20])) ?? [undefined];
  const rows = thing.ids.flatMap((_, at) => used.map((language) => ({ at, language })));
  const key = [toThing(schema, thing, (i) => thing.ids[rows[i].at])];
  if (languages) key.push(toThing(schema, languages, (i) => rows[i].language));
  const isName = roll.chance(0.5);
  const text = (i) =>
    isName && rows[i].language === used[0] ? thing.names[rows[i].at].toUpperCase() : prose(roll)();
  schema.add(title, rows.length, key, [field("text", text)]);
}

/** The languages that all tables of translations share. Some are used more than others. */
export function addLanguages({ roll, naming, add }) {
  const [words, ids] = [["locale"], idsOf(roll, roll.between(4, 20), "serial")];
  const id = { words: naming.key(words), value: (i) => ids[i] };
  const more = [field("tag", () => roll.letters(5)), field("is active", () => roll.between(0, 1))];
  add(words, ids.length, [id], [field("name", prose(roll)), ...more.slice(roll.between(0, 2))]);
  return { words, id, byUse: roll.shuffled(ids) };
}

/** A row of history repeats the name that its parent had. */
function history(schema, thing) {
  const { roll } = schema;
  const rows = times(roll.between(10, 200), () => roll.between(0, thing.ids.length - 1));
  const parent = toThing(schema, thing, (i) => thing.ids[rows[i]]);
  schema.add(
    [...thing.words, "history"],
    rows.length,
    [ownId()],
    [parent, field("label", (i) => thing.names[rows[i]])],
  );
}

function calendar(schema, thing) {
  const { roll } = schema;
  if (schema.has(["calendar"])) return;
  const day = field("date", dayOf, { type: "date" });
  schema.add(["calendar"], 400, [day], [field("weekday", (i) => 1 + (i % 7))]);
  const on = field("date", () => dayOf(roll.between(0, 399)), { type: "date", to: [day] });
  schema.add(
    [...thing.words, "sale"],
    900,
    [ownId()],
    [on, toThing(schema, thing, () => roll.pick(thing.ids))],
  );
}

function list({ roll, add }, thing) {
  const items = {
    words: [...thing.words, "ids"],
    value: () => times(roll.between(1, 3), () => roll.pick(thing.ids)),
  };
  add(
    [...thing.words, "bundle"],
    80,
    [ownId()],
    [field("name", prose(roll)), { ...items, type: "json", to: [thing.id] }],
  );
}

function polymorphic({ roll, naming, add }, thing, other) {
  if (typeof thing.ids[0] !== typeof other.ids[0]) return;
  const sideOf = (i) => (i % 3 ? thing : other);
  const id = field("subject id", (i) => roll.pick(sideOf(i).ids), { to: [thing.id, other.id] });
  const type = field("subject type", (i) => naming.spell(sideOf(i).words));
  const isTyped = typeof thing.ids[0] === "number" || roll.chance(0.3);
  add(
    [...thing.words, "remark"],
    150,
    [ownId()],
    [...(isTyped ? [type] : []), id, field("text", prose(roll))],
  );
}

/** The points of a line share its id, and no table lists the lines. */
function shapes({ roll, add }, thing) {
  const ids = idsOf(roll, roll.between(4, 30));
  const words = [...thing.words, "shape"];
  const shape = { words: [...words, "id"], value: (i) => ids[Math.floor(i / 12)] };
  add(words, 12 * ids.length, [shape, field("sequence", (i) => 1 + (i % 12))]);
  add([...thing.words, "trip"], 120, [ownId()], [{ ...shape, value: () => roll.pick(ids), to: [shape] }]);
}

/** A second table of the same size and ids, which has nothing to do with the first. */
function twin({ roll, naming, add }, thing) {
  if (typeof thing.ids[0] !== "number") return;
  const words = [roll.letters(6)];
  add(
    words,
    thing.ids.length,
    [{ words: naming.key(words), value: (i) => thing.ids[i] }],
    [field("title", prose(roll))],
  );
}

/** Spreadsheets refer to a row by its name. */
function byName({ roll, add }, thing) {
  const name = { words: thing.words, value: () => roll.pick(thing.names), to: [thing.name] };
  add([...thing.words, "expense"], 200, [ownId()], [name, field("amount", () => roll.between(1, 900))]);
}

function byEmail({ roll, add, things: [people] }, thing) {
  const email = {
    words: [...people.words, "email"],
    value: () => `${roll.pick(people.ids)}@example.org`,
    to: [people.email],
  };
  add([...thing.words, "alert"], roll.between(8, 90), [ownId()], [email, field("text", prose(roll))]);
}

/** A log has no key, though no two of its lines are alike. */
function log({ roll, add }, thing) {
  const at = field("logged at", (i) => `${dayOf(i)}T10:${roll.between(10, 59)}:00`, { type: "timestamp" });
  const fields = [
    field("level", () => roll.pick(["info", "warn"])),
    field("message", () => times(4, prose(roll)).join(" ")),
    at,
  ];
  add([...thing.words, "log"], roll.between(5, 90), [], fields.slice(0, roll.between(2, 3)));
}

export const EXTRAS = [
  log,
  junction,
  junction,
  junction,
  lines,
  lines,
  subtype,
  subtype,
  translations,
  history,
  calendar,
  list,
  polymorphic,
  polymorphic,
  shapes,
  twin,
  byName,
  byEmail,
];
