import type { Predicate, Related, Table } from "@metamaps/core";
import {
  type Clause,
  type FieldTest,
  joined,
  type Language,
  lower,
  relatedTestsIn,
  UNSAID,
} from "@metamaps/http/internal";
import { fieldOf, notesOf } from "../notes.ts";
import { toInput } from "../query/inputs.ts";
import type { Template } from "./dialect.ts";
import { FieldTests } from "./field-tests.ts";
import { mergedTests } from "./merge.ts";
import { dialectNotes, type FilterNotes, operatorsOf } from "./notes.ts";
import { fill } from "./template.ts";

export function filterNotes(table: Table): FilterNotes | undefined {
  const { root } = notesOf(table);
  return root && dialectNotes(root).filter;
}

/** A predicate as the value of a table's filter argument. */
export function filterFor(predicate: Predicate, table: Table): Clause<Template> {
  const filter = filterNotes(table);
  return filter ? lower(predicate, table, languageOf(table, filter)) : UNSAID;
}

/** The rows of a filter that come after a key, in the server's own order. Undefined if that cannot be said. */
export function afterKey(
  table: Table,
  earlier: Template | undefined,
  key: Template[string],
): Template | undefined {
  const filter = filterNotes(table);
  const [field = "", second] = table.key ?? [];
  const template =
    filter?.quirks?.includes("seeks") && second === undefined ? operatorsOf(filter, field).gt : undefined;
  const after = template && fill(template, { field, value: key });
  if (!filter || !after || !earlier) return after;
  const { value, isExact } = languageOf(table, filter).and([earlier, after]);
  return isExact ? (value as Template) : undefined;
}

function languageOf(table: Table, filter: FilterNotes): Language<Template> {
  const { and, or, keys } = filter;
  const flat = (word: string, parts: readonly Template[]): Clause<Template> => {
    const all = parts.flatMap((part) =>
      Object.keys(part).join() === word ? (part[word] as Template[]) : [part],
    );
    return { value: { [word]: all }, isExact: true };
  };
  return {
    test(test: FieldTest) {
      const field = fieldOf(table, test.field);
      if (keys && test.op === "in" && table.key?.join() === test.field)
        return { value: { [keys]: test.values.map((value) => toInput(field, value)) }, isExact: true };
      return field ? new FieldTests(field, filter).clause(test) : UNSAID;
    },
    related: (test, isNegated) => relatedClause(table, filter, test, isNegated),
    and: (parts) => (and ? flat(and, parts) : mergedTests(parts, filter)),
    or: (parts) => (or ? flat(or, parts) : UNSAID),
  };
}

/** No row that comes back shows whether this test held, so it is exact or unsaid. */
function relatedClause(
  table: Table,
  filter: FilterNotes,
  test: Related,
  isNegated: boolean,
): Clause<Template> {
  const { quirks = [], and, links } = filter;
  const [link, farFilter] = [links[linkFor(table, filter, test) ?? ""], filterNotes(test.table)];
  const isTooDeep = quirks.includes("flat-relations") && relatedTestsIn(test.where).length > 0;
  if (!link || !farFilter || !and || isTooDeep) return UNSAID;

  const language = languageOf(test.table, farFilter);
  const inner = lower(test.where, test.table, language);
  if (inner.value === false) return { value: isNegated, isExact: true };
  if (!inner.isExact) return UNSAID;
  if (inner.value === true && isNegated && link.absent) return { value: link.absent, isExact: true };

  const takesOne = link.isList && quirks.includes("one-test-along-lists");
  const isJoined = quirks.includes("outer-joins") && (!takesOne || inner.value === true);
  const needsKey = isJoined || (inner.value === true && quirks.includes("no-empty-tests"));
  const { value, isExact } = needsKey
    ? joined("and", [hasKey(test.table, farFilter), inner], language)
    : inner;
  const where = typeof value === "object" ? value : {};
  const template = isNegated ? link.lacks : link.has;
  const isIgnored = takesOne && (and in where || (filter.or ?? "") in where);
  return template && isExact && !isIgnored ? { value: fill(template, { where }), isExact } : UNSAID;
}

/** A test that every row passes, and a missing one does not. */
function hasKey({ key: [field = ""] = [] }: Table, filter: FilterNotes): Clause<Template> {
  const test = filter.present ?? operatorsOf(filter, field).notNull;
  return test ? { value: fill(test, { field }), isExact: true } : UNSAID;
}

function linkFor(table: Table, { links }: FilterNotes, { table: far, link }: Related): string | undefined {
  if (link.list) return undefined;
  const pairs = (near: readonly string[] = [], other: readonly string[] = []): string =>
    near
      .map((name, i) => `${name}=${other[i]}`)
      .sort()
      .join();
  return notesOf(table)
    .paths?.filter((path) => path.table === notesOf(far).type && Object.hasOwn(links, path.field))
    .find((path) =>
      link.via
        ? link.via.field === (link.via.from === "near" ? path.field : path.opposite)
        : pairs(path.near, path.far) === pairs(link.near, link.far),
    )?.field;
}
