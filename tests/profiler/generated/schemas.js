// Seeded schemas with no keys declared, together with the keys and relations that they were made with.
import { dice } from "./dice.js";
import { addLanguages, EXTRAS, translations } from "./extras.js";
import { aliasOf, decoy, field, idsOf, prose, reference } from "./fields.js";
import { convention } from "./naming.js";

const PEOPLE = [
  ["user", "users"],
  ["employee", "employees"],
  ["member", "members"],
];

/** Gives `{ tables, keys, relations }`: a fixture's tables, each table's key by its name, and the relations. */
export function generateSchema(seed, { size = 10, mostRows = 1500, isTranslated = false } = {}) {
  const roll = dice(seed);
  const schema = emptySchema(roll);
  if (isTranslated) schema.languages = addLanguages(schema);
  for (let n = 0; n < size; n++) {
    const count = Math.round(4 * (mostRows / 4) ** (0.6 * (n / size) + 0.4 * roll.next()));
    const thing = addThing(schema, n, n === 0 ? 5 * count : count);
    if (n > 2 && roll.chance(0.6)) roll.pick(EXTRAS)(schema, thing, roll.pick(schema.things));
    if (schema.languages && count < 100 && roll.chance(0.6)) translations(schema, thing);
    schema.things.push(thing);
  }
  const { tables, keys, relations } = schema;
  return { tables, keys, relations };
}

function emptySchema(roll) {
  const naming = convention(roll);
  const [tables, relations, keys, homes] = [[], [], {}, new Map()];
  const nameOf = ({ words }) => naming.spell(words);
  const relate = (near, far) =>
    relations.push({
      from: homes.get(near[0]),
      fromFields: near.map(nameOf),
      to: homes.get(far[0]),
      toFields: far.map(nameOf),
    });
  const add = (title, count, key, others = []) => {
    const name = naming.spell(title);
    const all = (others.includes(key[0]) ? others : [...key, ...others]).filter(
      (one, i, list) => list.findIndex((other) => nameOf(other) === nameOf(one)) === i,
    );
    const names = all.map(nameOf);
    const rows = Array.from({ length: count }, (_, i) =>
      Object.fromEntries(all.map(({ value }, at) => [names[at], value(i)])),
    );
    const typeOf = (name) => (rows.some((row) => typeof row[name] === "string") ? "text" : "integer");
    tables.push({
      name,
      rows,
      fields: all.map(({ type }, at) => ({ name: names[at], type: type ?? typeOf(names[at]) })),
    });
    keys[name] = key.map(nameOf);
    for (const one of all) homes.set(one, name);
    for (const one of all) for (const far of one.to ?? []) relate([one], [far]);
  };
  const has = (title) => naming.spell(title) in keys;
  return { roll, naming, things: [], referred: [], tables, keys, relations, add, relate, has };
}

/** The first thing is the people, whom the others name by their roles. */
function addThing(schema, n, count) {
  const { roll, naming, things } = schema;
  const { words, title } = naming.thing(n, n === 0 ? roll.pick(PEOPLE) : undefined);
  const [ids, names] = [idsOf(roll, count), Array.from({ length: count }, prose(roll))];
  const id = { words: naming.key(words), value: (i) => ids[i] };
  const name = field("name", (i) => names[i]);
  const email = field("email", (i) => `${ids[i]}@example.org`);
  // A table that many refer to is likely to gain more.
  const pickParent = () => roll.pick([...things, ...schema.referred]);
  const parents = new Set(Array.from({ length: n < 2 ? 0 : roll.between(1, 3) }, pickParent));
  schema.referred.push(...parents);
  if (count > 30 && roll.chance(0.25)) parents.add(addChoices(schema, words));
  const above = (i) => (i < 2 ? null : ids[roll.between(0, Math.floor(i / 2))]);
  const sometimes = (share, one) => (roll.chance(share) ? [one] : []);
  const others = [
    ...[...parents].map((parent) => reference(schema, parent, count)),
    ...sometimes(0.1, { words: naming.reference(["parent"]), value: above, to: [id] }),
    ...sometimes(
      0.05,
      field("legacy code", (i) => ids[i]),
    ),
    ...[1, 2, 3].flatMap(() => sometimes(count > 20 ? 0.7 : 0.2, decoy(roll, things))),
  ];
  const place = new Map(others.map((one) => [one, roll.next() + (one.to ? 0 : 0.4)]));
  others.sort((a, b) => place.get(a) - place.get(b));
  const rest = [...(n === 0 ? [email] : []), ...others];
  schema.add(title, count, [id], roll.chance(0.05) ? [name, id, ...rest] : [id, name, ...rest]);
  return { words, title, ids, id, names, name, email, isPeople: n === 0, alias: aliasOf(roll) };
}

/** A short list of choices, which one table uses. */
function addChoices(schema, owner) {
  const { roll, naming } = schema;
  const words = [...owner, roll.pick(["kind", "state", "class"])];
  const ids = idsOf(roll, roll.between(3, 30), "serial");
  const names = ids.map(prose(roll));
  const id = { words: naming.key(words), value: (i) => ids[i] };
  schema.add(words, ids.length, [id], [field("name", (i) => names[i])]);
  const choices = { words, title: words, ids, id, names };
  if (schema.languages) translations(schema, choices);
  return choices;
}
