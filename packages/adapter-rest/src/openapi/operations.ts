import type { DataShape, ObjectShape } from "@metamaps/core/kit";
import { fold, isRecord, valueAt } from "@metamaps/http/internal";
import type { Raw } from "../notes.ts";
import { ABOUT_PAGES, NOT_ROWS, ROWS_NAME } from "../read/envelope.ts";
import type { ApiDocument } from "./document.ts";

/** A GET that answers with rows, or with one row. */
export interface Operation {
  readonly path: string;
  readonly segments: readonly string[];
  /** The document's entry for the path. */
  readonly item: Raw;
  readonly rows: string[];
  readonly shape: ObjectShape;
  readonly isList: boolean;
}

const LINKS: ObjectShape = {
  kind: "object",
  properties: () => new Map([["url", { kind: "value", type: "text" }]]),
};

export function isPlaceholder(segment: string): boolean {
  return segment.includes("{");
}

export function operationsIn(document: ApiDocument): Operation[] {
  const { paths } = document.content;
  return Object.entries(isRecord(paths) ? paths : {})
    .filter(([path]) => path.startsWith("/"))
    .flatMap(([path, node]) => operationOf(document, path, document.resolve(node)) ?? []);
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
  body: DataShape,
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
