import type { Field, Table } from "../catalog/catalog.ts";
import { type CatalogLookup, isOnlySource, isProblem } from "../catalog/lookup.ts";
import { findField } from "../catalog/table.ts";
import type { ErrorCode, Path, Problem } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import type { Predicate } from "../steps/step.ts";

export type ComparedAt = { readonly table: Table; readonly fields: readonly string[]; readonly path: Path };
export type LowerComparisons = (checker: Checker, comparisons: unknown) => Predicate;

/** Looks up what a view names, and collects every mistake so that all can be reported together. */
export class Checker {
  readonly catalogs: CatalogLookup;
  readonly problems: Problem[] = [];
  readonly warnings: Warning[] = [];
  /** The joins that were left to the catalog, each as it would be written out at its place. */
  readonly chosen: { readonly path: Path; readonly spelling: object }[] = [];
  /** The code of a mistake in the input's form. */
  readonly invalid: ErrorCode;
  /** What the input calls a source that was opened without a name. */
  alias: string | undefined;

  constructor(catalogs: CatalogLookup, invalid: ErrorCode = "invalid-view") {
    this.invalid = invalid;
    this.catalogs = catalogs;
  }

  report(code: ErrorCode, path: Path, message: string, hint?: string): undefined {
    this.problems.push({ code, path, message, hint });
  }

  table(name: string, source: string | undefined, owner: Path): Table | undefined {
    const found = this.catalogs.table(
      name,
      isOnlySource(this.catalogs) && source === this.alias ? undefined : source,
    );
    if (!isProblem(found)) return found;
    const path = [...owner, found.code === "unknown-source" ? "source" : "table"];
    return this.report(found.code, path, found.message, found.hint);
  }

  /** The same for a table that is joined to others. With no source named, it is looked for in theirs first. */
  tableBeside(
    others: readonly Table[],
    name: string,
    source: string | undefined,
    owner: Path,
  ): Table | undefined {
    const home = others.find((other) => !isProblem(this.catalogs.table(name, other.source)))?.source;
    return this.table(name, source ?? home, owner);
  }

  /** A field that decides something: which rows come, in what order, or with what figures. */
  field(table: Table, name: string, path: Path): Field | undefined {
    const field = this.shownField(table, name, path);
    if (!field?.sensitive || !this.catalogs.isGuarded) return field;
    const message = `${quote(name)} looks ${field.sensitive}, so it is masked, and rows cannot be filtered, sorted, grouped, measured or joined by it.`;
    return this.report("forbidden", path, message, "Go by another field.");
  }

  /** A field whose values only pass through, and so can still be masked on their way out. */
  shownField(table: Table, name: string, path: Path): Field | undefined {
    const field = findField(table, name);
    if (field) return field;
    const hint = suggest(
      name,
      table.fields.map((known) => known.name),
    );
    return this.report("unknown-field", path, `${quote(table.name)} has no field ${quote(name)}.`, hint);
  }

  /** The same, for a field that rows are to be sorted or bounded by. */
  sortableField(table: Table, name: string, path: Path): Field | undefined {
    const field = this.field(table, name, path);
    if (field?.subtype !== "unordered") return field;
    const message = `${quote(name)} holds ${field.nativeType ?? "opaque"} values, which cannot be sorted.`;
    const hint = "Use another field, or a database view that casts this one to text or to a number.";
    return this.report("unsupported", path, message, hint);
  }

  fields(table: Table, names: readonly string[], path: Path): string[] {
    return names.filter((name, i) => this.field(table, name, [...path, i]));
  }

  shownFields(table: Table, names: readonly string[], path: Path): string[] {
    return names.filter((name, i) => this.shownField(table, name, [...path, i]));
  }

  /** Lowers the comparisons of a field or a measure, whose test reads these fields. A query may put that off. */
  compare(_at: ComparedAt, comparisons: unknown, lower: LowerComparisons): Predicate {
    return lower(this, comparisons);
  }

  /** Whether the view has a node or edge type of this id. */
  isKnown(kind: "node" | "edge", id: string, known: readonly string[], path: Path): boolean {
    if (known.includes(id)) return true;
    this.report(`unknown-${kind}`, path, `The view has no ${kind} type ${quote(id)}.`, suggest(id, known));
    return false;
  }

  refuseRepeats(ids: readonly (string | undefined)[], list: string): void {
    ids.forEach((id, i) => {
      if (id === undefined || ids.indexOf(id) === i) return;
      this.report(
        "invalid-view",
        [list, i, "id"],
        `Two ${list} have the id ${quote(id)}.`,
        'Give each its own "id".',
      );
    });
  }
}
