import type { Field, Table } from "../catalog/catalog.ts";
import { findField } from "../catalog/table.ts";
import { MetaMapsError, type Path } from "../errors/error.ts";
import { nearMatches, quote, suggest } from "../errors/suggest.ts";
import { mistakesIn } from "../errors/validate.ts";
import { fieldsForAdditions } from "../fetch/derive.ts";
import { ALWAYS, and, NEVER, not, or, renameFields } from "../steps/predicate.ts";
import { endingWhere, lastHop, leadsTo, type Route } from "../steps/route.ts";
import type { Predicate } from "../steps/step.ts";
import { formatCount } from "../values/count.ts";
import { isRecord } from "../values/record.ts";
import type { Condition, Linking, RelatedCondition } from "../view/language.ts";
import { relatedSchema } from "../view/schema/language.ts";
import type { Checker } from "./checker.ts";
import { lowerComparisons, OPERATOR_NAMES } from "./comparison.ts";
import { checkMeasure, measuredAlong, measurePasses, type NamedMeasure } from "./measure.ts";
import { resolveLink } from "./resolve-link.ts";

const DEEPEST_NESTING = 64;
const DEEPEST_RELATED = 12;
const MOST_PARTS = 10_000;
const KEYWORDS = ["_and", "_or", "_not", "_related"];

/** What the names in a condition refer to. */
export interface Subject {
  readonly table: Table;
  /** Measures of related rows. Each hides a field of its name. */
  readonly measures?: readonly NamedMeasure[];
  /** The table is one of groups, which have no related rows. */
  readonly isGroups?: boolean;
}

/** How far into a condition a part lies. */
interface Depth {
  readonly nesting: number;
  readonly related: number;
}

/** Checks a condition, and gives the test of the rows of which it is true. Mistakes go to the checker. */
export function lowerCondition(
  checker: Checker,
  condition: Condition | undefined,
  subject: Subject,
  path: Path,
): Predicate {
  if (condition === undefined) return ALWAYS;
  return new Lowering(checker, path).condition(condition, subject, true, path, { nesting: 0, related: 0 });
}

/** The route from a table's rows to the linked rows of another table that meet a `where`. */
export function resolveFarRows(checker: Checker, from: Table, far: FarRows, path: Path): Route | undefined {
  return new Lowering(checker, path).farRows(from, far, path, { nesting: 0, related: 0 });
}

/** A field may be called `_and`. Comparisons under that key can only mean the field. */
function isFieldNamedAsKeyword(table: Table, key: string, given: unknown): boolean {
  if (!KEYWORDS.includes(key) || !findField(table, key) || !isRecord(given)) return false;
  return Object.keys(given).some((name) => OPERATOR_NAMES.includes(name));
}

type FarRows = Linking & Pick<RelatedCondition, "table" | "source" | "where">;

/**
 * A condition's logic is SQL's, in which a comparison with null is neither true nor false, and a predicate's has
 * two values. So each part is lowered for the outcome that is wanted of it, and `_not` only turns that round.
 */
class Lowering {
  readonly #checker: Checker;
  readonly #root: Path;
  #parts = 0;

  constructor(checker: Checker, root: Path) {
    this.#checker = checker;
    this.#root = root;
  }

  condition(condition: unknown, subject: Subject, outcome: boolean, path: Path, outer: Depth): Predicate {
    const depth = { ...outer, nesting: outer.nesting + 1 };
    this.#refuseIfTooLarge(depth);
    if (!isRecord(condition)) return this.#wrongForm(path, "a condition", condition);
    const [all, any] = outcome ? [and, or] : [or, and];
    const parts = Object.entries(condition).map(([key, given]) => {
      const place = [...path, key];
      if (isFieldNamedAsKeyword(subject.table, key, given))
        return this.#compared(key, given, subject, outcome, place);
      if (key === "_not") return this.condition(given, subject, !outcome, place, depth);
      if (key === "_related") return this.#related(given, subject, outcome, place, depth);
      if (key !== "_and" && key !== "_or") return this.#compared(key, given, subject, outcome, place);
      if (!Array.isArray(given)) return this.#wrongForm(place, "a list of conditions", given);
      const each = Array.from(given, (part, i) =>
        this.condition(part, subject, outcome, [...place, i], depth),
      );
      return (key === "_and" ? all : any)(each);
    });
    return all(parts);
  }

  farRows(from: Table, far: FarRows, path: Path, outer: Depth): Route | undefined {
    const depth = { ...outer, related: outer.related + 1 };
    const lower = (condition: Condition, table: Table, place: Path): Predicate =>
      this.condition(condition, { table }, true, place, depth);
    const to = this.#checker.tableBeside([from], far.table, far.source, path);
    if (!to) return undefined;
    const route = resolveLink(this.#checker, { from, to, linking: far, path, lower })?.route;
    const where = "where" in far ? lower(far.where as Condition, to, [...path, "where"]) : ALWAYS;
    return route && endingWhere(route, where);
  }

  #compared(
    name: string,
    comparisons: unknown,
    { table, measures = [] }: Subject,
    outcome: boolean,
    path: Path,
  ): Predicate {
    const checker = this.#checker;
    const measure = measures.find(({ as }) => as === name);
    if (measure?.route) return this.#measured(measure, measure.route, comparisons, outcome, path);
    if (findField(table, name) || !(name.startsWith("_") || measures.length > 0)) {
      const field = checker.field(table, name, path);
      if (!field) return NEVER;
      return checker.compare({ table, fields: [name], path }, comparisons, (later, given) =>
        lowerComparisons({ checker: later, table, field, path }, given, outcome),
      );
    }
    const known = [...table.fields.map((field) => field.name), ...measures.map(({ as }) => as)];
    const hint = OPERATOR_NAMES.includes(name)
      ? `A comparison goes under a field: { "FIELD": { "${name}": … } }.`
      : suggest(name, nearMatches(name, KEYWORDS).length > 0 ? KEYWORDS : known);
    checker.report("unknown-field", path, `${quote(table.name)} has no field ${quote(name)}.`, hint);
    return NEVER;
  }

  #related(given: unknown, subject: Subject, outcome: boolean, path: Path, depth: Depth): Predicate {
    const checker = this.#checker;
    const mistakes = mistakesIn(relatedSchema, given, checker.invalid, path);
    checker.problems.push(...mistakes);
    if (subject.isGroups)
      checker.report(checker.invalid, path, "A group has no related rows.", 'Test its rows, in "where".');
    if (mistakes.length > 0 || subject.isGroups) return NEVER;

    const { measure: wanted, is, ...far } = given as RelatedCondition;
    if (!wanted !== !is)
      checker.report(
        checker.invalid,
        path,
        '"measure" and "is" go together.',
        'Write both, as in "measure": { "op": "count" }, "is": { "_gt": 2 }.',
      );
    const route = this.farRows(subject.table, far, path, depth);
    if (!route) return NEVER;
    if (!wanted || !is) return outcome ? leadsTo(route) : not(leadsTo(route));
    const measure = checkMeasure(checker, lastHop(route).table, wanted, [...path, "measure"]);
    return measure ? this.#measured(measure, route, is, outcome, [...path, "is"]) : NEVER;
  }

  #measured(
    measure: NamedMeasure,
    route: Route,
    comparisons: unknown,
    outcome: boolean,
    path: Path,
  ): Predicate {
    const addition = measuredAlong(route, [measure]);
    const { table } = addition;
    const figure = table.fields.at(-1) as Field;
    // Lowered under the measure's own name, which is the one that a mistake should mention.
    const named = { ...table, fields: [{ ...figure, name: measure.as }] };
    const at = { table: named, field: named.fields[0] as Field, path };
    const tested = { table: route.start.table, fields: fieldsForAdditions([addition]), path };
    return this.#checker.compare(tested, comparisons, (checker, given) =>
      measurePasses(
        addition,
        renameFields(lowerComparisons({ ...at, checker }, given, outcome), () => figure.name),
      ),
    );
  }

  #wrongForm(path: Path, wanted: string, found: unknown): Predicate {
    this.#checker.report(this.#checker.invalid, path, `Expected ${wanted}, but found ${quote(found)}.`);
    return NEVER;
  }

  #refuseIfTooLarge({ nesting, related }: Depth): void {
    const excess =
      nesting > DEEPEST_NESTING
        ? `is nested more than ${DEEPEST_NESTING} levels deep`
        : related > DEEPEST_RELATED
          ? `goes through more than ${DEEPEST_RELATED} related tables, one within another`
          : ++this.#parts > MOST_PARTS && `has more than ${formatCount(MOST_PARTS)} parts`;
    if (!excess) return;
    throw new MetaMapsError("too-large", `The condition ${excess}.`, {
      path: this.#root,
      hint: 'Flatten it: "_and" and "_or" take many conditions at once, and "_in" many values.',
    });
  }
}
