import { parse } from "yaml";

const quoted = (name) => `"${name.replaceAll('"', '""')}"`;

/** Each test of a dbt export as the SQL that dbt's own macro stands for. A test passes if that gives no row. */
export function testsAsSql(exported) {
  const { sources } = parse(exported);
  const addressOf = (source, { name, identifier = name }) => `${quoted(source.schema)}.${quoted(identifier)}`;
  const resolve = (call) => {
    const [, home, name] = /^source\('(\w+)', '(\w+)'\)$/.exec(call);
    const source = sources.find((known) => known.name === home);
    return addressOf(
      source,
      source.tables.find((known) => known.name === name),
    );
  };
  return sources.flatMap((source) =>
    source.tables.flatMap((table) =>
      table.columns.flatMap(({ name, data_tests: tests = [] }) =>
        tests.map((test) => {
          const [from, column] = [addressOf(source, table), quoted(name)];
          const { to, field } = test.relationships?.arguments ?? {};
          const sql = to
            ? `select 1 from ${from} c left join ${resolve(to)} p on p.${field} = c.${column} where c.${column} is not null and p.${field} is null`
            : {
                unique: `select 1 from ${from} where ${column} is not null group by ${column} having count(*) > 1`,
                not_null: `select 1 from ${from} where ${column} is null`,
              }[test];
          return { name: `${to ? "relationships" : test} ${table.name}.${name}`, sql };
        }),
      ),
    ),
  );
}
