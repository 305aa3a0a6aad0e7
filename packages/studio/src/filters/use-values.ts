import type { Field, Filter, LaidOutMap, Table } from "@metamaps/core";
import { qualifiedName } from "@metamaps/core/internal";
import { formatValue, groupBy, own } from "@metamaps/renderer-svg/internal";
import { fold } from "@metamaps/viewer/internal";
import { readersSetting } from "../edits/filters.ts";
import type { Reply } from "../server/client.ts";
import { useReply } from "../server/use-reply.ts";
import { useStudio } from "../store/hooks.ts";

const MOST_VALUES = 50;

type Values = Reply<"GET /api/connections/:name/values">;

/** A filter's choices: from the source, for a reader from the rows that their other filters leave, or from the rows at hand. */
export function useValues(
  filter: Filter,
  table: Table | undefined,
  field: Field | undefined,
  search: string,
): Partial<ReturnType<typeof useReply<"GET /api/connections/:name/values">>> {
  const { view, saved } = useStudio(({ document }) => document);
  const { backup, map } = useStudio(({ drawing }) => drawing);
  const isWanted = filter.kind !== "search" && (filter.node ?? filter.edge) !== undefined;
  const query = { search: search || undefined };
  const options = { isTyped: search !== "" };
  const isOwn = saved?.isOwn !== false;
  const asksSource = isWanted && isOwn && !backup && table && field;
  const ofSource = useReply(
    "GET /api/connections/:name/values",
    asksSource
      ? {
          params: { name: table.source ?? "" },
          query: { ...query, table: qualifiedName(table), field: field.name },
        }
      : undefined,
    options,
  );
  const others = saved && {
    ...view,
    filters: view.filters?.map((one, i) => (one.id === filter.id ? (saved.view.filters?.[i] ?? one) : one)),
  };
  const ofMap = useReply(
    "GET /api/maps/:id/filters/:filter/values",
    isWanted && !isOwn && saved && others
      ? {
          params: { id: saved.id, filter: filter.id ?? "" },
          query: { ...query, given: JSON.stringify(readersSetting(others, saved.view)) },
        }
      : undefined,
    options,
  );
  if (!isOwn) return ofMap;
  // A measure is no field of its table, and a backup has no table.
  const rows = backup?.rows ?? (table && !field ? map : undefined);
  return isWanted && rows ? { reply: valuesAmong(rows, filter, search) } : ofSource;
}

function valuesAmong(
  { nodes, edges, types }: LaidOutMap,
  { node, edge, field = "" }: Filter,
  search: string,
): Values {
  const all = [...nodes, ...edges]
    .filter(({ type }) => type === (node ?? edge))
    .map(({ data }) => own(data, field) ?? null);
  const values = [...groupBy(all, (value) => JSON.stringify(value)).values()]
    .map((same) => ({ value: same[0] ?? null, count: same.length }))
    .filter(({ value }) => fold(formatValue(value)).includes(fold(search)))
    .sort((a, b) => b.count - a.count);
  const type = own(own(types, node ?? "")?.fields, field) ?? "text";
  return { type, values: values.slice(0, MOST_VALUES), isComplete: values.length <= MOST_VALUES };
}
