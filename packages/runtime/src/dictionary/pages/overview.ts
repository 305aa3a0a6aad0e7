import { counted, formatCount } from "@metamaps/core/internal";
import { planOf, planTables, type SchemaArea, type SchemaTable } from "@metamaps/renderer-svg/internal";
import {
  type Block,
  FINDINGS,
  HOME,
  note,
  type Page,
  type Picture,
  paragraph,
  section,
  separated,
  tableOf,
  tag,
} from "../page.ts";
import type { Site } from "../site.ts";

/** Up to this many tables are drawn together. Beyond, the overview draws areas, and an area first folds what it can. */
const MOST_DRAWN = { overview: 16, area: 12 };

export function overviewPage(site: Site, title: string, pictures: readonly Picture[]): Page {
  const { model, catalogs, findings } = site;
  const { tables, references } = catalogs;
  const inferred = references.filter(({ relation }) => relation.origin === "inferred").length;
  const views = tables.filter(({ kind }) => kind === "view").length;
  const stored = tables.filter(({ kind, rows }) => kind !== "view" && rows !== undefined);
  const rows = stored.reduce((sum, table) => sum + (table.rows ?? 0), 0);
  const facts = [
    counted(tables.length - views, "table"),
    views > 0 && counted(views, "view"),
    counted(
      tables.reduce((sum, { fields }) => sum + fields.length, 0),
      "field",
    ),
    stored.length > 0 &&
      (stored.some(({ rowsEstimated }) => rowsEstimated) ? "about " : "") + counted(rows, "row"),
    counted(references.length, "relation") + (inferred > 0 ? `, ${formatCount(inferred)} inferred` : ""),
    findings.length > 0 &&
      ({ kind: "link", text: counted(findings.length, "finding"), page: FINDINGS } as const),
  ];
  const drawsAreas = tables.length - views > MOST_DRAWN.overview && model.areas.length > 1;
  const isDrawn = ({ table }: SchemaTable): boolean =>
    tables.length <= MOST_DRAWN.overview || table.kind !== "view";
  const selection = {
    tables: model.tables.filter(isDrawn),
    ties: model.ties.filter(({ from, to }) => isDrawn(from) && isDrawn(to)),
  };
  const diagram: Block[] = [
    ...(!drawsAreas && selection.tables.length < tables.length
      ? [paragraph(note("Views are listed below, and not drawn."))]
      : []),
    ...(drawsAreas
      ? [
          paragraph(
            note(
              "Each area lists its best linked tables, and points at the two areas that it refers to most.",
            ),
          ),
        ]
      : []),
    {
      kind: "diagram",
      title: `Diagram of ${title}`,
      path: "diagrams/overview",
      plan: drawsAreas ? planOf(model, { areas: true }) : planTables(model, selection, "keys"),
    },
  ];
  const lists = model.areas.flatMap((area): Block[] => {
    const link = site.linkToArea(area);
    return [
      ...(link ? [{ kind: "heading", level: 3, text: [link] } as const] : []),
      ...tableList(site, area.tables),
    ];
  });
  return {
    path: HOME,
    title,
    blocks: [
      paragraph(
        ...(tables.length > 0
          ? separated(facts, " · ")
          : ["The source has no tables that this user may read."]),
      ),
      ...section(drawsAreas ? "Subject areas" : "Diagram", selection.tables.length > 0 ? diagram : []),
      ...section("Maps", pictures.length > 0 ? [{ kind: "pictures", pictures }] : []),
      ...section("Tables", lists, "tables"),
    ],
  };
}

export function areaPage(site: Site, area: SchemaArea, path: string): Page {
  const { name, tables } = area;
  const diagram = (fold: boolean) =>
    ({
      kind: "diagram",
      title: `Diagram of ${name}${fold ? ", folded" : ""}`,
      path: `diagrams/${path.replace("areas/", fold ? "folded-" : "area-")}`,
      plan: planOf(site.model, { area: name, fields: "keys", fold }),
    }) as const;
  const whole = diagram(false);
  const folded = tables.length > MOST_DRAWN.area ? diagram(true) : undefined;
  const hidden = new Set(folded?.plan.boxes.flatMap((box) => box.folded ?? [])).size;
  const diagrams: Block[] =
    folded && hidden > 2
      ? [
          folded,
          { kind: "closed", summary: `Unfold ${formatCount(hidden)} lookups and details`, blocks: [whole] },
        ]
      : [whole];
  const ties = tables.flatMap((table) => site.model.tiesOf(table));
  const neighbours = (end: "from" | "to") =>
    separated(
      [...new Set(ties.map((tie) => site.model.areaOf(tie[end])))].map(
        (other) => other !== area && site.linkToArea(other),
      ),
    );
  const [targets, users] = [neighbours("to"), neighbours("from")];
  return {
    path,
    title: name,
    blocks: [
      paragraph(
        `A subject area of ${counted(tables.length, "table")}.`,
        targets.length > 0 && note("It refers to ", ...targets, "."),
        users.length > 0 && note("It is referred to by ", ...users, "."),
      ),
      ...section("Diagram", [
        ...diagrams,
        ...(targets.length > 0
          ? [paragraph(note("Of the tables in other areas, those that it refers to most are drawn."))]
          : []),
      ]),
      ...section("Tables", tableList(site, tables)),
    ],
  };
}

function tableList(site: Site, tables: readonly SchemaTable[]): Block[] {
  return tableOf(
    [
      { head: "Table" },
      { head: "Role" },
      { head: "Fields", isNumber: true },
      { head: "Rows", isNumber: true },
    ],
    tables.map((drawn) => {
      const { kind, label, fields, rows, rowsEstimated, description } = drawn.table;
      return {
        cells: [
          [site.linkTo(drawn), label && ` (${label})`, description && note(description.split("\n")[0])],
          [tag(kind === "view" ? kind : site.model.roleOf(drawn))],
          [formatCount(fields.length)],
          [rows !== undefined && (rowsEstimated ? "~" : "") + formatCount(rows)],
        ],
      };
    }),
  );
}
