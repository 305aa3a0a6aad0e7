import fc from "fast-check";

const ROWS = 8;
const upTo = (length) => Array.from({ length }, (_, i) => i + 1);

/** Tables that refer to each other and to themselves at random, by simple, composite and other unique keys. */
export function cyclicSchema(seed) {
  const dice = fc.sample(fc.noBias(fc.nat(10_000)), { seed, numRuns: 1000 });
  const draw = (below) => dice.pop() % below;
  const keyValues = (i) => ({ id: i, part: i % 2, code: `c'${i}` });
  const tables = upTo(4).map((i) => ({ name: `s${seed}_t${i}`, key: draw(3) ? ["id"] : ["part", "id"] }));
  return tables.map((table, place) => {
    const references = upTo(place === 0 ? 3 : 1 + draw(2)).map((i) => {
      const to = place === 0 && i < 3 ? table : tables[draw(tables.length)];
      const toFields = draw(3) ? to.key : ["code"];
      // An odd seed has no required references, so that MySQL can load it with its checks on.
      const isRequired = seed % 2 === 0 && draw(2) === 0;
      const targets = upTo(ROWS).map(() => (isRequired || draw(4) ? 1 + draw(ROWS) : null));
      return {
        to: to.name,
        toFields,
        fields: toFields.map((field) => `r${i}_${field}`),
        isRequired,
        targets,
      };
    });
    const rows = upTo(ROWS).map((i) => [
      ...Object.values(keyValues(i)),
      ...references.flatMap(({ toFields, targets }) =>
        toFields.map((field) => (targets[i - 1] === null ? null : keyValues(targets[i - 1])[field])),
      ),
    ]);
    return { ...table, references, rows };
  });
}

/** The statements that make the tables with their keys, and those that fill them with the checks off. */
export function cyclicScripts(engine, tables) {
  const typeOf = (field) => (field.endsWith("code") ? "varchar(10)" : "int");
  const keysOf = ({ references }) =>
    references.map(({ fields, to, toFields }) => `foreign key (${fields}) references ${to} (${toFields})`);
  const isInline = engine.name === "SQLite";
  const made = tables.map((table) => {
    const parts = [
      "id int not null, part int not null, code varchar(10) not null unique",
      ...table.references.flatMap(({ fields, isRequired }) =>
        fields.map((field) => `${field} ${typeOf(field)}${isRequired ? " not null" : ""}`),
      ),
      `primary key (${table.key})`,
      ...(isInline ? keysOf(table) : []),
    ];
    return `create table ${table.name} (${parts});`;
  });
  const altered = tables.map(
    (table) => `alter table ${table.name} ${keysOf(table).map((key) => `add ${key}`)};`,
  );
  const literal = (value) => (typeof value === "string" ? engine.literal("text", value) : String(value));
  const filled = tables.map(
    ({ name, rows }) => `insert into ${name} values ${rows.map((row) => `(${row.map(literal)})`)};`,
  );
  return {
    schema: [...made, ...(isInline ? [] : altered)].join("\n"),
    rows: (engine.unchecked ?? "") + filled.join("\n"),
  };
}

/** By table, one row and all that it leads to, found by a plain walk. */
export function closureOf(tables, start, id) {
  const found = new Set([`${start} ${id}`]);
  for (const address of found) {
    const [name, i] = address.split(" ");
    for (const { to, targets } of tables.find((table) => table.name === name).references)
      if (targets[Number(i) - 1] !== null) found.add(`${to} ${targets[Number(i) - 1]}`);
  }
  return tables.map(({ name, rows }) => ({
    name,
    rows: rows.filter(([own]) => found.has(`${name} ${own}`)),
  }));
}
