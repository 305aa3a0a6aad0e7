import { createHash } from "node:crypto";

/** The same schema, under names that mean nothing, and with its tables in another order. */
export function scramble({ tables, keys, relations, excused = [] }) {
  const hide = (...parts) => `x${createHash("sha256").update(parts.join(".")).digest("hex").slice(0, 10)}`;
  const hideAll = (table, fields) => fields.map((field) => hide(table, field));
  const hideTable = ({ name, fields, rows, ...rest }) => {
    const hidden = fields.map((field) => ({ ...field, name: hide(name, field.name) }));
    const hideRow = (row) => Object.fromEntries(fields.map((field, i) => [hidden[i].name, row[field.name]]));
    return { ...rest, name: hide(name), fields: hidden, rows: rows.map(hideRow) };
  };
  const hideRelation = ({ from, fromFields, to, toFields }) => ({
    from: hide(from),
    fromFields: hideAll(from, fromFields),
    to: hide(to),
    toFields: hideAll(to, toFields),
  });
  return {
    tables: tables.map(hideTable).sort((a, b) => (a.name < b.name ? -1 : 1)),
    keys: Object.fromEntries(Object.entries(keys).map(([name, key]) => [hide(name), hideAll(name, key)])),
    relations: relations.map(hideRelation),
    excused: excused.map(hideRelation),
  };
}
