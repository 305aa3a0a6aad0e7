import type { Field } from "@metamaps/core";
import { pathOf } from "@metamaps/core/kit";
import { UNSAID, valueAt } from "@metamaps/http/internal";
import { fieldNotes, type StandardNotes } from "../notes.ts";
import { bareLiteral, fieldClause, isOrdered, isSendable, UUID, type Words } from "./field-tests.ts";
import type { Standard } from "./standard.ts";

const SIGNS = { lt: "lt", lte: "le", gt: "gt", gte: "ge" };
const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const nameOf = (field: Field): string => pathOf(field).join("/");
const sorts = (field: Field): boolean => isOrdered(field) && field.nativeType !== "Edm.Single";
const joinedBy = (word: string) => (parts: readonly string[]) => ({
  value: `(${parts.join(` ${word} `)})`,
  isExact: true,
});

/** OData 4.0 and 4.01, by part 2 of the standard: URL conventions. */
export const odata: Standard = {
  language: (table, notes) => ({
    test: (test) => fieldClause(test, table, (field) => wordsFor(field, notes)),
    related: () => UNSAID,
    and: joinedBy("and"),
    or: joinedBy("or"),
  }),
  sorts,
  sortsNullsLast: false,
  // ASP.NET counts an expression's nodes, and allows 100.
  mostKeys: ({ lacksIn }) => (lacksIn ? 15 : 200),

  request({ fields, filter, orderBy, size, offset, counts }, { expands = [], lacksCount }) {
    const isExpanded = (field: Field): boolean => expands.includes(pathOf(field)[0] ?? "");
    const expanded = fields
      .filter(isExpanded)
      .map((field) => `${pathOf(field)[0]}($select=${fieldNotes(field).pluck ?? pathOf(field)[1]})`);
    const parameters = {
      $filter: filter,
      $select: [
        ...new Set(fields.filter((field) => !isExpanded(field)).map((field) => pathOf(field)[0])),
      ].join(),
      $expand: expanded.join(),
      $orderby: orderBy
        .map(({ field, direction }) => field.replaceAll(".", "/") + (direction === "desc" ? " desc" : ""))
        .join(),
      $top: String(size),
      $skip: offset > 0 ? String(offset) : undefined,
      $count: counts && !lacksCount ? "true" : undefined,
    };
    return { parameters };
  },

  totalIn(body) {
    const count = valueAt(body, ["@odata.count"]) ?? valueAt(body, ["@count"]);
    return count === undefined || count === null ? undefined : Number(count);
  },
};

function wordsFor(field: Field, { lacksIn }: StandardNotes): Words | undefined {
  const [name, isText, isGuid] = [
    nameOf(field),
    field.nativeType === "Edm.String",
    field.nativeType === "Edm.Guid",
  ];
  if (!isText && !isGuid && !sorts(field) && field.type !== "boolean") return undefined;
  return {
    literal(value) {
      if (isText) return isSendable(value) ? quoted(String(value)) : undefined;
      return isGuid ? (UUID.test(String(value)) ? String(value) : undefined) : bareLiteral(field, value);
    },
    isExact: !isText,
    isOrdered: sorts(field),
    isNull: (isNegated) => `${name} ${isNegated ? "ne" : "eq"} null`,
    among(literals, isNegated) {
      if (!isNegated && !lacksIn && literals.length > 1) return `${name} in (${literals.join()})`;
      const tests = literals.map((literal) => `${name} ${isNegated ? "ne" : "eq"} ${literal}`);
      return tests.length > 1 ? joinedBy(isNegated ? "and" : "or")(tests).value : (tests[0] as string);
    },
    bound: (op, literal) => `${name} ${SIGNS[op]} ${literal}`,
    search: isText ? (text) => `contains(tolower(${name}),${quoted(text)})` : undefined,
  };
}
