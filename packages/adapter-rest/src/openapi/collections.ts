import type { ObjectShape } from "@metamaps/core/kit";
import { fold, singular } from "@metamaps/http/internal";
import { type Collection, linkIn } from "../catalog/collection.ts";
import type { Endpoint } from "../notes.ts";
import type { ApiDocument } from "./document.ts";
import { isPlaceholder, type Operation, operationsIn } from "./operations.ts";
import { queryParameters, useParameters } from "./parameters.ts";

/** What the settings say of a table, laid over what the document does. */
type Adjust = (name: string, endpoint: Endpoint) => Pick<Collection, "endpoint" | "key">;

const VERB = /^(find|search|list|all|get)($|By|[-_A-Z])/;

/** The document's lists, and the rows that can be had only one at a time. Parents come first. */
export function collectionsIn(document: ApiDocument, adjust: Adjust): Collection[] {
  const depthOf = (operation: Operation): number => homeOf(operation).filter(isPlaceholder).length;
  const operations = operationsIn(document).sort((a, b) => depthOf(a) - depthOf(b));
  const demandsOf = (operation: Operation): number =>
    queryParameters(document, operation.item).filter(({ isRequired }) => isRequired).length +
    Number(homeOf(operation) !== operation.segments) / 2;
  // By the pattern of a collection's path: its list that asks for least, and its address for one row.
  const [lists, items] = [new Map<string, Operation>(), new Map<string, Operation>()];
  for (const operation of operations) {
    const home = patternOf(isItem(operation) ? operation.segments.slice(0, -1) : homeOf(operation));
    const rival = lists.get(home);
    if (operation.isList && (!rival || demandsOf(operation) < demandsOf(rival))) lists.set(home, operation);
    if (isItem(operation) && !items.has(home)) items.set(home, operation);
  }

  const [byHome, byName] = [new Map<string, Collection>(), new Map<string, Collection>()];
  for (const operation of operations) {
    const home = isItem(operation) ? operation.segments.slice(0, -1) : homeOf(operation);
    const item = items.get(patternOf(home));
    if (operation !== (lists.get(patternOf(home)) ?? item)) continue;

    const fixed = home
      .filter((segment) => !isPlaceholder(segment))
      .map((segment) => segment.replace(/\.json$/, ""));
    const name =
      fixed.map((_, i) => fixed.slice(-1 - i).join("_")).find((candidate) => !byName.has(candidate)) ??
      `${fixed.join("_") || "root"}_${byHome.size}`;
    const fromPath = fieldsInPath(operation, name);
    // `/users/{id}/posts` adds nothing to `/posts` where each post names its user.
    const twin = byName.get(fixed.at(-1) ?? "")?.shape.properties();
    if (twin && fromPath.length > 0 && fromPath.every(([, field]) => twin.has(field))) continue;

    const used = useParameters(queryParameters(document, operation.item), operation.shape);
    const placeholder = /\{([^}]*)\}[^/]*\/?$/.exec(item?.path ?? "")?.[1] ?? "";
    const addressedBy =
      item && (ownField(placeholder, name, operation.shape) ?? ownField(placeholder, name, item.shape));
    const detail = item && detailOf(operation, item, fromPath.length === 0 ? addressedBy : undefined);
    const endpoint = {
      ...document.serverOf(operation.item),
      path: operation.path,
      rows: operation.rows,
      ...(operation.isList ? used : { isSingle: true }),
      needs: { ...Object.fromEntries(fromPath), ...used.needs },
      detail: detail && { ...detail, ...(detail.path && item && document.serverOf(item.item)) },
    };
    const collection = {
      name,
      ...adjust(name, endpoint),
      shape: operation.shape,
      detail: detail && item.shape,
      addressedBy,
      parent: byHome.get(patternOf(home.slice(0, Math.max(0, home.findLastIndex(isPlaceholder))))),
    };
    byHome.set(patternOf(home), collection);
    byName.set(name, collection);
  }
  return [...byHome.values()];
}

function isItem({ isList, segments }: Operation): boolean {
  return !isList && isPlaceholder(segments.at(-1) ?? "");
}

/** `/pet/findByStatus` lists `/pet`. */
function homeOf({ segments }: Operation): readonly string[] {
  return segments.length > 1 && VERB.test(segments.at(-1) ?? "") ? segments.slice(0, -1) : segments;
}

function patternOf(segments: readonly string[]): string {
  return segments.map((segment) => (isPlaceholder(segment) ? "*" : segment)).join("/");
}

/** The field that fills each placeholder of a path. */
function fieldsInPath(operation: Operation, table: string): [placeholder: string, field: string][] {
  const { segments, shape } = operation;
  return segments.flatMap((segment, i) =>
    Array.from(segment.matchAll(/\{([^}]*)\}/g), ([, placeholder = ""]): [string, string] => {
      if (isItem(operation) && i === segments.length - 1)
        return [placeholder, ownField(placeholder, table, shape) ?? placeholder];
      // In `/users/{id}/posts`, the id is not the post's.
      const owner = singular(segments[i - 1] ?? "");
      const wanted = fold(placeholder).startsWith(fold(owner)) ? placeholder : `${owner}_${placeholder}`;
      return [placeholder, propertyLike(wanted, shape) ?? wanted];
    }),
  );
}

/** In `/pets/{petId}`, a pet's `petId` or its `id`. */
function ownField(placeholder: string, table: string, shape: ObjectShape): string | undefined {
  const bare = placeholder.replace(new RegExp(`^${fold(singular(table))}_?`, "i"), "");
  return propertyLike(placeholder, shape) ?? propertyLike(bare, shape);
}

function propertyLike(name: string, shape: ObjectShape): string | undefined {
  return [...shape.properties().keys()].find((property) => fold(property) === fold(name));
}

/** The way to a row's own address, where that gives fields which the list does not. */
function detailOf(
  { shape }: Operation,
  item: Operation,
  addressedBy: string | undefined,
): Endpoint["detail"] {
  if ([...item.shape.properties().keys()].every((field) => shape.properties().has(field))) return undefined;
  const link = linkIn(shape);
  if (link !== undefined) return { field: link, rows: item.rows };
  const canAddress = addressedBy !== undefined && shape.properties().has(addressedBy);
  return canAddress ? { field: addressedBy, path: item.path, rows: item.rows } : undefined;
}
