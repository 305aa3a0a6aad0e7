import { type HttpResponse, isRecord, valueAt } from "@metamaps/http/internal";
import type { Endpoint, Raw } from "../notes.ts";
import { rowsIn } from "../read/envelope.ts";

/** The type of the JSON:API resources that an answer lists, if it does. An empty list shows none. */
export function resourceTypeIn(body: unknown, { headers }: HttpResponse, name: string): string | undefined {
  const data = valueAt(body, ["data"]);
  if (!Array.isArray(data)) return undefined;
  const { type = name, id, attributes, relationships } = Object(data[0]);
  const isResource =
    headers["content-type"]?.includes("vnd.api+json") ||
    (id !== undefined && isRecord(attributes ?? relationships));
  return isResource ? String(type) : undefined;
}

/** The rows of an answer, whatever they are wrapped in. */
export function rowsOf({ rows, resource }: Endpoint, body: unknown, response: HttpResponse): Raw[] {
  if (!resource) return rowsIn(body, rows, response);
  const data = valueAt(body, ["data"]);
  return (isRecord(data) ? [data] : rowsIn(body, rows, response)).map(rowOfResource);
}

/** Its id, its attributes, and for each relationship the id or ids that it holds, with their types under `NAME.type`. */
function rowOfResource({ id, attributes, relationships }: Raw): Raw {
  const linkages = Object.entries(isRecord(relationships) ? relationships : {}).flatMap(
    ([name, relationship]) => {
      const data = valueAt(relationship, ["data"]);
      const part = (key: string): unknown =>
        Array.isArray(data) ? data.map((one) => valueAt(one, [key])) : (valueAt(data, [key]) ?? null);
      return data === undefined
        ? []
        : [
            [name, part("id")],
            [`${name}.type`, part("type")],
          ];
    },
  );
  return { id, ...(isRecord(attributes) && attributes), ...Object.fromEntries(linkages) };
}
