import type { Relation } from "@metamaps/core";
import { append, counted, formatCount, isOneToOne, isOptional } from "@metamaps/core/internal";
import { type Card, cardOf, listCard, rowCount } from "./card.ts";
import type { SchemaArea, SchemaModel, SchemaTable, Tie } from "./model.ts";
import type { DiagramContents } from "./scope.ts";

/** From this many tables on, the best linked are drawn larger. */
export const LARGE = 40;
const TABLES_NAMED_IN_AN_AREA = 5;
const LINKS_OF_AN_AREA = 2;

/** How many rows there may be at one end of a line, for one at the other. An `arrow` only points. */
export type End = "one" | "optional" | "many" | "arrow" | "none";

export interface PlannedBox extends SchemaTable {
  readonly card: Card;
  /** It belongs to another area than the one that is shown. */
  readonly isOutside?: boolean;
  readonly folded?: readonly string[];
}

export interface PlannedLine {
  readonly from: PlannedBox;
  readonly to: PlannedBox;
  readonly fromField?: string | undefined;
  readonly toField?: string | undefined;
  readonly relations: readonly Relation[];
  /** Some relation also runs from `to` to `from`. */
  readonly isMutual: boolean;
  readonly ends: readonly [from: End, to: End];
}

/** The boxes and lines of a diagram, before they have places. */
export interface Plan {
  readonly boxes: readonly PlannedBox[];
  readonly lines: readonly PlannedLine[];
  readonly focus?: PlannedBox | undefined;
}

/** Where fields show, each relation has a line between its own. Otherwise two tables share one. */
export function planTables(model: SchemaModel, selection: DiagramContents, fields: boolean | "keys"): Plan {
  const { tables, ties, focus, area, folded } = selection;
  const [linked, neighbours] = [new Map<SchemaTable, string[]>(), new Map<SchemaTable, SchemaTable[]>()];
  const together = new Map<string, Tie[]>();
  for (const tie of ties) {
    const { from, to, relation } = tie;
    const [near, far] = fieldsOf(relation);
    for (const field of relation.via === undefined ? relation.fromFields : [relation.via])
      append(linked, from, field);
    for (const field of relation.toFields) append(linked, to, field);
    append(neighbours, from, to);
    append(neighbours, to, from);
    append(together, JSON.stringify(fields ? [from.id, near, to.id, far] : [from.id, to.id].sort()), tie);
  }
  // In a large diagram the tables that much refers to are the landmarks, to be read before one zooms in.
  const scaleOf = (table: SchemaTable): number =>
    tables.length < LARGE
      ? 1
      : Math.min(3, Math.max(1, Math.floor(4 * Math.sqrt(new Set(neighbours.get(table)).size / 7)) / 4));
  const boxes = new Map(
    tables.map((entry): [SchemaTable, PlannedBox] => {
      const isOutside = area !== undefined && model.areaOf(entry) !== area;
      const inside = folded?.get(entry)?.map(({ id }) => id) ?? [];
      const facts = isOutside
        ? ["in another area"]
        : [
            counted(entry.table.fields.length, "field"),
            ...rowCount(entry.table),
            ...(inside.length > 0 ? [`+${inside.length} folded`] : []),
          ];
      const options = {
        fields: fields && isOutside ? "keys" : fields,
        facts,
        scale: scaleOf(entry),
        linked: new Set(linked.get(entry)),
      };
      return [entry, { ...entry, card: cardOf(entry, options), isOutside, folded: inside }];
    }),
  );
  const lines = [...together.values()].map((group): PlannedLine => {
    const { from, to, relation } = group[0] as Tie;
    const [fromField, toField] = fieldsOf(relation);
    const ends = group.map((tie) => (tie.from === from ? endsOf(tie) : endsOf(tie).toReversed()));
    const widest = (side: number): End =>
      (["many", "optional", "one", "arrow"] as const).find((end) =>
        ends.some((pair) => pair[side] === end),
      ) ?? "none";
    return {
      from: boxes.get(from) as PlannedBox,
      to: boxes.get(to) as PlannedBox,
      fromField,
      toField,
      relations: group.map((tie) => tie.relation),
      isMutual: group.some((tie) => tie.from !== from),
      ends: [widest(0), widest(1)],
    };
  });
  return { boxes: [...boxes.values()], lines, focus: focus && boxes.get(focus) };
}

/** A box for each subject area, with its best linked tables, and a line to each of those that it refers to most. */
export function planAreas(model: SchemaModel): Plan {
  const boxes = new Map(
    model.areas.map((area): [SchemaArea, PlannedBox] => {
      const { name, tables } = area;
      const named =
        tables.length > TABLES_NAMED_IN_AN_AREA + 1 ? tables.slice(0, TABLES_NAMED_IN_AN_AREA) : tables;
      const lines = [
        ...named.map(({ id, table }) => ({
          name: id,
          type: table.rows === undefined ? "" : formatCount(table.rows),
        })),
        ...(named.length < tables.length
          ? [{ name: "…", type: `${tables.length - named.length} more` }]
          : []),
      ];
      const card = { ...listCard(name, [counted(tables.length, "table")], lines), isArea: true };
      return [area, { id: name, table: { name, fields: [] }, references: new Set(), card }];
    }),
  );
  const between = new Map<string, { from: SchemaArea; to: SchemaArea; ties: Tie[] }>();
  for (const area of model.areas) {
    const targets = new Map<SchemaArea, Tie[]>();
    for (const table of area.tables)
      for (const tie of model.tiesOf(table))
        if (tie.from === table && model.areaOf(tie.to) !== area) append(targets, model.areaOf(tie.to), tie);
    for (const [to, ties] of [...targets]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, LINKS_OF_AN_AREA)) {
      const id = JSON.stringify([area.name, to.name].sort());
      const earlier = between.get(id);
      between.set(id, { from: area, to, ...earlier, ties: [...(earlier?.ties ?? []), ...ties] });
    }
  }
  const lines = [...between.values()].map(({ from, to, ties }): PlannedLine => {
    const isMutual = ties.some((tie) => model.areaOf(tie.from) !== from);
    return {
      from: boxes.get(from) as PlannedBox,
      to: boxes.get(to) as PlannedBox,
      relations: ties.map(({ relation }) => relation),
      isMutual,
      ends: [isMutual ? "arrow" : "none", "arrow"],
    };
  });
  return { boxes: [...boxes.values()], lines };
}

function fieldsOf({ via, fromFields, toFields }: Relation): [string | undefined, string | undefined] {
  return [via ?? fromFields[0], toFields[0]];
}

/** The catalog does not say whether a field to follow gives one row or many. */
function endsOf({ relation, from, to }: Tie): [End, End] {
  if (relation.via !== undefined) return ["none", "arrow"];
  const reference = { relation, from: from.table, to: to.table };
  return [
    isOneToOne(reference) ? "optional" : "many",
    relation.each ? "many" : isOptional(reference) ? "optional" : "one",
  ];
}
