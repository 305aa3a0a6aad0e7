// Seeded random schemas, rows and views. The domains are small, so that values collide and filters match.

export const DOMAINS = {
  integer: [-1, 0, 1, 2, 3, 10, "9007199254740992", "9007199254740993"],
  decimal: [-0.5, 0, 0.1, 2, 10.25],
  float: [-2.5, 0.1, 0.30000000000000004, 3, 1e21],
  text: ["", "a", "A", "ab", "B", "é", "É", "10", "9", "5%", "a_", "it's", "\uff5e", "😀"],
  boolean: [true, false],
  date: ["2020-12-31", "2021-03-01", "2021-03-02"],
  timestamp: ["2021-02-28T23:59:59", "2021-03-01T00:00:00", "2021-03-01T23:59:59.5", "2021-03-02T00:00:00"],
  timestamptz: ["2021-03-01T09:30:00Z", "2021-03-01T09:30:00.25Z", "2021-03-02T00:00:00Z"],
};
const KEY_DOMAINS = {
  integer: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, "9007199254740992", "9007199254740993"],
  // Distinct under every collation, since an engine would refuse them as keys otherwise.
  text: ["a", "b", "C", "d", "É", "f,g", "1", "2", "10", "h'i"],
};
const TABLE_NAMES = ["alpha", "beta", "gamma", "delta"];
const AWKWARD_TABLE_NAMES = ["order", "a.b", "x as y", 'größe "1"'];
const FIELD_NAMES = ["one", "two", "three"];
const AWKWARD_FIELD_NAMES = ["__proto__", "from `x`?", "名.前"];

export function dice(seed) {
  let state = seed;
  const fraction = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 2246822519) >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  const some = (items, count) => {
    const left = [...items];
    return items.slice(0, count).flatMap(() => left.splice(between(0, left.length - 1), 1));
  };
  return {
    between,
    some,
    chance: (p) => fraction() < p,
    pick: (items) => items[between(0, items.length - 1)],
  };
}

const record = (names, values) => Object.fromEntries(names.map((name, i) => [name, values[i]]));

/**
 * A fixture with single and composite keys, self-references, orphans, junctions and a table with no key.
 * With `plain`, every name is one lower-case word, every table has a key, and no reference is an orphan.
 */
export function randomFixture(seed, { plain = false, domains = DOMAINS } = {}) {
  const { between, chance, pick, some } = dice(seed);
  const awkward = !plain && chance(0.5);
  const tables = [];
  const relations = [];

  const refer = (table, prefix, target, nullable) => {
    const keyFields = target.key.map((name) => target.fields.find((field) => field.name === name));
    const names = keyFields.map((field) => prefix + field.name);
    table.fields.push(...keyFields.map(({ type }, i) => ({ name: names[i], type })));
    relations.push({ from: table.name, fromFields: names, to: target.name, toFields: target.key });
    for (const row of table.rows) {
      const parent = pick(target.rows);
      for (const [i, { name, type }] of keyFields.entries()) {
        const orphan = type === "text" ? pick(["A", "a ", "e", "zz"]) : 99;
        row[names[i]] =
          nullable && (!parent || chance(0.15))
            ? null
            : !parent || (!plain && chance(0.08))
              ? orphan
              : parent[name];
      }
    }
  };
  const addValues = (table, count) => {
    for (const name of (awkward ? AWKWARD_FIELD_NAMES : FIELD_NAMES).slice(0, count)) {
      const type = pick(Object.keys(domains));
      table.fields.push({ name, type });
      table.rows = table.rows.map((row) => ({ ...row, [name]: chance(0.15) ? null : pick(domains[type]) }));
    }
  };

  for (const name of (awkward ? AWKWARD_TABLE_NAMES : TABLE_NAMES).slice(0, between(2, 4))) {
    const fields = ["id", "part"]
      .slice(0, chance(0.25) ? 2 : 1)
      .map((field) => ({ name: field, type: pick(["integer", "integer", "text"]) }));
    const [first, second = [undefined]] = fields.map(({ type }) =>
      KEY_DOMAINS[type].filter(
        (value) => !plain || domains.integer.includes(value) || !String(value).startsWith("900"),
      ),
    );
    const keys = some(
      first.flatMap((a) => second.slice(0, 3).map((b) => [a, b])),
      chance(0.05) && !plain ? 0 : between(3, 12),
    );
    const key = fields.map((field) => field.name);
    const table = { name, key, fields, rows: keys.map((values) => record(key, values)) };
    addValues(table, between(1, 3));
    if (tables.length > 0) refer(table, "up", pick(tables), true);
    if (chance(0.4)) refer(table, "also", pick([...tables, table]), true);
    tables.push(table);
  }

  const keyed = [...tables];
  if (chance(0.7)) {
    const junction = { name: "pairing", fields: [], rows: Array.from({ length: 14 }, () => ({})), key: [] };
    refer(junction, "left", pick(keyed), false);
    refer(junction, "right", pick(keyed), false);
    junction.key = junction.fields.map(({ name }) => name);
    const folded = (row) =>
      Object.values(row).map((value) =>
        String(value)
          .normalize("NFD")
          .replace(/[\u0300-\u036f ]/g, "")
          .toLowerCase(),
      );
    junction.rows = [...new Map(junction.rows.map((row) => [JSON.stringify(folded(row)), row])).values()];
    addValues(junction, 1);
    tables.push(junction);
  }
  if (!plain && chance(0.4)) {
    const log = { name: "entry", fields: [], rows: Array.from({ length: 8 }, () => ({})) };
    addValues(log, 1);
    refer(log, "up", pick(keyed), true);
    tables.push({ ...log, rows: [...log.rows, ...some(log.rows, 3).map((row) => ({ ...row }))] });
  }
  return { tables, relations };
}

/** The same view with some types grouped. Sums of long integers and of doubles are left to the examples. */
export function withRandomGroups(view, fixture, seed) {
  const { between, chance, pick, some } = dice(seed);
  const nodes = view.nodes.map((node) => {
    if (chance(0.4)) return node;
    const { fields } = fixture.tables.find(({ name }) => name === node.table);
    const groupBy = some(fields, between(1, 2)).map(({ name }) => name);
    const measures = fields.flatMap(({ name: field, type }) =>
      type === "boolean"
        ? []
        : [{ op: pick(["min", "max", ...(type === "decimal" ? ["sum", "mean"] : [])]), field }],
    );
    const orderBy = chance(0.5)
      ? [{ field: pick(["count", ...groupBy]), direction: pick(["asc", "desc"]) }]
      : [];
    const { key: _key, ...rest } = node;
    return { ...rest, groupBy, measures, orderBy };
  });
  return {
    ...view,
    nodes,
    include: view.include.filter(({ node }) => !nodes.find(({ id }) => id === node).groupBy),
  };
}

/** Each relation in both directions, and the ways through the junction. */
export function declaredWays({ relations }) {
  const [left, right] = relations.filter(({ from }) => from === "pairing");
  const mapping = ({ fromFields, toFields }) => record(fromFields, toFields);
  const sides = left
    ? [
        [left, right],
        [right, left],
      ]
    : [];
  return [
    ...relations.flatMap((relation) => [
      { from: relation.from, to: relation.to, join: { on: mapping(relation) } },
      { from: relation.to, to: relation.from, join: { on: record(relation.toFields, relation.fromFields) } },
    ]),
    ...sides.map(([a, b]) => ({
      from: a.to,
      to: b.to,
      join: { through: { table: "pairing", from: mapping(a), to: mapping(b) } },
    })),
  ];
}

/** A view with every join spelled out: trees, cycles, self-edges, all kinds of filter, limits and includes. */
export function randomView(fixture, seed, { domains = DOMAINS } = {}) {
  const { between, chance, pick, some } = dice(seed);
  const tableOf = (name) => fixture.tables.find((table) => table.name === name);
  const ways = [
    ...declaredWays(fixture),
    // Joins that nobody declared, on any two fields that could hold the same value.
    ...Array.from({ length: 4 }, () => [pick(fixture.tables), pick(fixture.tables)]).flatMap(([a, b]) => {
      const [near, far] = [pick(a.fields), pick(b.fields)];
      const canMatch =
        near.type === far.type ||
        [near, far].every(({ type }) => ["integer", "decimal", "text"].includes(type));
      return canMatch ? [{ from: a.name, to: b.name, join: { on: { [near.name]: far.name } } }] : [];
    }),
  ];

  const nodes = [{ id: "n0", table: pick(fixture.tables).name }];
  const edges = [];
  const connect = (from, to, join) =>
    edges.push({
      id: `e${edges.length}`,
      from: from.id,
      to: to.id,
      ...join,
      ...(chance(0.1) && { narrows: false }),
    });
  for (let count = between(1, 4); count > 0; count--) {
    const from = pick(nodes);
    const way = pick(ways.filter((candidate) => candidate.from === from.table));
    nodes.push({ id: `n${nodes.length}`, table: way.to });
    if (chance(0.93)) connect(from, nodes.at(-1), way.join);
  }
  for (let count = between(0, 2); count > 0; count--) {
    const [from, to] = [pick(nodes), pick(nodes)];
    const way = pick(ways.filter((candidate) => candidate.from === from.table && candidate.to === to.table));
    if (way) connect(from, to, way.join);
  }

  const filterOn = (table) => {
    const { name: field, type } = pick(table.fields);
    const value = () =>
      chance(0.8) && table.rows.length > 0 ? pick(table.rows)[field] : pick(domains[type]);
    const bound = () => {
      const chosen = value() ?? pick(domains[type]);
      return type.startsWith("timestamp") && chance(0.5) ? chosen.slice(0, 10) : chosen;
    };
    const kind = pick([
      "value",
      "multivalue",
      "multivalue",
      ...(type === "boolean" ? [] : ["range", "range"]),
      ...(type === "text" ? ["search", "search"] : []),
    ]);
    if (chance(0.08)) return { kind, field };
    if (kind === "value") return { kind, field, value: value() };
    if (kind === "multivalue") return { kind, field, values: Array.from({ length: between(0, 6) }, value) };
    if (kind === "search") return { kind, field, value: pick(["a", "A", "É", "%", "_", "'", "1", ""]) };
    return { kind, field, ...(chance(0.6) && { min: bound() }), ...(chance(0.6) && { max: bound() }) };
  };
  const filters = some(nodes, between(0, 2)).map((node) => ({
    node: node.id,
    ...filterOn(tableOf(node.table)),
  }));
  for (const edge of edges)
    if (edge.through && chance(0.4)) filters.push({ edge: edge.id, ...filterOn(tableOf("pairing")) });
  if (chance(0.25))
    filters.push({ kind: "multitype", values: some(nodes, between(1, nodes.length)).map(({ id }) => id) });

  const include = [];
  for (const node of nodes) {
    const { key, fields, rows } = tableOf(node.table);
    if (key) node.key = key;
    if (chance(0.2)) node.limit = between(0, 6);
    if (chance(0.5))
      node.orderBy = some(fields, between(1, 2)).map(({ name }) => ({
        field: name,
        direction: pick(["asc", "desc"]),
      }));
    if (key && chance(0.1))
      include.push({ node: node.id, keys: some(rows, 2).map((row) => key.map((name) => row[name])) });
  }
  return { version: 1, nodes, edges: some(edges, edges.length), filters, include };
}
