// The states in which the profiler may meet a database. Each gives it as the profiler sees it, with the answers.
import { lookupOf } from "../../packages/core/dist/model/whole-catalog.js";
import { surveyOf } from "../../packages/core/dist/profile/read/survey.js";
import { dice } from "../../tests/profiler/generated/dice.js";
import { relationId, withShortcuts } from "../../tests/profiler/generated/score.js";
import { scramble } from "../../tests/profiler/generated/scramble.js";

export const SITUATIONS = {
  named: (database) => database,
  scrambled: scramble,
  declared: withMostDeclared,
  hinted: withIndexesAndViews,
  empty: (database, roll) => withoutRows(roll.chance(0.3) ? withIndexesAndViews(database, roll) : database),
};

function withoutRows(database) {
  return { ...database, tables: database.tables.map((table) => ({ ...table, survey: undefined })) };
}

/** Every key is declared, and all relations but one in ten. */
function withMostDeclared(database, roll) {
  const declared = database.relations.filter(() => roll.chance(0.9));
  const tables = database.tables.map((table) => ({ ...table, key: database.keys[table.name] }));
  return { ...database, tables, declared };
}

/** The public databases have few indexes and no views, so these are made up, and some of them mislead. */
function withIndexesAndViews(database, roll) {
  const { relations } = database;
  const isReference = (table, field) =>
    relations.some(({ from, fromFields }) => from === table.name && fromFields[0] === field.name);
  const tables = database.tables.map((table) => {
    const indexed = table.fields.filter((field) => roll.chance(isReference(table, field) ? 0.5 : 0.08));
    return { ...table, indexes: indexed.map(({ name }) => ({ fields: [name] })) };
  });
  const anyOf = (from) => [roll.pick(tables.find(({ name }) => name === from).fields).name];
  const views = relations
    .filter(() => roll.chance(0.3))
    .map((relation) => (roll.chance(0.1) ? { ...relation, fromFields: anyOf(relation.from) } : relation))
    .map(({ from, fromFields, to, toFields }, i) => {
      const on = fromFields.map((field, at) => `a."${field}" = b."${toFields[at]}"`).join(" and ");
      const definition = `select 1 from "${from}" a join "${to}" b on ${on}`;
      return { name: `view${i}`, kind: "view", definition, fields: [], rows: [] };
    });
  return { ...database, tables: [...tables, ...views] };
}

function surveyWhole(table, rows = []) {
  return surveyOf(table, {
    fields: table.fields.map(({ name }) => name),
    rows,
    isWhole: true,
    seen: rows.length,
  });
}

/** A database with a survey in place of each table's rows, for all its situations to share. */
export function surveyed(database) {
  const tables = database.tables.map((table) => ({
    ...table,
    rows: [],
    survey: surveyWhole(table, table.rows),
  }));
  return { ...database, tables };
}

export function caseOf(database, situation, seed) {
  const {
    tables,
    declared = [],
    keys,
    relations,
    excused = [],
  } = SITUATIONS[situation](database, dice(seed));
  const catalogs = lookupOf({
    tables: tables.map(({ rows: _rows, survey: _survey, ...table }) => table),
    relations: declared,
  });
  const surveys = catalogs.tables.map((table, i) => {
    const { survey = surveyWhole(table) } = tables[i];
    return {
      ...survey,
      table,
      columns: survey.columns.map((column, at) => ({ ...column, field: table.fields[at] })),
    };
  });
  return {
    database: database.name,
    isGenerated: database.isGenerated,
    situation,
    catalogs,
    surveys,
    declared,
    answers: { keys, relations, excused },
    truth: new Set([...relations, ...excused].map(relationId)),
    shortcuts: withShortcuts(relations),
  };
}
