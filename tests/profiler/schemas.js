// Seeded schemas with no keys declared, together with the keys and relations that they were made with.

const NOUNS =
  `account address album article asset batch booking branch brand campaign carrier category channel city
  claim clinic company contract course currency customer department device district doctor document driver employee
  event farm flight genre hotel invoice journal language league lesson library licence machine market meeting
  museum office order parcel patient payment plan policy product project province recipe region report room route
  school season sensor shipment station store student supplier survey team ticket tour vehicle vendor venue`.split(
    /\s+/,
  );

function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let x = Math.imul(state ^ (state >>> 15), 1 | state);
    x = (x + Math.imul(x ^ (x >>> 7), 61 | x)) ^ x;
    return ((x ^ (x >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  const letters = (length) => Array.from({ length }, () => String.fromCharCode(between(97, 122))).join("");
  return { next, between, letters, pick: (items) => items[between(0, items.length - 1)] };
}

/** Numbers that lie within most ids, and refer to nothing. */
const DECOYS = {
  rating: (roll) => roll.between(1, 5),
  quantity: (roll) => 1 + Math.floor(-3 * Math.log(1 - roll.next())),
  year: (roll) => roll.between(1995, 2024),
  month: (roll) => roll.between(1, 12),
  age: (roll) => roll.between(18, 80),
  stock: (roll) => roll.between(0, 400),
  active: (roll) => roll.between(0, 1),
};

function idsOf(roll, count) {
  const style = roll.pick(["serial", "serial", "serial", "gaps", "offset", "uuid", "code"]);
  let last = style === "offset" ? 1000 * roll.between(1, 50) : 0;
  const prefix = roll.letters(2).toUpperCase();
  return Array.from({ length: count }, () => {
    last += style === "gaps" && roll.next() < 0.2 ? roll.between(2, 4) : 1;
    if (style === "uuid") return [8, 4, 4, 4, 12].map(roll.letters).join("-");
    return style === "code" ? `${prefix}-${last}` : last;
  });
}

/** A field of references: even or skewed, and now and then null. */
function chooser(roll, ids) {
  const [skew, empty] = [roll.pick([1, 1, 1.5, 2]), roll.pick([0, 0, 0, 0.2])];
  return () => (roll.next() < empty ? null : ids[Math.floor(ids.length * roll.next() ** skew)]);
}

/**
 * Gives `{ tables, keys, relations }`: a fixture's tables, each table's key, and each relation as `a(x) -> b(y)`.
 * With `scrambled`, no name means anything.
 */
export function generateSchema(seed, { size = 10, mostRows = 1500, scrambled = false } = {}) {
  const [roll, naming] = [dice(seed), dice(-seed)];
  const spellings = new Map();
  const spell = (name) => {
    if (!spellings.has(name))
      spellings.set(name, scrambled ? `x${naming.between(1e8, 1e9)}y${spellings.size}` : name);
    return spellings.get(name);
  };
  const [isQualified, isPlural] = [roll.next() < 0.5, roll.next() < 0.5];
  const [tables, relations, keys, entities] = [[], [], {}, []];
  const add = (name, key, count, columns, references) => {
    const own = (field) => (scrambled ? spell(`${name}.${field}`) : field);
    const entries = Object.entries(columns);
    const rows = Array.from({ length: count }, (_, i) =>
      Object.fromEntries(entries.map(([field, make]) => [own(field), make(i)])),
    );
    const typeOf = (field) => (rows.some((row) => typeof row[field] === "string") ? "text" : "integer");
    const table = {
      name: spell(name),
      rows,
      fields: entries.map(([field]) => ({ name: own(field), type: typeOf(own(field)) })),
    };
    tables.push(table);
    keys[table.name] = key.map(own);
    for (const [fields, parent] of references)
      relations.push(
        `${table.name}(${fields.map(own).join()}) -> ${parent.name}(${keys[parent.name].join()})`,
      );
    return table;
  };

  const first = roll.between(0, NOUNS.length);
  for (let n = 0; n < size; n++) {
    const noun = [NOUNS[(first + n) % NOUNS.length], n >= NOUNS.length && NOUNS[Math.floor(n / NOUNS.length)]]
      .filter(Boolean)
      .join("_");
    const count = Math.round(4 * (mostRows / 4) ** (0.6 * (n / size) + 0.4 * roll.next()));
    const ids = idsOf(roll, count);
    const id = isQualified ? `${noun}_id` : "id";
    const parents = [
      ...new Set(Array.from({ length: n < 2 ? 0 : roll.between(1, 3) }, () => roll.pick(entities))),
    ];
    const decoys = [roll.pick(Object.keys(DECOYS)), roll.pick(Object.keys(DECOYS))].slice(
      0,
      count > 20 ? 2 : 0,
    );
    const columns = {
      [id]: (i) => ids[i],
      name: () => `${roll.letters(5)} ${roll.letters(7)}`,
      ...Object.fromEntries(parents.map((parent) => [`${parent.noun}_id`, chooser(roll, parent.ids)])),
      ...Object.fromEntries(decoys.map((decoy) => [decoy, () => DECOYS[decoy](roll)])),
    };
    const references = parents.map((parent) => [[`${parent.noun}_id`], parent.table]);
    const table = add(
      isPlural ? `${noun.replace(/y$/, "ie").replace(/(ss|ch)$/, "$1e")}s` : noun,
      [id],
      count,
      columns,
      references,
    );

    const other = n > 2 && roll.next() < 0.3 ? roll.pick(entities) : undefined;
    if (other) {
      const pairs = ids.flatMap((own) =>
        [...new Set([0, 1, 2].map(() => roll.pick(other.ids)))].map((far) => [own, far]),
      );
      const sides = [`${noun}_id`, `${other.noun}_id`];
      const links = { [sides[0]]: (i) => pairs[i][0], [sides[1]]: (i) => pairs[i][1] };
      add(`${noun}_has_${other.noun}`, sides, pairs.length, links, [
        [[sides[0]], table],
        [[sides[1]], other.table],
      ]);
    } else if (n > 2 && roll.next() < 0.2) {
      const lines = ids.flatMap((own) =>
        Array.from({ length: roll.between(1, 6) }, (_, line) => [own, line + 1]),
      );
      const parts = {
        [`${noun}_id`]: (i) => lines[i][0],
        line: (i) => lines[i][1],
        quantity: () => DECOYS.quantity(roll),
      };
      add(`${noun}_line`, [`${noun}_id`, "line"], lines.length, parts, [[[`${noun}_id`], table]]);
    }
    entities.push({ noun, ids, table });
  }
  return { tables, keys, relations };
}

export function spellRelation({ from, fromFields, to, toFields }) {
  return `${from}(${fromFields.join()}) -> ${to}(${toFields.join()})`;
}

/** Adds how a catalog fares against a generated schema to a running score. */
export function addScore(score, catalog, { keys, relations }) {
  const [found, truth] = [catalog.relations.map(spellRelation), new Set(relations)];
  const right = found.filter((relation) => truth.has(relation)).length;
  const rightKeys = catalog.tables.filter(({ name, key }) =>
    key?.every((field) => keys[name].includes(field)),
  ).length;
  const added = { right, found: found.length, all: truth.size, rightKeys, tables: catalog.tables.length };
  const sum = Object.fromEntries(
    Object.entries(added).map(([name, count]) => [name, count + (score[name] ?? 0)]),
  );
  return {
    ...sum,
    precision: sum.right / sum.found,
    f1: (2 * sum.right) / (sum.found + sum.all),
    keys: sum.rightKeys / sum.tables,
  };
}
