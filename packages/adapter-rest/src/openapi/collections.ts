import { fold, isRecord, singular, valueAt } from "@metamaps/http/internal";
import { type Collection, linkIn, type ObjectShape, type Shape } from "../catalog/shape.ts";
import type { Raw } from "../notes.ts";
import { ABOUT_PAGES, NOT_ROWS, ROWS_NAME } from "../read/envelope.ts";
import type { ApiDocument } from "./document.ts";
import { queryParameters, useParameters } from "./parameters.ts";

/** A GET that answers with rows, or with one row. */
interface Operation {
  readonly path: string;
  readonly segments: readonly string[];
  readonly item: Raw;
  readonly rows: string[];
  readonly shape: ObjectShape;
  readonly isList: boolean;
}

const VERB = /^(find|search|list|all|get)($|By|[-_A-Z])/;
const LINKS: ObjectShape = {
  kind: "object",
  properties: () => new Map([["url", { kind: "value", type: "text" }]]),
};

const isPlaceholder = (segment: string): boolean => segment.includes("{");
const patternOf = (segments: readonly string[]): string =>
  segments.map((segment) => (isPlaceholder(segment) ? "*" : segment)).join("/");
/** `/pet/findByStatus` lists `/pet`. */
const homeOf = ({ segments }: Operation): readonly string[] =>
  segments.length > 1 && VERB.test(segments.at(-1) ?? "") ? segments.slice(0, -1) : segments;

/** The document's lists, and the rows that can be had only one at a time. Parents come first. */
export function collectionsIn(document: ApiDocument): Collection[] {
  const operations = Object.entries(isRecord(document.content.paths) ? document.content.paths : {})
    .flatMap(([path, node]) =>
      path.startsWith("/") ? (operationOf(document, path, document.resolve(node)) ?? []) : [],
    )
    .sort((a, b) => homeOf(a).filter(isPlaceholder).length - homeOf(b).filter(isPlaceholder).length);
  const needsOf = (operation: Operation): number =>
    queryParameters(document, operation.item).filter(({ isRequired }) => isRequired).length +
    Number(homeOf(operation) !== operation.segments) / 2;
  const byHome = new Map<string, Collection>();

  for (const operation of operations) {
    const { segments, isList, shape } = operation;
    const isItem = !isList && isPlaceholder(segments.at(-1) ?? "");
    const home = isItem ? segments.slice(0, -1) : homeOf(operation);
    const lists = operations.filter((other) => other.isList && patternOf(homeOf(other)) === patternOf(home));
    const best = lists.toSorted((a, b) => needsOf(a) - needsOf(b))[0] ?? (isItem ? operation : undefined);
    if (best !== operation || byHome.has(patternOf(home))) continue;

    const item = isItem
      ? operation
      : operations.find((other) => !other.isList && patternOf(other.segments) === patternOf([...home, "{}"]));
    const parent = byHome.get(patternOf(home.slice(0, Math.max(0, home.findLastIndex(isPlaceholder)))));
    const fixed = home
      .filter((segment) => !isPlaceholder(segment))
      .map((segment) => segment.replace(/\.json$/, ""));
    const taken = (name: string): Collection | undefined =>
      [...byHome.values()].find((other) => other.name === name);
    const name =
      fixed.map((_, i) => fixed.slice(-1 - i).join("_")).find((candidate) => !taken(candidate)) ??
      `${fixed.join("_") || "root"}_${byHome.size}`;

    const own = (placeholder: string, owner: string, holder: ObjectShape): string | undefined =>
      [placeholder, placeholder.replace(new RegExp(`^${fold(singular(owner))}_?`, "i"), "")].flatMap(
        (spelling) => [...holder.properties().keys()].filter((field) => fold(field) === fold(spelling)),
      )[0];
    const fromPath = segments.flatMap((segment, i) =>
      [...segment.matchAll(/\{([^}]*)\}/g)].map(([, placeholder = ""]) => {
        if (isItem && i === segments.length - 1)
          return [placeholder, own(placeholder, name, shape) ?? placeholder];
        // In `/users/{id}/posts`, the id is not the post's.
        const owner = singular(segments[i - 1] ?? "");
        const wanted = fold(placeholder).startsWith(fold(owner)) ? placeholder : `${owner}_${placeholder}`;
        return [
          placeholder,
          [...shape.properties().keys()].find((field) => fold(field) === fold(wanted)) ?? wanted,
        ];
      }),
    );
    // `/users/{id}/posts` adds nothing to `/posts` where each post names its user.
    const twin = taken(fixed.at(-1) ?? "");
    if (
      twin &&
      fromPath.length > 0 &&
      fromPath.every(([, field]) => twin.shape.properties().has(field ?? ""))
    )
      continue;

    const used = useParameters(queryParameters(document, operation.item), shape);
    const placeholder = /\{([^}]*)\}[^/]*\/?$/.exec(item?.path ?? "")?.[1] ?? "";
    const addressedBy = item && (own(placeholder, name, shape) ?? own(placeholder, name, item.shape));
    const hasMore =
      item &&
      item !== operation &&
      [...item.shape.properties().keys()].some((field) => !shape.properties().has(field));
    const link = hasMore ? linkIn(shape) : undefined;
    const byPath =
      hasMore && addressedBy !== undefined && shape.properties().has(addressedBy) && fromPath.length === 0
        ? { field: addressedBy, path: item.path, rows: item.rows }
        : undefined;
    const detail = link === undefined ? byPath : { field: link, rows: item?.rows ?? [] };
    const endpoint = {
      server: document.server,
      path: operation.path,
      rows: operation.rows,
      ...(isItem ? { isSingle: true } : used),
      needs: { ...Object.fromEntries(fromPath), ...used.needs },
      detail,
    };
    byHome.set(patternOf(home), {
      name,
      endpoint,
      shape,
      detail: detail && item?.shape,
      addressedBy,
      parent,
    });
  }
  return [...byHome.values()];
}

function operationOf(document: ApiDocument, path: string, item: Raw): Operation | undefined {
  const responses = valueAt(item, ["get", "responses"]);
  const response = document.resolve(
    ["200", "2XX", "206", "default"].map((status) => valueAt(responses, [status])).find(Boolean),
  );
  const media = Object.entries(isRecord(response.content) ? response.content : {}).find(([type]) =>
    /json|\*\/\*/.test(type),
  )?.[1];
  const segments = path.split("/").filter(Boolean);
  const body = document.shapeOf(valueAt(media, ["schema"]) ?? response.schema);
  const last = segments.at(-1) ?? "";
  const list = listIn(body, last, isPlaceholder(last));
  if (list) return { path, segments, item, ...list, isList: true };
  if (body.kind !== "object" || body.properties().size === 0) return undefined;
  const inner = body.properties().get("data");
  const isWrapped = inner?.kind === "object" && !body.properties().has("id");
  return {
    path,
    segments,
    item,
    rows: isWrapped ? ["data"] : [],
    shape: isWrapped ? inner : body,
    isList: false,
  };
}

/** The rows of a response: itself if it is a list, or the list in its envelope. */
function listIn(
  body: Shape,
  name: string,
  mayBeRow: boolean,
  depth = 3,
): Pick<Operation, "rows" | "shape"> | undefined {
  if (body.kind === "list") {
    const isLinks = body.item.kind === "value" && /^ur[il]/.test(body.item.nativeType ?? "");
    return body.item.kind === "object" || isLinks
      ? { rows: [], shape: body.item.kind === "object" ? body.item : LINKS }
      : undefined;
  }
  if (body.kind !== "object" || depth === 0 || body.properties().has("id")) return undefined;
  const properties = [...body.properties()];
  const found = properties.flatMap(([property, inner]) => {
    const list = NOT_ROWS.test(property) ? undefined : listIn(inner, name, mayBeRow, depth - 1);
    const isAlone = properties.every(
      ([other]) => other === property || ABOUT_PAGES.test(other) || NOT_ROWS.test(other),
    );
    const isNamed = ROWS_NAME.test(property) || fold(property) === fold(name);
    return list && (isAlone || (isNamed && !mayBeRow)) ? { ...list, rows: [property, ...list.rows] } : [];
  });
  return found[0];
}
