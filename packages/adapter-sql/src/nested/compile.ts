import type { Capabilities, Level, NestedStep } from "@metamaps/core";
import { sql } from "kysely";
import { levelName } from "../compile/derived.ts";
import { ownColumn } from "../compile/terms.ts";
import { aliasAt } from "../compile/where.ts";
import type { Nesting, Sql, Syntax } from "../dialect.ts";
import { levelSql } from "./level.ts";
import { layoutOf } from "./rows.ts";
import { templateCompiler } from "./template.ts";

/** Within what each engine allows of a `with` and of a result. */
const MOST_LEVELS = 60;
const MOST_COLUMNS = 1000;
/** MariaDB and SQLite parse a level anew wherever it is named, and so all those that it names. */
const MOST_COPIES = 400;

/** A nested step as one statement: each level in a `with`, and those that are sent in a `union all`. */
export function nestedCompiler(syntax: Syntax, nesting: Nesting): NonNullable<Capabilities["nest"]> {
  const compile = templateCompiler(syntax, nesting);
  return (step) => {
    const { levels } = step;
    const { sent, width } = layoutOf(nesting, step);
    const fits = levels.length <= MOST_LEVELS && width <= MOST_COLUMNS && copiesIn(step) <= MOST_COPIES;
    if (!fits || !levels.every((level) => syntax.hasWindows(level))) return undefined;

    const named = levels.map((level, place) => sql`${levelName(place)} as (${levelSql(syntax, level)})`);
    const parts = sent.map(({ level, start }) => {
      const own = level.fields.map(({ name }) => syntax.read(ownColumn(level, name)));
      const values = Array.from({ length: width }, (_, i): Sql => own[i - start] ?? sql`null`);
      const { place } = level.derivation;
      const columns = [sql.lit(place), ...values.map((value) => nesting.shared?.(value) ?? value)];
      return sql`select ${sql.join(columns)} from ${levelName(place)} as ${sql.id(aliasAt(0))}`;
    });
    return { bind: compile(sql`with ${sql.join(named)} ${sql.join(parts, sql` union all `)}`) };
  };
}

function copiesIn({ levels, sent }: NestedStep): number {
  const copies: number[] = [];
  const within = (part: unknown, key: string): number => {
    if (typeof part !== "object" || part === null || key === "values" || key === "fields") return 0;
    const { derivation } = part as Partial<Level>;
    if (derivation?.kind === "level") return copies[derivation.place] ?? 0;
    if (key === "table") return within(derivation, "");
    return Object.entries(part).reduce((sum, [name, inner]) => sum + within(inner, name), 0);
  };
  for (const { derivation } of levels) copies.push(1 + within(derivation, ""));
  return sent.reduce((sum, place) => sum + (copies[place] ?? 0), 0);
}
