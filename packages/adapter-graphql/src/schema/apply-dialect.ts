import type { Field } from "@metamaps/core";
import { type GraphQLSchema, getNamedType } from "graphql";
import { toNotes } from "../conventions/convention.ts";
import { choicesIn, type Dialect, type Template } from "../dialects/dialect.ts";
import type { FilterNotes, LinkNotes, Operators, SortNotes } from "../dialects/notes.ts";
import { argumentsOf, filterInputs, firstFitting, operatorsFor } from "../dialects/recognise.ts";
import { fill, type Inputs } from "../dialects/template.ts";
import { fieldNotes, type Listing } from "../notes.ts";
import type { Draft } from "./drafts.ts";
import { type Entry, isList, stemOf } from "./entries.ts";
import { fieldsOfType } from "./fields.ts";
import { rootFields } from "./roots.ts";

type Drafts = ReadonlyMap<string, Draft>;

/** A list with what its dialect lets it do. Only a root list is filtered or counted. */
export function withDialect(entry: Entry, rows: Draft, drafts: Drafts, schema: GraphQLSchema): Listing {
  const { field, listing, dialect } = entry;
  if (!dialect) return listing;
  const isRoot = rows.root === entry;
  const [filter, sort] = [isRoot ? filterOf(rows, drafts, dialect) : undefined, sortOf(entry, rows, dialect)];
  const total = listing.total ?? (isRoot ? totalBeside(entry, rows, dialect, schema) : undefined);
  const sent = field.args.filter(({ name }) => name === filter?.argument || name in (sort?.asc ?? {}));
  return {
    ...listing,
    types: { ...listing.types, ...Object.fromEntries(sent.map(({ name, type }) => [name, String(type)])) },
    ...(total && { total }),
    notes: toNotes({ ...listing.notes, filter, sort }),
  };
}

/** A field that the server knows by its name, unlike those that we make, borrow or fold in. */
function isPlain(field: Field): boolean {
  const { made, members, borrowed } = fieldNotes(field);
  return !made && !members && !borrowed && !field.name.includes(".");
}

function inputsFor({ root }: Draft): Inputs {
  return root?.dialect ? filterInputs(root.field, root.dialect) : {};
}

function filterOf(draft: Draft, drafts: Drafts, dialect: Dialect): FilterNotes {
  const inputs = inputsFor(draft);
  const links: Record<string, LinkNotes> = {};
  for (const link of draft.links) {
    const spell = (templates: Template | readonly Template[] | undefined): Template | undefined =>
      [link.field.name, stemOf(link)].flatMap((field) => {
        const found = firstFitting(choicesIn<Template>(templates), field, inputs);
        return found ? [fill(found, { field })] : [];
      })[0];
    const { one, notOne, some, none } = dialect.related ?? {};
    const { has, ...rest } = isList(link)
      ? { has: spell(some), lacks: spell(none), isList: true }
      : { has: spell(one), lacks: spell(notOne), absent: spell(dialect.absent) };
    if (has && drafts.get(link.rowType.name)?.root?.dialect === dialect)
      links[link.field.name] = { has, ...rest };
  }

  const groups = new Map<string, { fields: string[]; operators: Operators }>();
  for (const column of draft.columns) {
    const { borrowed } = fieldNotes(column);
    const own = isPlain(column) || borrowed ? operatorsFor(column.name, inputs, dialect) : {};
    const link = borrowed && !own.eq ? links[borrowed.link] : undefined;
    const far = borrowed && drafts.get(borrowed.type);
    const operators = link && far ? borrowedOperators(borrowed, link, inputsFor(far), dialect) : own;
    const signature = JSON.stringify(operators);
    if (signature !== "{}")
      groups.set(signature, { fields: [...(groups.get(signature)?.fields ?? []), column.name], operators });
  }
  const { name, argument, present, quirks, reserved } = dialect;
  const words = (["and", "or", "not", "keys"] as const).filter((word) => (dialect[word] ?? "") in inputs);
  const known = Object.fromEntries(words.map((word) => [word, dialect[word]]));
  return { name, argument, present, quirks, reserved, ...known, groups: [...groups.values()], links };
}

/** A key that is borrowed from the row that a field leads to is tested on that row. */
function borrowedOperators(
  { key }: { key: string },
  { has, lacks, absent }: LinkNotes,
  far: Inputs,
  dialect: Dialect,
): Operators {
  const { null: isNull, ...rest } = operatorsFor(key, far, dialect);
  const through = (test: Template): Template => fill(has, { where: fill(test, { field: key }) });
  const tests = Object.fromEntries(Object.entries(rest).map(([operator, test]) => [operator, through(test)]));
  const byJoin = isNull && dialect.quirks?.includes("outer-joins") ? through(isNull) : undefined;
  const present = dialect.present && { notNull: through(dialect.present) };
  return { ...tests, ...present, null: absent ?? byJoin ?? (lacks && fill(lacks, { where: {} })) };
}

function sortOf({ field }: Entry, rows: Draft, dialect: Dialect): SortNotes | undefined {
  // A sort that takes any text tells nothing of the fields, so those are taken that can be filtered.
  const inputs = filterInputs(field, dialect);
  const columns = rows.columns
    .filter((column) => isPlain(column) && column.name in inputs)
    .map(({ name }) => name);
  const sorts = choicesIn(dialect.sort).map((sort) => ({
    ...sort,
    fields: columns.filter((name) => firstFitting([sort.asc], name, argumentsOf(field))),
  }));
  return sorts.toSorted((a, b) => b.fields.length - a.fields.length).find(({ fields }) => fields.length > 0);
}

function totalBeside(
  { field }: Entry,
  { name, key = [] }: Draft,
  dialect: Dialect,
  schema: GraphQLSchema,
): Listing["total"] {
  const spell = (text: string): string =>
    text.replace("$field", field.name).replace("$type", name).replace("$key", key.join());
  return choicesIn(dialect.total).flatMap((total) => {
    const sibling = rootFields(schema)
      .get(field)
      ?.siblings.find((other) => other.name === spell(total.field));
    const path = total.path.map(spell);
    const end = path.reduce(
      (held, step) => held && fieldsOfType(getNamedType(held.type)).find((inner) => inner.name === step),
      sibling,
    );
    const isAlike = sibling && end && dialect.argument in argumentsOf(sibling);
    return isAlike ? [{ beside: { field: sibling.name, takes: [dialect.argument] }, path }] : [];
  })[0];
}
