import type { DeclaredRelation, Field, FieldType } from "@metamaps/core";
import type { DataShape } from "@metamaps/core/kit";
import { isRecord, UNSAID, valueAt } from "@metamaps/http/internal";
import type { Collection } from "../catalog/collection.ts";
import type { Raw } from "../notes.ts";
import { bareLiteral, fieldClause, isOrdered, isSendable, UUID, type Words } from "./field-tests.ts";
import type { Standard } from "./standard.ts";

const TYPES: [RegExp, FieldType][] = [
  [/\[\]$|^jsonb?$/, "json"],
  [/^(smallint|integer|bigint|int(2|4|8|32|64))$/, "integer"],
  [/^numeric$/, "decimal"],
  [/^(real|double precision|float[48])$/, "float"],
  [/^(text|character( varying)?|varchar|uuid|(\w+\.)?citext)$/, "text"],
  [/^bool(ean)?$/, "boolean"],
  [/^date$/, "date"],
  [/^time( without time zone)?$/, "time"],
  [/^timestamp( without time zone)?$/, "timestamp"],
  [/^timestamp( with time zone|tz)$/, "timestamptz"],
];

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
const nameOf = (name: string): string =>
  /^\w+$/.test(name) && !/^(and|or|not)/.test(name) ? name : quoted(name);
const joinedBy = (word: string) => (parts: readonly string[]) => ({
  value: `${word}(${parts.join()})`,
  isExact: true,
});

/** PostgREST, which Supabase serves. Every filter goes in one logic tree, where values can be quoted. */
export const postgrest: Standard = {
  language: (table) => ({
    test: (test) => fieldClause(test, table, wordsFor),
    related: () => UNSAID,
    and: joinedBy("and"),
    or: joinedBy("or"),
  }),
  sorts: (field) => isOrdered(field) || field.nativeType === "uuid",
  sortsNullsLast: true,
  mostKeys: () => 200,

  request: ({ fields, filter, orderBy, size, offset, counts }) => ({
    parameters: {
      and: filter && `(${filter})`,
      select: fields.map(({ name }) => nameOf(name)).join(),
      order: orderBy.map(({ field, direction }) => `${nameOf(field)}.${direction}.nullslast`).join(),
      limit: String(size),
      offset: offset > 0 ? String(offset) : undefined,
    },
    ...(counts && { headers: { prefer: "count=exact" } }),
  }),

  totalIn(_body, { headers }) {
    const total = /\/(\d+)$/.exec(headers["content-range"] ?? "")?.[1];
    return total === undefined ? undefined : Number(total);
  },
};

function wordsFor(field: Field): Words | undefined {
  const { type, nativeType = "" } = field;
  // `character` pads its values.
  if (type === "json" || type === "any" || nativeType === "character") return undefined;
  const [name, isUuid] = [nameOf(field.name), nativeType === "uuid"];
  return {
    literal(value) {
      if (isUuid) return UUID.test(String(value)) ? String(value) : undefined;
      return type === "text"
        ? isSendable(value)
          ? quoted(String(value))
          : undefined
        : bareLiteral(field, value);
    },
    isExact: !nativeType.endsWith("citext"),
    isOrdered: postgrest.sorts(field),
    isNull: (isNegated) => `${name}.${isNegated ? "not." : ""}is.null`,
    among: (literals, isNegated) => `${name}.${isNegated ? "not." : ""}in.(${literals.join()})`,
    bound: (op, literal) => `${name}.${op}.${literal}`,
    search: type === "text" && !isUuid ? (text) => `${name}.ilike.${quoted(`*${text}*`)}` : undefined,
  };
}

export function isPostgrest(document: unknown): document is Raw {
  return Object.keys(Object(valueAt(document, ["parameters"]))).some((name) => name.startsWith("rowFilter."));
}

/** Its OpenAPI document notes each key and reference in a column's description. */
export function postgrestTables({ definitions, paths }: Raw): Collection[] {
  const tables = Object.entries(isRecord(definitions) ? definitions : {}).filter(([name]) =>
    valueAt(paths, [`/${name}`, "get"]),
  );
  const columnsOf = (table: unknown): [string, Raw][] =>
    Object.entries(Object(valueAt(table, ["properties"])));
  return tables.map(([name, table]): Collection => {
    const required = [valueAt(table, ["required"])].flat();
    const columns = columnsOf(table);
    const properties = new Map(
      columns.map(([column, { format, description }]): [string, DataShape] => {
        const type = TYPES.find(([pattern]) => pattern.test(String(format)))?.[1] ?? "any";
        return [
          column,
          {
            kind: "value",
            type,
            nativeType: String(format),
            nullable: !required.includes(column),
            description: commentIn(description),
          },
        ];
      }),
    );
    const key = columns
      .filter(([, { description }]) => String(description).includes("<pk/>"))
      .map(([column]) => column);
    const relations = columns.flatMap(([column, { description }]): DeclaredRelation[] => {
      const [, to = "", field = ""] = /<fk table='(.*?)' column='(.*?)'\/>/.exec(String(description)) ?? [];
      const isThere = columnsOf(tables.find(([other]) => other === to)?.[1]).some(
        ([other]) => other === field,
      );
      return isThere ? [{ from: name, fromFields: [column], to, toFields: [field] }] : [];
    });
    return {
      name,
      endpoint: { path: encodeURIComponent(name), rows: [], standard: { name: "postgrest" } },
      shape: {
        kind: "object",
        description: commentIn(valueAt(table, ["description"])),
        properties: () => properties,
      },
      key: key.length > 0 ? key : undefined,
      relations,
    };
  });
}

/** The database's own comment, without the note on keys that follows it. */
function commentIn(description: unknown): string | undefined {
  return typeof description === "string"
    ? description.replace(/(^|\n\n)Note:\nThis is a .*/s, "")
    : undefined;
}
