import type { Catalog, Finding, Table } from "../../catalog/catalog.ts";
import type { CatalogLookup } from "../../catalog/lookup.ts";
import type { MetaMapsError } from "../../errors/error.ts";
import { lookupOf, tableId } from "../../model/whole-catalog.ts";
import { counted } from "../../values/count.ts";
import { brokenKey } from "../keys/identify.ts";
import { combineColumns, tally } from "../read/codes.ts";
import type { Survey } from "../read/survey.ts";
import type { Inferred } from "../relations/infer.ts";
import { listed } from "../wording.ts";
import { dependencies } from "./dependencies.ts";
import { emptyAndConstantFields, packedLists, repeatingGroups } from "./fields.ts";
import type { Remark } from "./remark.ts";

const MOST_ENUM_ROWS = 50;

interface Learnt {
  readonly studied: readonly Survey[];
  readonly failures: ReadonlyMap<Table, MetaMapsError>;
  readonly inferred: Inferred;
}

/** What is worth a remark, table by table. No message quotes a value. */
export function findingsOf(
  catalog: Catalog,
  declared: CatalogLookup,
  { studied, failures, inferred }: Learnt,
): Finding[] {
  const known = lookupOf(catalog, declared.sources);
  const profiled = new Map(known.tables.map((table) => [tableId(table), table]));
  const remarksOn = (table: Table, survey: Survey | undefined): Remark[] => {
    const failure = failures.get(table);
    if (failure) return [{ code: "unread", fields: [], message: `It was not profiled. ${failure.message}` }];
    if (!survey) return [];
    if (survey.rows === 0)
      return survey.isWhole ? [{ code: "empty-table", fields: [], message: "It has no rows." }] : [];
    const original = inferred.copies.get(survey);
    if (original) {
      const message = `It looks like a copy of ${declared.nameOf(original.table)}, so no relations were inferred for it.`;
      return [{ code: "copy", fields: [], message }];
    }
    const own = profiled.get(tableId(table)) as Table;
    const parentOf = (field: string): string | undefined =>
      known
        .referencesFrom(own)
        .find(({ relation }) => relation.fromFields.join() === field && !relation.where)?.relation.to;
    return [
      ...keyRemarks(survey, own),
      ...orphans(own, known),
      ...emptyAndConstantFields(survey),
      ...(table.kind === "view" ? [] : dependencies(survey, own.key ?? [], parentOf)),
      ...repeatingGroups(survey, own.key ?? []),
      ...packedLists(survey),
      ...roles(own, known),
    ];
  };
  return declared.tables.flatMap((table, i) =>
    [...adapterRemarks(table), ...remarksOn(table, studied[i])].map(({ code, fields, message }) => ({
      code,
      ...(declared.sources.length > 1 && { source: table.source }),
      table: declared.nameOf(table),
      fields,
      message,
    })),
  );
}

function adapterRemarks({ warnings = [] }: Table): Remark[] {
  return warnings.map(({ code, message }) => ({ code, fields: [], message }));
}

function keyRemarks(survey: Survey, { key, keyOrigin, keyGuessed, kind }: Table): Remark[] {
  if (keyOrigin === "declared" || kind === "view") return [];
  const broken = brokenKey(survey);
  const remarks: Remark[] = [];
  if (broken && !key?.includes(broken.field.name) && broken.distinct < broken.notNull) {
    const { name } = broken.field;
    const repeats = counted(broken.notNull - broken.distinct, "row");
    remarks.push({
      code: "duplicate-key",
      fields: [name],
      message: `${name} looks like the key, but repeats in ${repeats}.`,
    });
  }
  if (key) {
    const verb = key.length > 1 ? "are unique together" : "is unique";
    const scope = survey.counted.rowsEstimated ? " in the sample" : "";
    return [
      ...remarks,
      {
        code: "no-key",
        fields: key,
        message: `It declares no key. ${listed(key)} ${verb}${scope}, ${keyGuessed ? "but perhaps only by accident" : "and would serve"}.`,
      },
    ];
  }
  const rows = tally(
    combineColumns(survey.columns.map(({ codes }) => codes.map((code) => (Number.isNaN(code) ? 0.5 : code)))),
  );
  const repeats =
    survey.isWhole && survey.columns.length === survey.table.fields.length
      ? survey.held - rows.values.length
      : 0;
  const reason =
    repeats > 0
      ? `it holds ${counted(repeats, "exact repeat")} of a row`
      : "no likely set of its fields is unique";
  return [...remarks, { code: "no-key", fields: [], message: `It declares no key, and ${reason}.` }];
}

function orphans(table: Table, known: CatalogLookup): Remark[] {
  return known.referencesFrom(table).flatMap(({ relation: { fromFields, to, evidence } }) => {
    const count = Number(evidence?.orphans ?? 0);
    const values = counted(count, evidence?.sampled ? "sampled value" : "value");
    const message = `${values} of ${listed(fromFields)} ${count === 1 ? "refers" : "refer"} to no row of ${to}.`;
    return count > 0 ? [{ code: "orphans", fields: fromFields, message }] : [];
  });
}

function roles(table: Table, known: CatalogLookup): Remark[] {
  const { key = [], fields, rows = 0 } = table;
  const [junction] = known.junctionsOf(table);
  if (junction) {
    const [from, to] = junction.sides.map(({ relation }) => relation.to);
    const pair = [...new Set(junction.sides.flatMap(({ relation }) => relation.fromFields))];
    return [
      {
        code: "junction",
        fields: key.length > 1 ? key : pair,
        message: `It links ${from} to ${to}, many to many.`,
      },
    ];
  }
  const labels = fields.filter(({ name, type }) => !key.includes(name) && !type.startsWith("timestamp"));
  const users = [...new Set(known.referencesTo(table).map(({ relation }) => relation.from))];
  const isList =
    key.length === 1 &&
    rows <= MOST_ENUM_ROWS &&
    labels.length <= 2 &&
    labels.every(({ type }) => type === "text");
  if (!isList || users.length === 0 || known.referencesFrom(table).length > 0) return [];
  return [
    {
      code: "enum",
      fields: key,
      message: `It is a list of ${counted(rows, "value")} for ${listed(users)} to choose from.`,
    },
  ];
}
