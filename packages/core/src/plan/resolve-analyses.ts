import type { Table } from "../catalog/catalog.ts";
import { findField } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Checker } from "../query/checker.ts";
import { analysisFields } from "../view/analyses.ts";
import type { View, ViewNode } from "../view/view.ts";

/** A type's results with a field for each of the view's analyses, which hides any other of its name. */
export function withAnalyses(
  checker: Checker,
  results: Table,
  view: View,
  node: ViewNode,
  path: Path,
): Table {
  const added = analysisFields(view.analyze ?? []);
  if (added.length === 0) return results;
  for (const { name } of added) {
    const order = (node.orderBy ?? []).findIndex(({ field }) => field === name);
    if (findField(results, name)) {
      const message = `The analysis ${quote(name)} hides the field of that name in the data, label, layer and style of ${quote(node.id)}.`;
      checker.warnings.push({ code: "shadowed-field", message });
    } else if (order >= 0)
      checker.report(
        "invalid-view",
        [...path, "orderBy", order],
        `${quote(name)} is worked out from the selected rows, so it cannot help to select them.`,
        'To keep only the highest-ranked rows, lower "maxNodes".',
      );
  }
  const kept = results.fields.filter((field) => !added.some(({ name }) => name === field.name));
  return { ...results, fields: [...kept, ...added] };
}
