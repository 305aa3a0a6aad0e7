import type { Table } from "@metamaps/core";
import { counted, formatCount, qualifiedName } from "@metamaps/core/internal";
import { planTables, rowCount, type SchemaTable } from "@metamaps/renderer-svg/internal";
import {
  type Block,
  code,
  note,
  type Page,
  paragraph,
  section,
  separated,
  type Text,
  tableOf,
  tag,
} from "../page.ts";
import type { Entry, Site } from "../site.ts";
import { fieldList } from "./fields.ts";
import { findingCard } from "./findings.ts";
import { referrersList, relationCard } from "./relations.ts";

/** On each side of a table's diagram. The lists below it have them all. */
const MOST_NEIGHBOURS = 8;
const ROLES: Record<NonNullable<Table["role"]>, string> = {
  entity: "Its rows are things of their own.",
  fact: "Its rows are events, or links between other rows.",
  lookup: "A list of values that other tables choose from.",
  detail: "Its rows say more about those of another table.",
  housekeeping: "A framework or the database keeps it for itself.",
};

export function tablePage(site: Site, entry: Entry): Page {
  const { table, drawn, page } = entry;
  const { catalogs, model } = site;
  const { description, definition, sampled, label, checks = [], indexes = [] } = table;
  const role = model.roleOf(drawn);
  const facts = [
    ...rowCount(table),
    counted(table.fields.length, "field"),
    table.schema !== undefined && table.schema !== "main" && code(qualifiedName(table)),
    site.linkToArea(model.areaOf(drawn)),
  ];
  const fieldsOf = (names: readonly string[]): Text => separated(names.map(code));
  const indexed = new Set(indexes.map(({ fields }) => JSON.stringify(fields)));
  const uniques = (table.uniques ?? []).filter((fields) => !indexed.has(JSON.stringify(fields)));
  return {
    path: page,
    title: label === undefined ? drawn.id : `${label} (${drawn.id})`,
    blocks: [
      paragraph(
        tag(table.kind === "view" ? "view" : role),
        " ",
        ...separated(facts, " · "),
        note(table.kind !== "view" && `${ROLES[role]} `, ...keyText(table)),
      ),
      ...(description ? [paragraph(description)] : []),
      ...section("Neighbourhood", neighbourhood(site, entry)),
      ...section("Fields", [
        ...fieldList(site, entry),
        ...(sampled === undefined
          ? []
          : [
              paragraph(
                note(
                  `Histograms, frequent values and figures with ~ rest on a sample of ${counted(sampled, "row")}.`,
                ),
              ),
            ]),
      ]),
      ...section(
        "Refers to",
        catalogs.referencesFrom(table).map((reference) => relationCard(site, reference)),
      ),
      ...section("Referred to by", referrersList(site, table)),
      ...section(
        "Findings",
        site.findingsOn(entry).map((finding) => findingCard(site, finding, false)),
      ),
      ...section(
        "Indexes",
        tableOf(
          [{ head: "Fields" }, { head: "Name" }],
          [...indexes, ...uniques.map((fields) => ({ fields, unique: true, name: undefined }))].map(
            ({ name, fields, unique }) => ({
              cells: [[...fieldsOf(fields), unique && " ", unique && tag("unique")], [name]],
            }),
          ),
        ),
      ),
      ...section(
        "Checks",
        tableOf(
          [{ head: "Condition" }, { head: "Name" }],
          checks.map(({ name, expression }) => ({ cells: [[code(expression)], [name]] })),
        ),
      ),
      ...section("Definition", definition ? [{ kind: "code", language: "sql", text: definition }] : []),
    ],
  };
}

function keyText({ key = [], keyOrigin, keyGuessed }: Table): Text {
  if (key.length === 0) return ["It has no key."];
  const origin = keyGuessed ? "guessed " : keyOrigin === "inferred" ? "inferred " : "";
  return [`Its ${origin}key is `, ...separated(key.map(code)), "."];
}

function neighbourhood({ model }: Site, { drawn: focus, page }: Entry): Block[] {
  const all = model.tiesOf(focus);
  if (all.length === 0) return [];
  const side = (end: "from" | "to"): SchemaTable[] =>
    [...new Set(all.map((tie) => tie[end]))]
      .filter((other) => other !== focus)
      .sort((a, b) => model.tiesOf(b).length - model.tiesOf(a).length);
  const sides = [side("from"), side("to")];
  const shown = new Set([focus, ...sides.flatMap((tables) => tables.slice(0, MOST_NEIGHBOURS))]);
  const ties = all.filter(({ from, to }) => shown.has(from) && shown.has(to));
  const neighbours = new Set(sides.flat()).size;
  const plan = planTables(model, { tables: [...shown], ties, focus }, "keys");
  return [
    {
      kind: "diagram",
      title: `Diagram of ${focus.id} and its neighbours`,
      path: `diagrams/${page.replace("tables/", "table-")}`,
      plan,
    },
    ...(neighbours >= shown.size
      ? [
          paragraph(
            note(
              `These are the ${shown.size - 1} best linked of its ${formatCount(neighbours)} neighbours. All are listed below.`,
            ),
          ),
        ]
      : []),
  ];
}
