import type { Catalog, Field, Relation, Table } from "../catalog/catalog.ts";
import { lookupOf } from "../model/whole-catalog.ts";
import type { Sensitivity } from "../privacy/fields.ts";
import { sensitiveFieldsOf } from "../query/sensitive-fields.ts";
import { MASK } from "../values/mask.ts";
import { pick } from "../values/value.ts";

const TABLE_KEYS =
  "name schema source kind description served label role area rows rowsEstimated sampled key keyOrigin keyGuessed uniques indexes access".split(
    " ",
  );
const FIELD_KEYS = "name description type subtype nullable generated bulky notNull distinct estimated".split(
  " ",
);
const VALUE_KEYS = "labels min max frequent histogram".split(" ");
/** A quoted name, which stays, or a text or a number. */
const NAME_OR_LITERAL =
  /"(?:[^"]|"")*"|`[^`]*`|('(?:[^'\\]|\\.|'')*'|'[^']*'|\$(\w*)\$.*?\$\2\$|(?<![\w$.])\d+(?:\.\d+)?)/gs;
const SEQUENCE = /^nextval\('[^']*'(::regclass)?\)$/;

/**
 * A catalog on its way to a dictionary, built anew from what is allowed. A personal or secret field keeps its counts
 * and loses its values, even those in a default, a check or a view's query. Without `values`, every field does.
 */
export function discloseCatalog(catalog: Catalog, { values }: { readonly values: boolean }): Catalog {
  const catalogs = lookupOf(catalog);
  const kinds = new Map(catalogs.tables.map((table) => [table, sensitiveFieldsOf(catalogs, table)]));
  const privateNames = new Set(
    [...kinds.values()].flatMap((found) => [...found.keys()]).map((name) => name.toLowerCase()),
  );
  const namesPrivate = (sql: string, names: Iterable<string>): boolean => {
    const text = sql.toLowerCase();
    const words = new Set(text.match(/\w+/g));
    return Array.from(names, (name) => name.toLowerCase()).some((name) =>
      /\W/.test(name) ? text.includes(name) : words.has(name),
    );
  };
  const sqlFor = (sql: string, names: Iterable<string>): string =>
    values && !namesPrivate(sql, names) ? sql : withoutLiterals(sql);

  const tables = catalogs.tables.map((table, i): Table => {
    const own = kinds.get(table) as ReadonlyMap<string, Sensitivity>;
    const { checks, definition } = table;
    // A view may give a private field another name, so one that reads any shows no values.
    const mayShow = values && !(definition && namesPrivate(definition, privateNames));
    return {
      ...(allowed(catalog.tables[i] as Table, TABLE_KEYS) as Table),
      ...(checks && {
        checks: checks.map((check) => ({ ...check, expression: sqlFor(check.expression, own.keys()) })),
      }),
      ...(definition && { definition: sqlFor(definition, privateNames) }),
      fields: table.fields.map((field) => disclosedField(field, own.get(field.name), mayShow)),
    };
  });
  const discloseRelations = (relations: Relation[]): Relation[] =>
    lookupOf({ ...catalog, relations }).references.map(({ relation, from }) => {
      const own = kinds.get(catalogs.table(catalogs.nameOf(from), from.source) as Table);
      const tests = Object.entries(relation.where ?? {}).map(([name, value]) => [
        name,
        values && !own?.has(name) ? value : MASK,
      ]);
      return { ...relation, ...(relation.where && { where: Object.fromEntries(tests) }) };
    });
  return {
    version: 1,
    tables,
    relations: discloseRelations(catalog.relations),
    candidates: discloseRelations(catalog.candidates ?? []),
    // A source's error may quote a row, or name a host.
    findings: catalog.findings.map((finding) =>
      finding.code === "unread" ? { ...finding, message: "It was not profiled." } : finding,
    ),
  };
}

function disclosedField(field: Field, sensitive: Sensitivity | undefined, mayShow: boolean): Field {
  const shows = mayShow && !sensitive;
  const { nativeType, default: given } = field;
  return {
    ...(allowed(field, shows ? [...FIELD_KEYS, ...VALUE_KEYS] : FIELD_KEYS) as Field),
    ...(sensitive && { sensitive }),
    // MySQL and DuckDB spell an enum's values in its type.
    ...(nativeType && { nativeType: nativeType.replace(/\('.*'\)/s, "") }),
    ...(given && {
      default: shows || SEQUENCE.test(given) ? given : given.startsWith('"') ? MASK : withoutLiterals(given),
    }),
  };
}

function allowed(part: object, keys: readonly string[]): object {
  return pick(
    part as Record<string, never>,
    keys.filter((key) => key in part),
  );
}

function withoutLiterals(sql: string): string {
  return sql.replace(NAME_OR_LITERAL, (whole, literal?: string) => (literal ? MASK : whole));
}
