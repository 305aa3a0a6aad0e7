const PARTS = ["", "_type", "_item", "_event", "_plan", "_review", "_batch", "_offer", "_claim", "_visit"];
const SYLLABLES = ["ba", "de", "fi", "go", "ku", "la", "me", "ni", "po", "ru"];
const ROWS = [200, 12, 2000, 2000, 500, 1000, 300, 1000, 500, 2000];

/** A schema of departments of ten commented tables. Each table refers to one in its own, and some also to another department. */
export function company(count) {
  const nameOf = (i) =>
    `${[...String(100 + Math.floor(i / 10))].map((digit) => SYLLABLES[digit]).join("")}${PARTS[i % 10]}`;
  const tables = Array.from({ length: count }, (_, i) => {
    const [name, place, first] = [nameOf(i), i % 10, i - (i % 10)];
    const near =
      place < 2 ? [] : [first + (place < 6 ? 0 : place - 4), ...(place % 4 === 2 ? [first + 1] : [])];
    const far = first > 0 && place % 3 === 0 ? [10 * ((i * 7) % (first / 10))] : [];
    const parents = [...near, ...far];
    const references = parents.map((parent) => `, ${nameOf(parent)}_id integer not null`);
    const keys = parents.map(
      (parent) => `, foreign key (${nameOf(parent)}_id) references ${nameOf(parent)} (id)`,
    );
    const values = parents.map((parent) => `, 1 + (n * ${31 + 6 * place} + n / 7) % ${ROWS[parent % 10]}`);
    return {
      schema: `create table ${name} (id integer primary key, title text not null, state text default 'open',
        amount numeric(10, 2), due date${references.join("")}${keys.join("")});
        comment on table ${name} is 'What is known of each ${name}';
        comment on column ${name}.amount is 'In euros, before tax';`,
      rows: `insert into ${name} select n, '${name} ' || n, (array['open', 'held', 'done'])[1 + n % 3], n * n % 9973 / 7.0,
        date '2020-01-01' + n * 13 % 1500${values.join("")} from generate_series(1, ${ROWS[place]}) n;`,
    };
  });
  return {
    schema: tables.map(({ schema }) => schema).join("\n"),
    rows: tables.map(({ rows }) => rows).join("\n"),
  };
}
