export function spellRelation({ from, fromFields, to, toFields }) {
  return `${from}(${fromFields.join()}) -> ${to}(${toFields.join()})`;
}

/** The same for any order of a relation's pairs of fields. */
export function relationId({ from, fromFields, to, toFields }) {
  const order = fromFields.map((_, i) => i).sort((a, b) => (fromFields[a] < fromFields[b] ? -1 : 1));
  const sorted = (fields) => order.map((i) => fields[i]);
  return spellRelation({ from, fromFields: sorted(fromFields), to, toFields: sorted(toFields) });
}

/** The ids of some relations and of all that follow from them: a → b and b → c give a → c. */
export function withShortcuts(relations) {
  const known = new Map(relations.map((relation) => [relationId(relation), relation]));
  for (const first of known.values())
    for (const { to, fromFields, toFields } of relations.filter(({ from }) => from === first.to)) {
      const near = fromFields.map((field) => first.fromFields[first.toFields.indexOf(field)]);
      const shortcut = { from: first.from, fromFields: near, to, toFields };
      if (!near.includes(undefined)) known.set(relationId(shortcut), shortcut);
    }
  return new Set(known.keys());
}

export const isRightKey = (guess, key) => guess.every((field) => key.includes(field));

/**
 * Counts what a catalog gets right, misses and invents. A shortcut counts neither way, and nor does a relation
 * that is `excused`: true, though its database does not declare it.
 */
export function compare(catalog, { keys, relations, excused = [] }) {
  const allowed = new Set([...withShortcuts(relations), ...excused.map(relationId)]);
  const found = new Set(catalog.relations.map(relationId));
  const wrong = catalog.relations.filter((relation) => !allowed.has(relationId(relation)));
  const missed = relations.filter((relation) => !found.has(relationId(relation)));
  const sure = (some) => some.filter(({ confidence }) => confidence >= 0.95).length;
  const keyed = catalog.tables.filter(({ name }) => keys[name]?.length > 0);
  return {
    right: relations.length - missed.length,
    missed,
    wrong,
    sure: sure(catalog.relations),
    sureWrong: sure(wrong),
    keys: keyed.length,
    wrongKeys: keyed.filter(({ name, key }) => !key || !isRightKey(key, keys[name])),
  };
}

export function scoreOf(comparisons) {
  const sum = (name) => comparisons.reduce((all, one) => all + (one[name].length ?? one[name]), 0);
  const [right, missed, wrong] = ["right", "missed", "wrong"].map(sum);
  return {
    relations: right + missed,
    f1: (2 * right) / (2 * right + missed + wrong),
    precision: right / (right + wrong),
    recall: right / (right + missed),
    rightWhenSure: 1 - sum("sureWrong") / sum("sure"),
    keys: 1 - sum("wrongKeys") / sum("keys"),
  };
}
