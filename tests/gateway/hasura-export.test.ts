import { applyModel, exportCatalog, open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { createGateway } from "@metamaps/gateway";
import fc from "fast-check";
import { assertValidSchema, getNamedType } from "graphql";
import { expect, test } from "vitest";

/** Each type's fields as Hasura would serve them after this request, with the type that a relationship gives. */
function servedByHasura({ args: calls }, { tables }) {
  const types = new Map();
  for (const { type, args } of calls) {
    const { table, configuration = {}, name, using } = args;
    const id = ({ schema = "public", name }) => `${schema}.${name}`;
    if (type === "pg_track_table") {
      const { fields } = tables.find((known) => id(known) === id(table));
      const renamed = new Map(Object.entries(configuration.column_config ?? {}));
      types.set(id(table), {
        name:
          configuration.custom_name ??
          (table.schema === "public" ? table.name : `${table.schema}_${table.name}`),
        fields: fields.map(({ name }) => renamed.get(name)?.custom_name ?? name),
      });
    } else {
      const far =
        using.manual_configuration?.remote_table ?? using.foreign_key_constraint_on.table ?? tables[0];
      const target = types.get(id(far)).name;
      const isList = type === "pg_create_array_relationship";
      types.get(id(table)).fields.push(isList ? `${name}: [${target}!]!` : `${name}: ${target}`);
    }
  }
  return new Map([...types.values()].map(({ name, fields }) => [name, fields.sort()]));
}

function servedByGateway({ schema }) {
  const roots = Object.values(schema.getQueryType().getFields()).filter(({ type }) =>
    String(type).startsWith("["),
  );
  const fieldsOf = (root) =>
    Object.values(getNamedType(root.type).getFields())
      .filter(({ name, type }) => !(name.endsWith("_aggregate") && String(type).endsWith("_aggregate!")))
      .map(({ name, type }) => ("getFields" in getNamedType(type) ? `${name}: ${type}` : name));
  return new Map(roots.map((root) => [root.name, fieldsOf(root).sort()]));
}

test("the gateway and the exported Hasura give everything the same names", async () => {
  const awkward = [
    "名前",
    "名字",
    "é",
    "e",
    "a b",
    "a_b",
    "1",
    "__proto__",
    "_and",
    "date",
    "people",
    "analysis",
  ];
  const names = fc.uniqueArray(fc.constantFrom(...awkward, "order", "order_updates"), {
    minLength: 2,
    maxLength: 6,
  });
  const schemas = fc.constantFrom([undefined], ["sales"], ["public", "sales"]);
  const property = fc.asyncProperty(
    names,
    names,
    schemas,
    fc.boolean(),
    async (tableNames, fields, homes, isLabelled) => {
      const tables = tableNames.map((name, i) => ({
        name,
        schema: homes[i % homes.length],
        ...(i % 2 === 0 && { key: [fields[0]] }),
        fields: fields.map((field) => ({ name: field, type: "integer" })),
        rows: [],
      }));
      const refers = (from, field) => ({
        from,
        fromFields: [field],
        to: tableNames[0],
        toFields: [fields[0]],
      });
      const relations = tableNames.map((from) => refers(from, fields[0]));
      const connection = await open(memoryAdapter({ tables, relations }));
      const declared = applyModel(connection.catalog(), {
        tables: [{ table: tableNames[1], key: [fields[0]], ...(isLabelled && { label: "Straße" }) }],
      });
      const inferred = tableNames.map((from) => ({
        ...refers(from, fields[1]),
        name: from,
        origin: "inferred",
      }));
      const catalog = { ...declared, relations: [...inferred, ...declared.relations] };

      const gateway = await createGateway(connection, { catalog });
      assertValidSchema(gateway.schema);
      expect(servedByHasura(JSON.parse(exportCatalog(catalog, "hasura")), catalog)).toEqual(
        servedByGateway(gateway),
      );
    },
  );
  await fc.assert(property, { seed: 9, numRuns: 40 });
});
