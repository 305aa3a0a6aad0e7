import { type FieldType, MetaMapsError } from "@metamaps/core";
import type { DataShape } from "@metamaps/core/kit";
import { isRecord, percentDecoded, valueAt } from "@metamaps/http/internal";
import type { Endpoint, Raw } from "../notes.ts";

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
const ANY: DataShape = { kind: "value", type: "any" };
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
  readonly #server: string;
  readonly #fetchedFrom: URL | undefined;
  readonly #numbers = new Map<Raw, number>();
  readonly #properties = new Map<string, ReadonlyMap<string, DataShape>>();

  constructor(content: unknown, fetchedFrom?: URL) {
    if (!isOpenApi(content)) {
      throw new MetaMapsError("invalid-source", "The document is not an OpenAPI document.", {
        hint: 'One starts with "openapi" or "swagger", and lists its "paths".',
      });
    }
    this.content = content;
    this.#fetchedFrom = fetchedFrom;
    this.#server = this.#placed(serverIn(content));
  }

  /** An operation or its path may name a server of its own. Each is absolute, or relative to the source's URL. */
  serverOf(item: Raw): Pick<Endpoint, "server" | "usualServer"> {
    const holder = [item.get, item]
      .filter(isRecord)
      .find(({ servers }) => Array.isArray(servers) && servers[0]);
    const server = holder ? this.#placed(serverIn(holder)) : this.#server;
    return { server, ...(server !== this.#server && { usualServer: this.#server }) };
  }

  /** The document need not lie at the source's URL: it may have been found below it, or by a redirect. */
  #placed(server: string): string {
    const from = this.#fetchedFrom;
    const isRelative = from && !URL.canParse(server) && !server.startsWith("/");
    return isRelative && URL.canParse(server, from.href) ? new URL(server, from).pathname : server;
  }

  /** The keywords of a schema and of all that it refers to or is made of. The outermost win. */
  keywordsOf(node: unknown): Raw {
    const parts = this.#partsOf(node, new Set()).filter(({ type }) => type !== "null");
    const choices = parts.flatMap((part) => [part.enum ?? part.const ?? []].flat());
    const keywords = Object.assign({}, ...parts.toReversed());
    const type = [keywords.type].flat().find((name) => name !== "null");
    const values = [...new Set(choices)].filter((value) => value !== null);
    return { ...keywords, type, enum: values.length > 0 ? values : undefined };
  }

  resolve(node: unknown): Raw {
    let found = node;
    for (let i = 0; i < MOST_STEPS && isRecord(found) && typeof found.$ref === "string"; i++)
      found = this.#targetOf(found.$ref);
    return isRecord(found) ? found : {};
  }

  /** `allOf`, `oneOf` and `anyOf` all come to one table with every member's fields. */
  shapeOf(node: unknown, depth = 0): DataShape {
    if (depth > MOST_STEPS) return ANY;
    const parts = this.#partsOf(node, new Set());
    const types = new Set(
      parts
        .flatMap((part) => [part.type ?? (part.properties ? "object" : part.items ? "array" : [])].flat())
        .filter((type) => type !== "null"),
    );
    if (types.has("number")) types.delete("integer");
    const [type] = types;
    const description = parts.map((part) => part.description).find((text) => typeof text === "string");
    if (types.size !== 1)
      return types.has("object") || types.has("array")
        ? { kind: "value", type: "json", description }
        : { ...ANY, description };
    if (type === "array")
      return {
        kind: "list",
        description,
        item: this.shapeOf({ anyOf: parts.flatMap((part) => part.items ?? []) }, depth + 1),
      };
    if (type !== "object") {
      const format = String(parts.find((part) => part.format)?.format ?? "");
      const known = Object.hasOwn(FORMATS, format) ? FORMATS[format] : undefined;
      return {
        kind: "value",
        type: known ?? TYPES[String(type)] ?? "any",
        nativeType: format || String(type),
        description,
        default: JSON.stringify(parts.find((part) => part.default !== undefined)?.default),
        labels:
          type === "string" ? (this.keywordsOf(node).enum as unknown[] | undefined)?.map(String) : undefined,
      };
    }

    const holders = parts.filter((part) => isRecord(part.properties));
    return { kind: "object", name: nameOf(node), description, properties: () => this.#propertiesOf(holders) };
  }

  /** Worked out once, however many schemas refer to these. */
  #propertiesOf(holders: readonly Raw[]): ReadonlyMap<string, DataShape> {
    for (const holder of holders)
      if (!this.#numbers.has(holder)) this.#numbers.set(holder, this.#numbers.size);
    const signature = holders.map((holder) => this.#numbers.get(holder)).join();
    const known = this.#properties.get(signature);
    if (known) return known;

    const declared = new Map<string, unknown[]>();
    for (const [name, schema] of holders.flatMap(({ properties }) => Object.entries(properties as Raw)))
      declared.set(name, [...(declared.get(name) ?? []), schema]);
    const properties = new Map(
      [...declared]
        .filter(([, schemas]) => schemas.some((schema) => valueAt(schema, ["writeOnly"]) !== true))
        .map(([name, schemas]) => [name, this.shapeOf({ anyOf: schemas })]),
    );
    this.#properties.set(signature, properties);
    return properties;
  }

  #targetOf(reference: string): unknown {
    const [file, pointer = ""] = reference.split("#");
    let target: unknown = file ? undefined : this.content;
    for (const part of pointer.split("/").slice(1)) {
      const name = percentDecoded(part).replaceAll("~1", "/").replaceAll("~0", "~");
      target = Array.isArray(target) ? target[Number(name)] : valueAt(target, [name]);
    }
    if (target !== undefined) return target;
    const message = `The document refers to ${JSON.stringify(reference)}, which is not in it.`;
    throw new MetaMapsError("invalid-source", message, {
      hint: file
        ? "References to other files and hosts are not followed. Bundle the document into one file first."
        : "Check the reference's spelling.",
    });
  }

  #partsOf(node: unknown, seen: Set<Raw>): Raw[] {
    if (!isRecord(node) || seen.has(node)) return [];
    seen.add(node);
    // Keywords may stand beside a reference.
    const target = typeof node.$ref === "string" ? [this.#targetOf(node.$ref)] : [];
    return [node, ...[...target, ...membersOf(node)].flatMap((member) => this.#partsOf(member, seen))];
  }
}

function serverIn({ host, basePath = "/", schemes, servers }: Raw): string {
  const [first] = Array.isArray(servers) ? servers : [];
  const url = valueAt(first, ["url"]);
  if (typeof url === "string")
    return url.replace(/\{([^}]+)\}/g, (_, name) =>
      String(valueAt(first, ["variables", name, "default"]) ?? ""),
    );
  if (typeof host !== "string") return String(basePath);
  return `${Array.isArray(schemes) && !schemes.includes("https") ? "http" : "https"}://${host}${basePath}`;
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
