import type { Compilable } from "kysely";
import type { Database } from "./tables.ts";

/** For a query that every request sends, since building it costs more than running it. */
export function compiledOnce<Name extends string, Row>(
  db: Database,
  names: readonly Name[],
  build: (values: Record<Name, string>) => Compilable<Row>,
): (values: Record<Name, string>) => Promise<Row[]> {
  const marks = new Map<unknown, Name>(names.map((name) => [`\0${name}`, name]));
  const query = build(
    Object.fromEntries([...marks].map(([mark, name]) => [name, mark])) as Record<Name, string>,
  ).compile();
  return async (values) => {
    const parameters = query.parameters.map((given) =>
      marks.has(given) ? values[marks.get(given) as Name] : given,
    );
    return (await db.executeQuery<Row>({ ...query, parameters })).rows;
  };
}
