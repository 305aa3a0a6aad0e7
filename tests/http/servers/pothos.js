// The real Pothos with its Relay plug-in: global ids, connections, no foreign keys, and only the filters given here.
import { rowsByTable } from "../music.js";
import { require, serveSchema } from "./listen.js";

const SchemaBuilder = require("@pothos/core").default;
const { default: relay, resolveArrayConnection } = require("@pothos/plugin-relay");

const SCALARS = { integer: "Int", text: "String", date: "String", boolean: "Boolean" };

export function servePothos(fixture) {
  const rows = rowsByTable(fixture);
  const builder = new SchemaBuilder({ plugins: [relay], relay: {} });
  const types = Object.fromEntries(
    Object.keys(rows).map((name) => [
      name,
      builder.objectRef(name.replace(/^./, (letter) => letter.toUpperCase())),
    ]),
  );
  const listOf = (t, table, choose, args = {}) =>
    t.connection({
      type: types[table],
      args,
      resolve: (row, given) => resolveArrayConnection({ args: given }, choose(row, given)),
    });

  for (const { name, fields } of fixture.tables) {
    const values = fields.filter((field) => !/(^|_)id$/.test(field.name));
    const parents = fixture.relations.filter(({ from }) => from === name).map(({ to }) => to);
    const children = fixture.relations.filter(({ to }) => to === name).map(({ from }) => from);
    builder.node(types[name], {
      id: { resolve: ({ id }) => id },
      loadOne: (id) => rows[name][id - 1],
      fields: (t) =>
        Object.fromEntries([
          ...values.map((field) => [field.name, t.expose(field.name, { type: SCALARS[field.type] })]),
          ...parents.map((to) => [
            to,
            t.field({ type: types[to], resolve: (row) => rows[to][row[`${to}_id`] - 1] }),
          ]),
          ...children.map((from) => [
            `${from}s`,
            listOf(t, from, ({ id }) => rows[from].filter((row) => row[`${name}_id`] === id)),
          ]),
        ]),
    });
  }
  const named = (_root, { name }) => rows.artist.filter((row) => name === undefined || row.name === name);
  builder.queryType({
    fields: (t) => ({
      ...Object.fromEntries(Object.keys(rows).map((name) => [`${name}s`, listOf(t, name, () => rows[name])])),
      artists: listOf(t, "artist", named, { name: t.arg.string() }),
    }),
  });
  return serveSchema(builder.toSchema());
}
