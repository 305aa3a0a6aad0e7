import { append } from "../../values/lists.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";

const TOKEN =
  /--.*|\/\*[\s\S]*?\*\/|'[^']*'|"(?:[^"]|"")*"|`[^`]*`|\[[^\]]*\]|[\p{L}\p{N}_$]+|::\w+(?: varying)?|[<>!]=|\S/gu;
const IGNORED = /^(--|\/\*|::|[()]$|as$)/i;

/** For each field, those that some view's query sets equal to it. Values must still bear a join out. */
export function joinsInViews(surveys: readonly Survey[]): Map<Column, Column[]> {
  const joins = new Map<Column, Column[]>();
  const named = new Map<string, Survey[]>();
  for (const survey of surveys) append(named, survey.table.name.toLowerCase(), survey);

  for (const { table: view } of surveys) {
    const tokens = (view.definition?.match(TOKEN) ?? [])
      .filter((token) => !IGNORED.test(token))
      .map((token) =>
        token
          .replace(/^["`[](.*).$/s, "$1")
          .replaceAll('""', '"')
          .toLowerCase(),
      );
    // Any word that follows a table's name may be its alias.
    const called = new Map<string, Survey[]>();
    for (const [i, token] of tokens.entries())
      for (const survey of tokens[i + 1] === "." ? [] : (named.get(token) ?? []))
        if (survey.table.source === view.source)
          for (const name of [token, tokens[i + 1] ?? ""]) append(called, name, survey);
    const all = [...new Set([...called.values()].flat())];
    const fieldsAt = (
      at: number,
      among = tokens[at - 1] === "." ? called.get(tokens[at - 2] ?? "") : all,
    ): Column[] =>
      (among ?? []).flatMap(({ columns }) =>
        columns.filter(({ field }) => field.name.toLowerCase() === tokens[at]),
      );
    const join = (near: readonly Column[], far: readonly Column[]): void => {
      for (const a of near)
        for (const b of far) {
          append(joins, a, b);
          append(joins, b, a);
        }
    };

    for (const [i, token] of tokens.entries()) {
      let end = i + 1;
      if (token === "=") {
        while (tokens[end + 1] === ".") end += 2;
        join(fieldsAt(i - 1), fieldsAt(end));
      } else if (token === "using") {
        for (; end === i + 1 || tokens[end - 1] === ","; end += 2)
          join(fieldsAt(end, all), fieldsAt(end, all));
      }
    }
  }
  return joins;
}
