import type { DeclaredRelation } from "@metamaps/core";
import type { ObjectShape } from "@metamaps/core/kit";
import type { Collection } from "../catalog/collection.ts";
import type { Endpoint } from "../notes.ts";

const MOST_TYPES = 200;

interface Relationship {
  readonly name: string;
  readonly types: readonly string[];
  readonly isMany: boolean;
}

/** Adds the collections that relationships lead to. By JSON:API's recommendation each lies beside, under its type. */
export async function withRelatedTypes(
  found: readonly Collection[],
  sample: (name: string, endpoint: Endpoint) => Promise<Collection | undefined>,
): Promise<Collection[]> {
  const all = [...found];
  const tried = new Set(all.flatMap(({ name, endpoint }) => [name, endpoint.resource?.type]));
  for (const collection of all) {
    for (const type of relationshipsOf(collection).flatMap(({ types }) => types)) {
      if (tried.has(type) || tried.size > MOST_TYPES || !/^\w[\w-]*$/.test(type)) continue;
      tried.add(type);
      const beside = collection.sample?.url.pathname.replace(/[^/]+\/?$/, type) ?? "";
      const other = await sample(type, { server: "/", path: beside });
      if (other) all.push(other);
    }
  }
  return all;
}

/** Turns relationships into relations. A resource's type stays a field only where it varies. */
export function withRelationships(collections: readonly Collection[]): Collection[] {
  const tableOf = (type: string): string | undefined =>
    collections.find(({ endpoint }) => endpoint.resource?.type === type)?.name;
  return collections.map((collection) => {
    if (!collection.endpoint.resource) return collection;
    const relationships = relationshipsOf(collection);
    const relations = relationships.flatMap(({ name, types, isMany }) =>
      // A list of ids of several types does not say which is which.
      (isMany && types.length > 1 ? [] : types).flatMap((type): DeclaredRelation[] => {
        const to = tableOf(type);
        const kind = isMany ? { each: true } : types.length > 1 && { where: { [`${name}.type`]: type } };
        return to === undefined
          ? []
          : [{ from: collection.name, fromFields: [name], to, toFields: ["id"], ...kind }];
      }),
    );
    const fixed = relationships.filter(({ types }) => types.length < 2).map(({ name }) => `${name}.type`);
    const properties = new Map([...collection.shape.properties()].filter(([name]) => !fixed.includes(name)));
    const shape: ObjectShape = { kind: "object", properties: () => properties };
    const costly = relationships.filter(({ isMany }) => isMany).flatMap(({ name }) => [name, `${name}.type`]);
    return { ...collection, key: collection.key ?? ["id"], shape, relations, costly };
  });
}

function relationshipsOf({ endpoint, shape, sample }: Collection): Relationship[] {
  const properties = endpoint.resource ? [...shape.properties()] : [];
  return properties
    .filter(([name]) => shape.properties().has(`${name}.type`))
    .map(([name, { kind }]) => ({
      name,
      types: [...new Set(sample?.rows.flatMap((row) => row[`${name}.type`] ?? []))].map(String),
      isMany: kind === "list",
    }));
}
