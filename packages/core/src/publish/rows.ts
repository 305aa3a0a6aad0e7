import type { Field, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { looksSecret } from "../catalog/names.ts";
import { findField } from "../catalog/table.ts";
import type { Warning } from "../errors/warning.ts";
import { namedValuesIn, sensitiveFields } from "../privacy/fields.ts";
import { looksPersonal } from "../privacy/names.ts";
import { sensitiveFieldsOf } from "../query/sensitive-fields.ts";
import { valueText } from "../values/compare.ts";
import { type Row, setField, type Value } from "../values/value.ts";
import { Censor } from "./censor.ts";
import { madeUp } from "./stand-ins.ts";

type Pages = AsyncIterable<{ readonly rows: readonly Row[] }> | Iterable<never>;

/** The one step that copied rows pass on their way out, as maps pass `disclose`. */
export interface CopyMasking {
  disclose(table: Table, row: Row): Row;
  /** Whether it needs a field's values in our own encoding. */
  looksInto(table: Table, field: Field): boolean;
  /** What the rows give away, or what was masked. */
  readonly warnings: readonly Warning[];
}

/** Fields that relations join, whose values must therefore be masked alike. Most fields are alone in theirs. */
interface Family {
  /** Those that the others refer to come first. */
  readonly fields: Field[];
  /** Its values are keys, so two that differ must still differ. */
  isKey: boolean;
  isPrivate: boolean;
  readonly numbers: Map<string, number>;
  count: number;
}

/** With `redact` it first reads the rows once, to learn the names that other fields may repeat. */
export async function copyMaskingFor(
  catalogs: CatalogLookup,
  tables: readonly Table[],
  redact: boolean,
  read: (table: Table) => Pages,
): Promise<CopyMasking> {
  if (!redact) {
    const names = listed(tables, (table, { name }) => sensitiveFieldsOf(catalogs, table).has(name));
    const message = `The copy holds fields that look personal or secret, and the option \`redact\` masks them: ${names}.`;
    return {
      disclose: (_, row) => row,
      looksInto: () => false,
      warnings: names ? [{ code: "embedded-fields", message }] : [],
    };
  }
  const familyOf = familiesOf(catalogs);
  const censor = new Censor();
  for (const table of tables) {
    const names = table.fields.map(({ name }) => name);
    let secrets: Field[] | undefined;
    for await (const { rows } of read(table)) {
      if (!secrets) {
        const seen = sensitiveFields(table.name, names, (name) => rows.map((row) => row[name] ?? null));
        secrets = table.fields.filter(
          ({ name }) => seen.has(name) || sensitiveFieldsOf(catalogs, table).has(name),
        );
        // A number is not made private by what refers to it, or all ids would be.
        for (const field of secrets) {
          const family = familyOf(table, field);
          family.isPrivate ||= field.type !== "integer" || family.fields[0] === field;
        }
      }
      for (const row of rows) for (const { name } of secrets) censor.learn(name, row[name] ?? null);
    }
  }
  for (const { from, to, relation } of catalogs.references) {
    // A reference may have been chosen where the row that would show it to be private was not.
    for (const name of relation.toFields.filter((field) => sensitiveFieldsOf(catalogs, to).has(field))) {
      const field = findField(to, name);
      if (field && tables.includes(from) && familyOf(to, field).fields[0] === field)
        familyOf(to, field).isPrivate = true;
    }
  }

  const maskers = new Map(tables.map((table) => [table, copiedRowMasker(catalogs, table, familyOf, censor)]));
  const isMasked = (table: Table, field: Field): boolean => familyOf(table, field).isPrivate;
  const message = `Masked: ${listed(tables, isMasked) || "no whole field"}. Other text loses the names, addresses and numbers that were recognised in it.`;
  return {
    disclose: (table, row) => maskers.get(table)?.(row) ?? {},
    looksInto: (table, field) => field.type === "json" || isMasked(table, field),
    warnings: [{ code: "embedded-fields", message }],
  };
}

type FamilyOf = (table: Table, field: Field) => Family;

function listed(tables: readonly Table[], test: (table: Table, field: Field) => boolean): string {
  return tables
    .flatMap((table) =>
      table.fields.filter((field) => test(table, field)).map(({ name }) => `${table.name}.${name}`),
    )
    .join(", ");
}

function familiesOf({ references }: CatalogLookup): FamilyOf {
  const families = new Map<Field, Family>();
  const familyOf: FamilyOf = ({ key = [], uniques = [] }, field) => {
    const isKey = [key, ...uniques].some((fields) => fields.includes(field.name));
    const family = families.get(field) ?? {
      fields: [field],
      isKey,
      isPrivate: false,
      numbers: new Map(),
      count: 0,
    };
    families.set(field, family);
    return family;
  };
  for (const { from, to, relation } of references) {
    for (const [i, name] of relation.fromFields.entries()) {
      const [near, far] = [findField(from, name), findField(to, relation.toFields[i] ?? "")];
      if (!near || !far) continue;
      const [joining, family] = [familyOf(from, near), familyOf(to, far)];
      family.isKey = true;
      for (const field of joining === family ? [] : joining.fields) {
        family.fields.push(field);
        families.set(field, family);
      }
    }
  }
  return familyOf;
}

function copiedRowMasker(
  catalogs: CatalogLookup,
  table: Table,
  familyOf: FamilyOf,
  censor: Censor,
): (row: Row) => Row {
  const relations = catalogs.referencesFrom(table).map(({ relation }) => relation);
  const namedValues = namedValuesIn(table.fields.map(({ name }) => name));
  const parts = table.fields.map((field) => {
    const { name } = field;
    const matching = relations.find(({ matchedBy, fromFields }) => matchedBy && fromFields.includes(name));
    return {
      field,
      family: familyOf(table, field),
      /** The same reference, as the row that it refers to spells it. */
      spelling: matching?.matchedBy?.[matching.fromFields.indexOf(name)] ?? name,
      isList: relations.some(({ each, fromFields }) => each && fromFields.includes(name)),
      /** It says which table a reference leads to. */
      isSwitch: relations.some(({ where = {} }) => Object.hasOwn(where, name)),
    };
  });

  return (row) => {
    const own = parts.flatMap(({ field: { name }, family }) =>
      family.isPrivate ? censor.learn(name, row[name] ?? null) : [],
    );
    const named = namedValues(row).flatMap(({ field, name }) =>
      looksPersonal(name, true) || looksSecret(name) ? field : [],
    );
    const masked: Record<string, Value> = {};
    for (const { field, family, spelling, isList, isSwitch } of parts) {
      const isJoined = family.fields.length > 1;
      const mask = (value: Value, real: Value = value): Value => {
        if (value === null || isSwitch) return value;
        if (family.isPrivate || (!isJoined && named.includes(field.name))) return standIn(family, real);
        if (!family.fields.every(mayHoldProse) || field.labels) return value;
        // What is done to a reference must not depend on the row that it stands in.
        const sifted = isJoined ? censor.sift("", real) : censor.sift(field.name, real, own);
        if (valueText(sifted) === valueText(real)) return value;
        return family.isKey || field.subtype ? standIn(family, real) : sifted;
      };
      const value = row[field.name] ?? null;
      const isItems = isList && Array.isArray(value);
      setField(
        masked,
        field.name,
        isItems ? value.map((item) => mask(item)) : mask(value, row[spelling] ?? value),
      );
    }
    return masked;
  };
}

function mayHoldProse({ type }: Field): boolean {
  return type === "text" || type === "json" || type === "any";
}

/** Equal keys get equal stand-ins. Other text is only counted, and any other value gets the same one as all the rest. */
function standIn(family: Family, real: Value): Value {
  const { fields, isKey, numbers } = family;
  const scalars = fields.length > 1 ? fields.filter(({ type }) => type !== "json") : fields;
  if (!isKey)
    return madeUp(scalars, fields[0]?.type === "text" && !fields[0].labels ? ++family.count : 1, real);
  const text = valueText(real);
  if (!numbers.has(text)) numbers.set(text, numbers.size + 1);
  return madeUp(scalars.length > 0 ? scalars : fields, numbers.get(text) as number, real);
}
