import type { Comparisons, Condition, Field, RelatedCondition, Scalar, Table } from "@metamaps/core";

// A condition as its builder shows it: a tree of rules, any of which may still lack its value.

export type Rule =
  Group | FieldRule | RelatedRule | { readonly kind: "other"; readonly condition: Condition };

export interface Group {
  readonly kind: "group";
  readonly mode: "all" | "any" | "none" | "not all";
  readonly rules: readonly Rule[];
}

export interface FieldRule {
  readonly kind: "field";
  readonly field: string;
  readonly test: Test;
  readonly value?: Scalar | readonly Scalar[] | undefined;
}

export interface RelatedRule {
  readonly kind: "related";
  readonly link: Omit<RelatedCondition, "where" | "measure" | "is">;
  readonly how: "has" | "has no" | "has at least" | "has at most";
  readonly count: number;
  readonly where: Group;
}

const OPERATORS = {
  is: "_eq",
  "is not": "_neq",
  "is more than": "_gt",
  "is at least": "_gte",
  "is less than": "_lt",
  "is at most": "_lte",
  "is one of": "_in",
  "is none of": "_nin",
  contains: "_ilike",
  "does not contain": "_nilike",
  "is empty": "_is_null",
  "is not empty": "_is_null",
} as const;

export type Test = keyof typeof OPERATORS;
export const TESTS = Object.keys(OPERATORS) as Test[];
export const NO_RULES: Group = { kind: "group", mode: "all", rules: [] };

export const takesList = (test: Test): boolean => test === "is one of" || test === "is none of";
export const takesText = (test: Test): boolean => test.includes("contain");
export const takesNothing = (test: Test): boolean => test.includes("empty");

/** Whether each rule has its value, and each inner group a rule. Nothing else may be applied, since a gap would let every row by. */
export function isWhole(rule: Rule): boolean {
  if (rule.kind === "field") return takesNothing(rule.test) || rule.value !== undefined;
  if (rule.kind === "related") return isWhole(rule.where);
  return (
    rule.kind === "other" ||
    rule.rules.every((inner) => isWhole(inner) && !(inner.kind === "group" && inner.rules.length === 0))
  );
}

/** Undefined for a group of no rules. */
export function conditionOf(rule: Rule): Condition | undefined {
  switch (rule.kind) {
    case "other":
      return rule.condition;
    case "field": {
      const { field, test, value } = rule;
      const pattern = `%${String(value).replace(/[%_\\]/g, "\\$&")}%`;
      return {
        [field]: {
          [OPERATORS[test]]: takesNothing(test) ? test === "is empty" : takesText(test) ? pattern : value,
        },
      };
    }
    case "related": {
      const where = conditionOf(rule.where);
      const rows = { ...rule.link, ...(where && { where }) };
      if (rule.how === "has") return { _related: rows };
      if (rule.how === "has no") return { _not: { _related: rows } };
      return {
        _related: {
          ...rows,
          measure: { op: "count" },
          is: { [rule.how === "has at least" ? "_gte" : "_lte"]: rule.count },
        },
      };
    }
    case "group": {
      const parts = rule.rules.map(conditionOf).filter((part) => part !== undefined);
      const joined = parts.length > 1 ? { [rule.mode.endsWith("all") ? "_and" : "_or"]: parts } : parts[0];
      return joined && (rule.mode === "none" || rule.mode === "not all") ? { _not: joined } : joined;
    }
  }
}

export function groupOf(condition: Condition | undefined): Group {
  const rules = Object.entries(condition ?? {}).flatMap(([key, part]) => rulesOf(key, part));
  const [only] = rules;
  return rules.length === 1 && only?.kind === "group" ? only : { ...NO_RULES, rules };
}

function rulesOf(key: string, part: Condition[string]): Rule[] {
  const other: Rule = { kind: "other", condition: { [key]: part } };
  if (key === "_and" || key === "_or") {
    const groups = (part as Condition[]).map(groupOf);
    // An empty list or an empty part has a meaning of its own, which an empty group has not.
    if (groups.length === 0 || groups.some(({ rules }) => rules.length === 0)) return [other];
    const rules = groups.flatMap((group) =>
      group.mode === "all" && group.rules.length === 1 ? group.rules : group,
    );
    return [{ kind: "group", mode: key === "_and" ? "all" : "any", rules }];
  }
  if (key === "_not") {
    const { mode, rules } = groupOf(part as Condition);
    const [first] = rules;
    if (rules.length === 1 && mode === "all" && first?.kind === "related" && first.how === "has")
      return [{ ...first, how: "has no" }];
    if (!first || mode === "none" || mode === "not all") return [other];
    return [{ kind: "group", mode: mode === "any" || rules.length === 1 ? "none" : "not all", rules }];
  }
  if (key === "_related") return [relatedRule(part as RelatedCondition) ?? other];
  return Object.entries(part as Comparisons).map(
    ([operator, value]) =>
      fieldRule(key, operator, value) ?? { kind: "other", condition: { [key]: { [operator]: value } } },
  );
}

function relatedRule({ where, measure, is = {}, ...link }: RelatedCondition): RelatedRule | undefined {
  const rule = { kind: "related", link, where: groupOf(where) } as const;
  if (!measure) return { ...rule, how: "has", count: 2 };
  const count = is._gte ?? is._lte;
  const isCount = measure.op === "count" && measure.field === undefined && Object.keys(is).length === 1;
  return isCount && typeof count === "number"
    ? { ...rule, how: "_gte" in is ? "has at least" : "has at most", count }
    : undefined;
}

function fieldRule(field: string, operator: string, value: unknown): FieldRule | undefined {
  if (operator === "_is_null") return { kind: "field", field, test: value ? "is empty" : "is not empty" };
  const test = TESTS.find((one) => OPERATORS[one] === operator);
  if (!test || [value].flat().some((one) => typeof one === "object")) return undefined;
  if (!takesText(test)) return { kind: "field", field, test, value: value as Scalar };
  const text = /^%((?:[^%_\\]|\\[%_\\])+)%$/s.exec(String(value))?.[1];
  return text === undefined
    ? undefined
    : { kind: "field", field, test, value: text.replace(/\\(.)/gs, "$1") };
}

/** What rules can speak of. Measures have fields and no table, and so no related rows and no counts. */
export interface Subject {
  readonly table?: Table | undefined;
  readonly fields: readonly Pick<Field, "name" | "type">[];
}
