import type { Capabilities, Predicate, Support, Table, Value } from "@metamaps/core";
import { hasManySpellings, normalForm } from "@metamaps/core/values";
import type { Column, Syntax } from "../dialect.ts";
import { canGroup, measureSql } from "./aggregate.ts";
import { isPatternExact, isSearch, plainRuns } from "./caseless.ts";
import { columnOf } from "./column.ts";
import { canDerive } from "./derived.ts";
import { selectCompiler } from "./select.ts";

export function capabilitiesOf(syntax: Syntax): Capabilities {
  return {
    predicate: (predicate, table) => supportOf(syntax, predicate, table),
    order: (field, table) => syntax.ordering(columnOf(table, "t", field)) !== undefined,
    limit: () => true,
    limitPer: (table) => syntax.hasWindows(table),
    count: () => true,
    join: true,
    derive: (table) => canDerive(syntax, table),
    measure: (measure, table) => measureSql(syntax, table, "t", measure) !== undefined,
    group: (field, table) => canGroup(syntax, columnOf(table, "t", field)),
    ...(syntax.maxValues !== undefined && { maxValues: syntax.maxValues }),
    compile: selectCompiler(syntax),
  };
}

function supportOf(syntax: Syntax, predicate: Predicate, table: Table): Support {
  const column = (name: string): Column => columnOf(table, "t", name);
  const exactIf = (isSupported: boolean): Support => (isSupported ? "exact" : "none");
  const canBind = (name: string, values: readonly Value[]): boolean => {
    const { field } = column(name);
    return field.type !== "json" && values.every((value) => isPlain(value) && syntax.canBind(field, value));
  };
  const canCompare = (name: string, value: Value): boolean => {
    const bound = normalForm(column(name).field, value);
    return (
      bound === undefined || (canBind(name, [bound]) && syntax.ordering(column(name), [bound]) !== undefined)
    );
  };

  switch (predicate.op) {
    case "and":
    case "or":
    case "not":
      return "exact";
    case "null":
      // JSON's own null is a null to core, but not to SQL.
      return exactIf(column(predicate.field).field.type !== "json");
    case "eq": {
      const { field, value } = predicate;
      return exactIf(
        hasManySpellings(column(field).field) ? canCompare(field, value) : canBind(field, [value]),
      );
    }
    case "in":
      return exactIf(
        predicate.fields.every((name, i) =>
          canBind(name, predicate.from ? [] : predicate.values.map((key) => key[i] ?? null)),
        ),
      );
    case "lt":
    case "lte":
    case "gt":
    case "gte":
      return exactIf(canCompare(predicate.field, predicate.value));
    case "contains": {
      const { field, value } = predicate;
      if (!isPlain(value) || !syntax.contains(column(field), value, table)) return "none";
      return isPatternExact(value) ? "exact" : "superset";
    }
    case "like": {
      const { field, pattern, caseless } = predicate;
      // Engines differ on a backslash at the very end.
      if (column(field).field.type !== "text" || !canBind(field, [pattern]) || pattern.endsWith("\\"))
        return "none";
      if (!caseless) return "exact";
      const runs = plainRuns(pattern).map((value) =>
        supportOf(syntax, { op: "contains", field, value }, table),
      );
      if (runs.includes("none")) return "none";
      return isSearch(pattern) && !runs.includes("superset") ? "exact" : "superset";
    }
    case "related": {
      const { near, far, list, via } = predicate.link;
      const joins = (name: string, i: number): boolean =>
        syntax.join(column(name), columnOf(predicate.table, "t", far[i] ?? "")) !== undefined;
      return exactIf(!list && !via && near.every(joins));
    }
    default:
      return "none";
  }
}

/** A NUL or a lone surrogate does not survive the trip to every engine. */
function isPlain(value: Value): boolean {
  return typeof value === "string"
    ? !value.includes("\0") && value.isWellFormed()
    : typeof value !== "object";
}
