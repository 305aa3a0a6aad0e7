import { type DeclaredRelation, type FieldType, MetaMapsError } from "@metamaps/core";
import type { DataShape, ObjectShape } from "@metamaps/core/kit";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import type { Collection } from "../catalog/collection.ts";
import type { Endpoint } from "../notes.ts";

const TYPES: [RegExp, FieldType][] = [
  [/^Edm\.(Int(16|32|64)|S?Byte)$/, "integer"],
  [/^Edm\.Decimal$/, "decimal"],
  [/^Edm\.(Double|Single)$/, "float"],
  [/^Edm\.(String|Guid|Duration)$/, "text"],
  [/^Edm\.Boolean$/, "boolean"],
  [/^Edm\.Date$/, "date"],
  [/^Edm\.TimeOfDay$/, "time"],
  [/^Edm\.DateTimeOffset$/, "timestamptz"],
  [/^Edm\.Geo/, "json"],
];
const LONGEST_LINEAGE = 32;

const localName = ({ name }: XmlElement): string => name.replace(/^.*:/, "");
const childrenOf = (element: XmlElement | null | undefined, name?: string): XmlElement[] =>
  (element?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (name ?? localName(child)) === localName(child),
  );
const itemOf = (type = ""): string => /^Collection\((.*)\)$/.exec(type)?.[1] ?? type;
const isMany = ({ attributes }: XmlElement): boolean => itemOf(attributes.Type) !== attributes.Type;

export function isODataMetadata(content: unknown): content is string {
  return typeof content === "string" && /<(\w+:)?Edmx\b[^>]*\bVersion=["']4\./.test(content.slice(0, 4000));
}

/** The entity sets of a service's `$metadata`. References to other documents are not followed. */
export function entitySetsIn(xml: string, service: Pick<Endpoint, "server">): Collection[] {
  const model = new Model(xml);
  return model.sets.map((set): Collection => {
    const { Name: name = "", EntityType: type = "" } = set.attributes;
    const links = model.members(type, "NavigationProperty").flatMap((link) => {
      const target = model.targetOf(set, link);
      return target ? [{ link, target, name: link.attributes.Name ?? "" }] : [];
    });
    const relations = links.flatMap(({ link, target }): DeclaredRelation[] => {
      const pairs = childrenOf(link, "ReferentialConstraint").map(({ attributes }) => attributes);
      const fieldsAt = (end: string): string[] => pairs.map((pair) => (pair[end] ?? "").replaceAll("/", "."));
      const to = target.attributes.Name ?? "";
      return pairs.length > 0
        ? [{ from: name, fromFields: fieldsAt("Property"), to, toFields: fieldsAt("ReferencedProperty") }]
        : [];
    });
    // With no foreign key on either side, the keys of the related entities are asked for along with the rows.
    const expanded = links.filter(({ link, target }) => model.needsExpanding(type, link, target));
    const properties = new Map(model.shapeOf(type).properties());
    for (const { link, target, name: property } of expanded) {
      const item = { ...model.shapeOf(target.attributes.EntityType ?? ""), name: target.attributes.Name };
      properties.set(property, isMany(link) ? { kind: "list", item } : item);
    }
    const expands = expanded.map((link) => link.name);
    return {
      name,
      endpoint: {
        ...service,
        path: encodeURIComponent(name),
        rows: ["value"],
        standard: { name: "odata", expands },
      },
      shape: { kind: "object", name, properties: () => properties },
      key: model.keyOf(type).length > 0 ? model.keyOf(type) : undefined,
      relations,
      costly: expanded.flatMap((link) => [
        link.name,
        `${link.name}.${model.keyOf(link.target.attributes.EntityType ?? "")}`,
      ]),
    };
  });
}

class Model {
  readonly sets: readonly XmlElement[];
  readonly #types = new Map<string, XmlElement>();

  constructor(xml: string) {
    const schemas = childrenOf(parsed(xml), "DataServices").flatMap((services) =>
      childrenOf(services, "Schema"),
    );
    for (const schema of schemas)
      for (const prefix of [schema.attributes.Namespace, schema.attributes.Alias])
        for (const element of prefix ? childrenOf(schema) : [])
          this.#types.set(`${prefix}.${element.attributes.Name}`, element);
    this.sets = schemas
      .flatMap((schema) => childrenOf(schema, "EntityContainer"))
      .flatMap((container) => childrenOf(container, "EntitySet"));
  }

  /** A type's own members, after those that it inherits. */
  members(type: string, kind: string, depth = 0): XmlElement[] {
    const element = depth < LONGEST_LINEAGE ? this.#types.get(type) : undefined;
    return element
      ? [...this.members(element.attributes.BaseType ?? "", kind, depth + 1), ...childrenOf(element, kind)]
      : [];
  }

  keyOf(type: string): string[] {
    return childrenOf(this.members(type, "Key")[0]).map(({ attributes }) =>
      (attributes.Name ?? "").replaceAll("/", "."),
    );
  }

  shapeOf(type: string): ObjectShape {
    const entries = (): [string, DataShape][] =>
      this.members(type, "Property")
        .filter(({ attributes }) => attributes.Type !== "Edm.Stream")
        .map((property) => {
          const item = this.#valueOf(
            itemOf(property.attributes.Type),
            property.attributes.Nullable !== "false",
          );
          return [property.attributes.Name ?? "", isMany(property) ? { kind: "list", item } : item];
        });
    return { kind: "object", name: type, properties: () => new Map(entries()) };
  }

  /** The set that a link is bound to, or else the only one of its type. */
  targetOf(set: XmlElement, { attributes: link }: XmlElement): XmlElement | undefined {
    const bound = childrenOf(set, "NavigationPropertyBinding").find(
      ({ attributes }) => attributes.Path === link.Name,
    );
    const type = this.#types.get(itemOf(link.Type));
    const [only, other] = this.sets.filter(({ attributes }) =>
      bound
        ? attributes.Name === bound.attributes.Target?.replace(/^.*\//, "")
        : this.#types.get(attributes.EntityType ?? "") === type,
    );
    return other || link.ContainsTarget === "true" ? undefined : only;
  }

  /** Of two partners, the one to a single entity is expanded. */
  needsExpanding(
    type: string,
    link: XmlElement,
    { attributes: { EntityType: farType = "" } }: XmlElement,
  ): boolean {
    const partner = this.members(farType, "NavigationProperty").find(
      ({ attributes: far }) =>
        far.Name === link.attributes.Partner ||
        (far.Partner === link.attributes.Name && this.#types.get(itemOf(far.Type)) === this.#types.get(type)),
    );
    if (
      [link, partner].some((side) => childrenOf(side, "ReferentialConstraint").length > 0) ||
      this.keyOf(farType).length !== 1
    )
      return false;
    const rank = (side: XmlElement): string => `${Number(isMany(side))} ${side.attributes.Name}`;
    return !partner || partner === link || this.keyOf(type).length !== 1 || rank(link) <= rank(partner);
  }

  #valueOf(type: string, nullable: boolean): DataShape {
    const element = this.#types.get(type);
    const kind = element && localName(element);
    if (kind === "ComplexType") return this.shapeOf(type);
    const nativeType =
      element?.attributes.UnderlyingType && kind !== "EnumType" ? element.attributes.UnderlyingType : type;
    const known = kind === "EnumType" ? "text" : TYPES.find(([pattern]) => pattern.test(nativeType))?.[1];
    return { kind: "value", type: known ?? "any", nativeType, nullable };
  }
}

function parsed(xml: string): XmlElement | null {
  try {
    return parseXml(xml).root;
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    throw new MetaMapsError("invalid-source", `The service's $metadata is not valid XML: ${reason}.`);
  }
}
