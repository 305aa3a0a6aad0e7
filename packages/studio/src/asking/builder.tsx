import type { Table } from "@metamaps/core";
import { type CatalogLookup, formatCount, isProblem } from "@metamaps/core/internal";
import { Plus, X } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { sortedJson } from "../edits/compare.ts";
import { farRows, type Link, linkingOf, linksFrom } from "../edits/links.ts";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Select } from "../kit/fields.tsx";
import { useStudio } from "../store/hooks.ts";
import { selectLookup } from "../store/sources.ts";
import { FieldTest, firstTest } from "./field-test.tsx";
import {
  conditionOf,
  type Group,
  isWhole,
  NO_RULES,
  type RelatedRule,
  type Rule,
  type Subject,
} from "./rules.ts";
import { useCount } from "./use-count.ts";

const MODES = [
  ["all", "all of these"],
  ["any", "any of these"],
  ["none", "none of these"],
  ["not all", "not all of these"],
] as const;
const HOWS = ["has", "has no", "has at least", "has at most"] as const;

export const subjectOf = (table: Table): Subject => ({
  table,
  fields: table.fields.filter(({ type }) => type !== "json" && type !== "binary"),
});

export function relatedBy(lookup: CatalogLookup, { chain }: Link): RelatedRule["link"] {
  const last = chain.at(-1) as Link["chain"][number];
  return { ...farRows(lookup, last), ...linkingOf(lookup, chain) };
}

interface Editing<Edited> {
  subject: Subject;
  rule: Edited;
  onChange(rule: Edited): void;
}

/** A group of rules, each of which may be a group in turn. `lead` begins its sentence. */
export function Builder({
  subject,
  rule: group,
  onChange,
  lead,
}: Editing<Group> & { lead: string }): ReactNode {
  const lookup = useStudio(selectLookup);
  const { table, fields } = subject;
  const links = useMemo(() => (table ? linksFrom(lookup, table) : []), [lookup, table]);
  const add = (rule: Rule): void => onChange({ ...group, rules: [...group.rules, rule] });
  const put = (i: number, ...rule: Rule[]): void =>
    onChange({ ...group, rules: group.rules.toSpliced(i, 1, ...rule) });
  return (
    <fieldset className="rules" aria-label={lead}>
      <div className="row wrap">
        {lead}
        {group.rules.length > 0 ? (
          <Select
            aria-label="How many must hold"
            value={group.mode}
            options={MODES}
            onChange={(mode) => onChange({ ...group, mode: mode as Group["mode"] })}
          />
        ) : (
          <span className="quiet">no test yet</span>
        )}
      </div>
      {[...group.rules.entries()].map(([i, rule]) => (
        <div className="rule" key={i}>
          <div className="grow">
            {rule.kind === "field" && (
              <FieldTest subject={subject} rule={rule} onChange={(next) => put(i, next)} />
            )}
            {rule.kind === "related" && (
              <Related subject={subject} links={links} rule={rule} onChange={(next) => put(i, next)} />
            )}
            {rule.kind === "group" && (
              <Builder subject={subject} rule={rule} lead="It meets" onChange={(next) => put(i, next)} />
            )}
            {rule.kind === "other" && <pre>{JSON.stringify(rule.condition)}</pre>}
          </div>
          {table && <Count table={table} rule={rule} />}
          <IconButton icon={X} label="Remove this test" onClick={() => put(i)} />
        </div>
      ))}
      <div className="row wrap adders">
        <Select
          aria-label="Test a field"
          value=""
          options={[["", "Test a field…"], ...fields.map(({ name }) => name)]}
          onChange={(field) =>
            add({ kind: "field", field, test: firstTest(fields.find(({ name }) => name === field)) })
          }
        />
        {links.length > 0 && (
          <Select
            aria-label="Test related rows"
            value=""
            options={[["", "Has, or has no…"], ...links.map(({ name }) => name)]}
            onChange={(name) =>
              add({
                kind: "related",
                link: relatedBy(lookup, links.find((link) => link.name === name) as Link),
                how: "has",
                count: 2,
                where: NO_RULES,
              })
            }
          />
        )}
        {group.rules.length > 0 && (
          <Button
            tone="plain"
            icon={Plus}
            onClick={() => add({ ...NO_RULES, mode: group.mode === "all" ? "any" : "all" })}
          >
            Group
          </Button>
        )}
      </div>
    </fieldset>
  );
}

function Related({
  subject,
  links,
  rule,
  onChange,
}: Editing<RelatedRule> & { links: readonly Link[] }): ReactNode {
  const lookup = useStudio(selectLookup);
  const far = lookup.table(rule.link.table, rule.link.source ?? subject.table?.source);
  const name =
    links.find((link) => sortedJson(relatedBy(lookup, link)) === sortedJson(rule.link))?.name ??
    rule.link.table;
  return (
    <>
      <div className="row wrap">
        <Select
          aria-label={`Whether it has ${name}`}
          value={rule.how}
          options={HOWS}
          onChange={(how) => onChange({ ...rule, how: how as RelatedRule["how"] })}
        />
        {rule.how.startsWith("has at") && (
          <input
            type="number"
            className="short"
            aria-label="How many"
            min={0}
            step={1}
            defaultValue={rule.count}
            onChange={({ target }) => onChange({ ...rule, count: Math.round(target.valueAsNumber) || 0 })}
          />
        )}
        <strong>{name}</strong>
      </div>
      {!isProblem(far) && (
        <Builder
          subject={subjectOf(far)}
          rule={rule.where}
          lead={`counting the ${far.name} that meet`}
          onChange={(where) => onChange({ ...rule, where })}
        />
      )}
    </>
  );
}

/** How many rows this rule lets by on its own. */
function Count({ table, rule }: { table: Table; rule: Rule }): ReactNode {
  const where = isWhole(rule) ? conditionOf(rule) : undefined;
  const { count, isStale } = useCount(where && table, where);
  return (
    <small
      className={isStale ? "tally stale" : "tally"}
      title={`Rows of ${table.name} that pass this test alone`}
    >
      {count !== undefined && formatCount(count)}
    </small>
  );
}
