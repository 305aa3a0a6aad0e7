import type { Field, Table } from "@metamaps/core";
import { formatCount, isUnique } from "@metamaps/core/internal";
import { type Block, code, type Inline, note, separated, type Text, tableOf, tag } from "../page.ts";
import type { Entry, Site } from "../site.ts";

const LONGEST_VALUE = 32;
const MOST_LABELS = 40;
/** Where no value holds this share of the rows, the most frequent ones say little. */
const LEAST_TELLING_SHARE = 0.02;
const COLUMNS = [
  { head: "Field" },
  { head: "Type" },
  { head: "Nulls", isNumber: true },
  { head: "Distinct", isNumber: true },
  { head: "Values" },
];

export function fieldList(site: Site, { table, anchors }: Entry): Block[] {
  const outgoing = site.catalogs.referencesFrom(table);
  const rows = table.fields.map((field) => {
    const { name, description, nativeType, type, nullable, notNull, distinct, estimated } = field;
    const targets = new Set(
      outgoing.flatMap(({ relation, to }) => (relation.fromFields.includes(name) ? to : [])),
    );
    const marks = [
      table.key?.includes(name) ? tag("key") : isUnique(table, [name]) && tag("unique"),
      field.generated && tag("generated"),
      field.sensitive && ({ kind: "warning", text: field.sensitive } as const),
    ];
    const about = estimated ? "~" : "";
    const rules = separated([nullable === false && "not null", field.default && "default "]);
    return {
      anchor: anchors.get(name) as string,
      cells: [
        [
          ...separated([{ kind: "strong", text: name }, ...marks], " "),
          targets.size > 0 && note("→ ", ...separated([...targets].map((to) => site.linkTo(to)))),
          description && note(description),
        ],
        [code(nativeType || type), rules.length > 0 && note(...rules, field.default && code(field.default))],
        [
          notNull !== undefined &&
            table.rows !== undefined &&
            nullsText(Math.max(0, table.rows - notNull), table.rows, about),
        ],
        [distinct !== undefined && about + formatCount(distinct)],
        valuesText(table, field),
      ],
    };
  });
  return tableOf(COLUMNS, rows);
}

function nullsText(nulls: number, rows: number, about: string): string {
  return nulls === 0 ? `${about}0` : `${about}${formatCount(nulls)} (${percent(nulls / rows)})`;
}

function valuesText(table: Table, field: Field): Text {
  const { name, min, max, histogram, frequent = [], labels = [], sensitive } = field;
  if (sensitive) return [table.rows !== undefined && note("not shown")];
  const range = min !== undefined && note(min === max ? short(min) : `${short(min)} … ${short(max)}`);
  const shares = frequent.map(({ value, count }) => {
    const share = Math.min(1, count / Math.max(1, table.rows ?? 0));
    return { label: short(value), share, figure: percent(share) };
  });
  // A counter's histogram is flat, and tells nothing.
  const isCounter = field.type === "integer" && isUnique(table, [name]);
  const chart: Inline | undefined =
    histogram && !isCounter
      ? { kind: "histogram", counts: histogram }
      : (shares[0]?.share ?? 0) >= LEAST_TELLING_SHARE
        ? { kind: "shares", shares }
        : undefined;
  const rest = labels.length - MOST_LABELS;
  const choices = separated([
    ...labels.slice(0, MOST_LABELS).map(code),
    rest > 0 && `and ${formatCount(rest)} more`,
  ]);
  return [chart, labels.length > 0 ? note("one of ", ...choices) : chart?.kind !== "shares" && range];
}

/** Never 0% of some rows, or 100% of not all. */
function percent(share: number): string {
  if (share > 0 && share < 0.01) return "<1%";
  return share < 1 && share > 0.99 ? ">99%" : `${Math.round(100 * share)}%`;
}

function short(value: unknown): string {
  const text = String(value)
    .replace(/^(\d{4}-\d\d-\d\d)T(\d\d:\d\d).*/, "$1 $2")
    .replace(/\s+/g, " ");
  const letters = [...(text.trim() === "" ? `"${text}"` : text)];
  return letters.length > LONGEST_VALUE
    ? `${letters.slice(0, LONGEST_VALUE - 1).join("")}…`
    : letters.join("");
}
