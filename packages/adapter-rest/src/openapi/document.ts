import { type FieldType, MetaMapsError } from "@metamaps/core";
import { isRecord, valueAt } from "@metamaps/http/internal";
import type { Shape } from "../catalog/shape.ts";
import type { Raw } from "../notes.ts";

const FORMATS: Record<string, FieldType> = {
  date: "date",
  "date-time": "timestamp",
  time: "time",
  decimal: "decimal",
};
const TYPES: Record<string, FieldType> = {
  integer: "integer",
  number: "float",
  string: "text",
  boolean: "boolean",
};
const ANY: Shape = { kind: "value", type: "any" };
const MOST_STEPS = 32;

export function isOpenApi(content: unknown): content is Raw {
  return (
    isRecord(content) &&
    (content.openapi ?? content.swagger) !== undefined &&
    isRecord(content.paths ?? content.info)
  );
}

/** An OpenAPI 3 or Swagger 2 document. Only references within it are followed: never to a file or another host. */
export class ApiDocument {
  readonly content: Raw;

  constructor(content: unknown) {
    if (!isOpenApi(content)) {
      throw new MetaMapsError("invalid-source", "The document is not an OpenAPI document.", {
        hint: 'One starts with "openapi" or "swagger", and lists its "paths".',
      });
    }
    this.content = content;
  }

  /** Absolute, or relative to the document's own URL. */
  get server(): string {
    const { host, basePath = "/", schemes, servers } = this.content;
    const [first] = Array.isArray(servers) ? servers : [];
    const url = valueAt(first, ["url"]);
    if (typeof url === "string")
      return url.replace(/\{(\w+)\}/g, (_, name) =>
        String(valueAt(first, ["variables", name, "default"]) ?? ""),
      );
    if (typeof host !== "string") return String(basePath);
    return `${Array.isArray(schemes) && !schemes.includes("https") ? "http" : "https"}://${host}${basePath}`;
  }

  resolve(node: unknown): Raw {
    let found = node;
    for (let i = 0; i < MOST_STEPS && isRecord(found) && typeof found.$ref === "string"; i++) {
      const [file, pointer = ""] = found.$ref.split("#");
      const path = pointer
        .split("/")
        .slice(1)
        .map((part) =>
          decodeURIComponent(part.replace(/%(?![\da-f]{2})/gi, "%25"))
            .replaceAll("~1", "/")
            .replaceAll("~0", "~"),
        );
      const target = file
        ? undefined
        : path.reduce<unknown>(
            (inner, name) => (Array.isArray(inner) ? inner[Number(name)] : valueAt(inner, [name])),
            this.content,
          );
      if (target === undefined) {
        throw new MetaMapsError(
          "invalid-source",
          `The document refers to ${JSON.stringify(found.$ref)}, which is not in it.`,
          {
            hint: file
              ? "References to other files and hosts are not followed. Bundle the document into one file first."
              : "Check the reference's spelling.",
          },
        );
      }
      found = target;
    }
    return isRecord(found) ? found : {};
  }

  /** `allOf`, `oneOf` and `anyOf` all come to one table with every member's fields. */
  shapeOf(node: unknown, depth = 0): Shape {
    if (depth > MOST_STEPS) return ANY;
    const parts = this.#partsOf(node, new Set());
    const types = new Set(
      parts
        .flatMap((part) => [part.type ?? (part.properties ? "object" : part.items ? "array" : [])].flat())
        .filter((type) => type !== "null"),
    );
    if (types.has("number")) types.delete("integer");
    const [type] = types;
    if (types.size !== 1)
      return types.has("object") || types.has("array") ? { kind: "value", type: "json" } : ANY;
    if (type === "array")
      return {
        kind: "list",
        item: this.shapeOf({ anyOf: parts.flatMap((part) => part.items ?? []) }, depth + 1),
      };
    if (type !== "object") {
      const format = String(parts.find((part) => part.format)?.format ?? "");
      const known = Object.hasOwn(FORMATS, format) ? FORMATS[format] : undefined;
      return {
        kind: "value",
        type: known ?? TYPES[String(type)] ?? "any",
        nativeType: format || String(type),
      };
    }

    let properties: Map<string, Shape> | undefined;
    const read = (): Map<string, Shape> => {
      const declared = parts.flatMap((part) =>
        Object.entries(isRecord(part.properties) ? part.properties : {}),
      );
      const names = new Set(
        declared.filter(([, schema]) => valueAt(schema, ["writeOnly"]) !== true).map(([name]) => name),
      );
      return new Map(
        [...names].map((name) => [
          name,
          this.shapeOf({ anyOf: declared.filter(([other]) => other === name).map(([, schema]) => schema) }),
        ]),
      );
    };
    return { kind: "object", name: nameOf(node), properties: () => (properties ??= read()) };
  }

  #partsOf(node: unknown, seen: Set<Raw>): Raw[] {
    const schema = this.resolve(node);
    if (seen.has(schema)) return [];
    seen.add(schema);
    return [schema, ...membersOf(schema).flatMap((member) => this.#partsOf(member, seen))];
  }
}

function membersOf(schema: unknown): unknown[] {
  return ["allOf", "oneOf", "anyOf"].flatMap((keyword) => valueAt(schema, [keyword]) ?? []);
}

/** The name of the one schema that a node refers to, through any wrapping. */
function nameOf(node: unknown): string | undefined {
  const reference = valueAt(node, ["$ref"]);
  if (typeof reference === "string") return reference.split("/").at(-1);
  const names = new Set(
    membersOf(node)
      .filter((member) => valueAt(member, ["type"]) !== "null")
      .map(nameOf),
  );
  return names.size === 1 ? [...names][0] : undefined;
}
