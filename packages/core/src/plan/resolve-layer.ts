import type { Table } from "../catalog/catalog.ts";
import { typeOf } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Checker } from "../query/checker.ts";
import { isDateType, isNumericType } from "../values/value.ts";
import type { LayerField } from "../view/view.ts";
import type { NodeType } from "./plan-types.ts";

export function checkLayerField(
  checker: Checker,
  table: Table,
  { field, by }: LayerField,
  path: Path,
): string[] {
  const { type, subtype } = checker.field(table, field, [...path, "field"]) ?? {};
  if (type === undefined) return [];
  if (subtype === "unordered") {
    const message = `The values of ${quote(field)} cannot be sorted, so its layers are in the order of their spellings.`;
    checker.warnings.push({ code: "unordered-layers", message });
  }
  const fits = typeof by === "number" ? isNumericType(type) : isDateType(type) || type === "text";
  if (by !== undefined && !fits && type !== "any") {
    const message = `${quote(field)} holds ${type} values, which cannot be layered by ${quote(by)}.`;
    checker.report(
      "invalid-view",
      [...path, "by"],
      message,
      'Dates go by "year", "month" or "day", and numbers by a bin width.',
    );
  }
  return [field];
}

export function refuseMixedLayers(checker: Checker, nodes: readonly (NodeType | undefined)[]): void {
  const kinds = nodes.map((node) => node && layerKind(node));
  const first = kinds.find((kind) => kind !== undefined);
  kinds.forEach((kind, i) => {
    if (kind === undefined || kind === first) return;
    const message = `This z goes by ${kind}, but an earlier one goes by ${first}.`;
    checker.report(
      "invalid-view",
      ["nodes", i, "z"],
      message,
      "One view takes all its layers from one kind of field.",
    );
  });
}

/** An integer field, or a year, is itself the layer. Other values are numbered. */
export function layerKind({ shown: table, z }: NodeType): string | undefined {
  if (typeof z !== "object") return undefined;
  if (z.by !== undefined) return typeof z.by === "number" ? `bins of ${z.by}` : z.by;
  const type = typeOf(table, z.field);
  return type === "float" ? "decimal" : type;
}
