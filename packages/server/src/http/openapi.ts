import * as z from "zod";
import { failure, named } from "../routes/schemas.ts";
import type { Route, Routes } from "./route.ts";

type Json = Record<string, unknown>;

const SECURITY = { open: [], anyone: [{}, { bearer: [] }], player: [{ bearer: [] }] };

/** The routes as an OpenAPI 3.1 document. */
export function describeRoutes(routes: Routes, version: string): Json {
  const schemas: Json = {};
  const names = new Map<unknown, string>(Object.entries(named).map(([name, schema]) => [schema, name]));
  const reference = (name: string): string => `#/components/schemas/${name}`;

  /** A named schema inside another becomes a reference, and what zod defines on the side moves to the components. */
  function convert(schema: z.ZodType, ownName?: string): Json {
    const converted = z.toJSONSchema(schema, {
      unrepresentable: "any",
      override({ zodSchema, jsonSchema }) {
        const name = names.get(zodSchema);
        if (name === undefined || name === ownName) return;
        for (const key of Object.keys(jsonSchema)) delete jsonSchema[key];
        jsonSchema.$ref = reference(name);
      },
    });
    const prefix = ownName ?? "Part";
    const text = JSON.stringify(converted)
      .replaceAll('"$ref":"#/$defs/condition"', '"type":"object"')
      .replaceAll('"#/$defs/__schema', `"${reference(prefix)}`);
    const { $schema: _dialect, $defs = {}, ...rest } = JSON.parse(text);
    for (const [id, part] of Object.entries($defs))
      if (text.includes(`${reference(id.replace("__schema", prefix))}"`) && ownName)
        schemas[id.replace("__schema", prefix)] = part;
    return rest;
  }
  for (const [name, schema] of Object.entries(named)) schemas[name] = convert(schema, name);
  const json = (schema: z.ZodType): Json => ({ "application/json": { schema: convert(schema) } });

  function operation(path: string, route: Route): Json {
    const { summary, access, body, query, reply, status } = route;
    const { properties = {}, required = [] } = query
      ? (convert(query) as z.core.JSONSchema.ObjectSchema)
      : {};
    const parameters = [
      ...Array.from(path.matchAll(/:(\w+)/g), ([, name]) => ({
        name,
        in: "path",
        required: true,
        schema: { type: "string" },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: "query",
        required: required.includes(name),
        schema,
      })),
    ];
    const content = typeof reply === "string" ? { [reply]: {} } : reply && json(reply);
    return {
      summary,
      security: SECURITY[access],
      parameters,
      ...(body && { requestBody: { required: true, content: json(body) } }),
      responses: {
        [status ?? (reply ? 200 : 204)]: { description: "Done.", content },
        default: { description: "A failure, with a stable code.", content: json(failure) },
      },
    };
  }

  const paths: Record<string, Json> = {};
  for (const [name, route] of Object.entries(routes)) {
    const [method = "", path = ""] = name.split(" ");
    const template = path.replace(/:(\w+)/g, "{$1}");
    paths[template] = { ...paths[template], [method.toLowerCase()]: operation(path, route) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "MetaMaps", version },
    paths,
    components: { schemas, securitySchemes: { bearer: { type: "http", scheme: "bearer" } } },
  };
}
