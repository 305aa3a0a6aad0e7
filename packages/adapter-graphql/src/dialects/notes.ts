import type { Listing } from "../notes.ts";
import { graphqlDialects } from "./built-in.ts";
import { choicesIn, type Dialect, type Operator, type Template } from "./dialect.ts";
import { spelledOut } from "./template.ts";

// A catalog holds the parts of a dialect that its schema accepts, so it is read with neither of the two at hand.

export type Operators = { readonly [operator in Operator]?: Template | undefined };

export interface FilterNotes
  extends Pick<
    Dialect,
    "name" | "argument" | "and" | "or" | "not" | "keys" | "present" | "quirks" | "reserved"
  > {
  /** Fields that take the same operators share an entry. */
  readonly groups: readonly { readonly fields: readonly string[]; readonly operators: Operators }[];
  /** By the field that leads to the related rows. */
  readonly links: Readonly<Record<string, LinkNotes>>;
}

/** Only `"$where"` is left to fill in. */
export interface LinkNotes {
  readonly has: Template;
  readonly lacks?: Template | undefined;
  readonly absent?: Template | undefined;
  readonly isList?: boolean;
}

export interface SortNotes {
  readonly asc: Template;
  readonly desc: Template;
  readonly nullsLast?: boolean | undefined;
  readonly fields: readonly string[];
}

export interface DialectNotes {
  readonly filter?: FilterNotes | undefined;
  readonly sort?: SortNotes | undefined;
}

/** What the first release noted of a Hasura list. */
interface FirstNotes {
  readonly orderBy: string;
  readonly asc: string;
  readonly desc: string;
  readonly isNull: string;
  readonly sortable?: readonly string[];
  readonly comparable?: readonly string[];
  readonly relationships?: readonly string[];
  readonly isPostgres?: boolean;
}

export function dialectNotes({ convention, notes = {} }: Listing): DialectNotes {
  const first = notes as unknown as FirstNotes;
  return convention === "hasura" && first.sortable ? upgraded(first) : (notes as DialectNotes);
}

export function operatorsOf({ groups }: FilterNotes, field: string): Operators {
  return groups.find(({ fields }) => fields.includes(field))?.operators ?? {};
}

function upgraded({
  orderBy,
  asc,
  desc,
  isNull,
  sortable = [],
  comparable,
  relationships = [],
  isPostgres,
}: FirstNotes): DialectNotes {
  const { operators: all, ...dialect } = graphqlDialects.hasura;
  const operators = Object.entries({ ...all, null: { [isNull]: true }, notNull: { [isNull]: false } })
    .filter(([name]) => isPostgres || !name.includes("like"))
    .map(([name, spelling]) => [name, spelledOut(choicesIn(spelling)[0] ?? {})]);
  const links = relationships.map((name) => [
    name,
    { has: { [name]: "$where" }, lacks: { _not: { [name]: "$where" } } },
  ]);
  return {
    sort: {
      asc: { [orderBy]: [{ $field: asc }] },
      desc: { [orderBy]: [{ $field: desc }] },
      nullsLast: true,
      fields: sortable,
    },
    filter: comparable && {
      ...dialect,
      groups: [{ fields: comparable, operators: Object.fromEntries(operators) }],
      links: Object.fromEntries(links),
    },
  };
}
