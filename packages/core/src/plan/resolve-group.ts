import type { Table } from "../catalog/catalog.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Aggregate, Measure } from "../steps/step.ts";
import { isNumericType } from "../values/value.ts";
import type { ViewNode } from "../view/view.ts";
import type { Checker } from "./checker.ts";

/** The field in which a group holds its number of rows. */
export const COUNT = "count";

/** What a node with `groupBy` asks to be worked out. Undefined for a node of plain rows. */
export function resolveAggregate(
  checker: Checker,
  table: Table,
  node: ViewNode,
  path: Path,
): Aggregate | undefined {
  if (!node.groupBy) {
    if (node.measures)
      checker.report(
        "invalid-view",
        [...path, "measures"],
        '"measures" goes with "groupBy".',
        'Add "groupBy", or remove it.',
      );
    return undefined;
  }
  if (node.key)
    checker.report(
      "invalid-view",
      [...path, "key"],
      "A group is keyed by the fields that it is grouped by.",
      'Remove "key".',
    );

  const by = [...new Set(checker.fields(table, node.groupBy, [...path, "groupBy"]))];
  if (by.includes(COUNT)) {
    checker.report(
      "unsupported",
      [...path, "groupBy"],
      `A group's own ${quote(COUNT)} would hide the field of that name.`,
      "Group by other fields.",
    );
  }
  const measures: Measure[] = [{ as: COUNT, op: "count" }];
  for (const [i, { op, field, as = `${op}_${field}` }] of (node.measures ?? []).entries()) {
    const place = [...path, "measures", i];
    const type = checker.field(table, field, [...place, "field"])?.type;
    if (type === undefined) continue;
    if ((op === "sum" || op === "mean") && !isNumericType(type) && type !== "any") {
      checker.report(
        "invalid-value",
        place,
        `${quote(field)} holds ${type} values, which have no ${op}.`,
        'Use "min" or "max", or a field of numbers.',
      );
    }
    if (op === "min" || op === "max") checker.sortableField(table, field, [...place, "field"]);
    if (by.includes(as) || measures.some((measure) => measure.as === as)) {
      checker.report(
        "invalid-view",
        place,
        `The group has ${quote(as)} already.`,
        'Give this measure another name with "as".',
      );
    }
    measures.push({ as, op, field });
  }
  return { by, measures };
}
