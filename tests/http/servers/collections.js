import { serveCollections } from "./listen.js";

const SCHEMAS = {
  integer: { type: "integer" },
  decimal: { type: "number", format: "decimal" },
  float: { type: "number" },
  text: { type: "string" },
  boolean: { type: "boolean" },
  date: { type: "string", format: "date" },
  time: { type: "string", format: "time" },
  timestamp: { type: "string", format: "date-time" },
  timestamptz: { type: "string", format: "date-time" },
  json: { type: ["object", "array"] },
};

/** A fixture in json-server, beside an OpenAPI document of the filters and paging that json-server has. */
export function serveFixture({ tables }) {
  const query = (name, schema) => ({ name, in: "query", schema });
  const paths = tables.map(({ name, fields }) => {
    const items = {
      type: "object",
      properties: Object.fromEntries(fields.map((field) => [field.name, SCHEMAS[field.type]])),
    };
    const parameters = [
      query("_page", { type: "integer", minimum: 1 }),
      query("_limit", { type: "integer", maximum: 1000 }),
      ...fields.map((field) => query(field.name, { type: "array", items: SCHEMAS[field.type] })),
    ];
    return [
      `/${name}`,
      {
        get: {
          parameters,
          responses: { 200: { content: { "application/json": { schema: { type: "array", items } } } } },
        },
      },
    ];
  });
  const document = { openapi: "3.1.0", info: {}, paths: Object.fromEntries(paths) };
  return serveCollections(Object.fromEntries(tables.map(({ name, rows }) => [name, rows])), {
    "/api.json": document,
  });
}

/** REST has no word for a key of several fields. */
export function keySettings({ tables }) {
  return Object.fromEntries(tables.map(({ name, key }) => [name, { key }]));
}
