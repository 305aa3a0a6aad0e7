import type { CapabilitiesOf } from "../fetch/divide.ts";
import { narrowed } from "../fetch/narrow.ts";
import { canRead, supportOf } from "../fetch/support.ts";
import { extendedTable, groupsOf, levelOf } from "../steps/derived.ts";
import { ALWAYS, flip, related } from "../steps/predicate.ts";
import type { Addition, DerivedTable, Hop, Level, LevelCut, Predicate } from "../steps/step.ts";
import type { ResolvedQuery } from "./resolved.ts";

type Rows = Pick<Hop, "table" | "where">;

/** The levels of one statement, as they are added. Each may name those before it. */
export class Levels {
  readonly all: Level[] = [];
  /** By their places, the levels whose rows are sent back, each with the query that it serves. */
  readonly sent = new Map<number, ResolvedQuery>();
  /** Whether one source can do every part exactly. */
  isWhole = true;
  readonly #capabilitiesOf: CapabilitiesOf;

  constructor(capabilitiesOf: CapabilitiesOf) {
    this.#capabilitiesOf = capabilitiesOf;
  }

  add(rows: Rows, fields = rows.table.fields.map(({ name }) => name), cut: LevelCut = {}): Level {
    const { table, where } = narrowed(rows, this.#capabilitiesOf);
    const capabilities = this.#capabilitiesOf(table);
    const sorted = [...(cut.per ?? []), ...(cut.orderBy ?? []).map(({ field }) => field)];
    this.isWhole &&=
      table.source === (this.all[0] ?? table).source &&
      (rows.table.access?.kind ?? "root") === "root" &&
      canRead(table, capabilities) &&
      supportOf(where, table, capabilities) === "exact" &&
      sorted.every((field) => capabilities?.order?.(field, table));
    const level = levelOf(table, where, fields, { ...cut, place: this.all.length });
    this.all.push(level);
    return level;
  }

  send({ derivation: { place } }: Level, query: ResolvedQuery): number {
    this.sent.set(place, query);
    return place;
  }

  /**
   * A query's rows, cut for each run that shares `per`, or not at all without it. They have only the measures that
   * choose them. The `later` ones cost least once that is done.
   */
  chosen(
    query: ResolvedQuery,
    where: Predicate,
    per: readonly string[] | undefined,
    most: number | undefined,
  ): { level: Level; later: Addition[] } {
    const { table, aggregate, having, order: orderBy, openCut } = query;
    const cut = per && query.cut;
    const deciding = cut ? [...orderBy.map(({ field }) => field), ...cut.distinctOn] : [];
    const first = query.additions.filter(({ fields }) => fields.some(({ as }) => deciding.includes(as)));
    const later = query.additions.filter((addition) => !first.includes(addition));
    const fields = [...query.fields, ...first.flatMap((addition) => addition.fields.map(({ as }) => as))];
    let rows: Rows = { table, where };
    if (aggregate) rows = { table: groupsOf(table, where, aggregate), where: having };
    if (first.length > 0) rows = { table: extendedTable(table, where, query.fields, first), where: ALWAYS };
    if (!per || !cut) return { level: this.add(rows, fields, { most }), later };

    const { distinctOn, offset, limit } = { ...cut, ...openCut };
    if (distinctOn.length > 0)
      rows = {
        table: this.add(rows, fields, { per: [...per, ...distinctOn], orderBy, limit: 1 }),
        where: ALWAYS,
      };
    const isPaged = offset !== 0 || limit !== undefined;
    return {
      level: this.add(rows, fields, { ...(isPaged && { per, orderBy, offset, limit }), most }),
      later,
    };
  }

  withAdditions(level: Level, additions: readonly Addition[]): Level {
    if (additions.length === 0) return level;
    const own = additions.map((addition) => {
      const groups = { table: addition.table, where: related(level, flip(addition.link), ALWAYS) };
      return { ...addition, table: narrowed(groups, this.#capabilitiesOf).table as DerivedTable };
    });
    const kept = level.fields.map(({ name }) => name);
    return this.add({ table: extendedTable(level, ALWAYS, kept, own), where: ALWAYS });
  }
}
