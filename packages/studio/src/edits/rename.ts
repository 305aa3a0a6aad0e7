import type { Path, SchemaChange, View } from "@metamaps/core";

type Part = Record<string, unknown>;

/** The view with a dropped table or field called by its new name, in each place that it broke. Pure. */
export function followRename(view: View, change: SchemaChange): View {
  const { table, source, field, renamedTo, breaks } = change;
  if (renamedTo === undefined) return view;
  const renamed = breaks.reduce<unknown>(
    (next, { path, isFarSide }) =>
      field === undefined
        ? changedAt(next, path, (owner) => withTable(owner, table, renamedTo))
        : // A path ends at the name as a key, as in a condition, or at a value that holds the name.
          path.at(-1) === field && !isFarSide && !isViewsOwnKey(view, path)
          ? changedAt(next, path.slice(0, -1), (owner) => withKey(owner as Part, field, renamedTo))
          : changedAt(next, path, (value) => withField(value, field, renamedTo)),
    view,
  ) as View;
  const tables = renamed.schema?.tables.map((record) => {
    if (record.table !== table || record.source !== source) return record;
    if (field === undefined) return { ...record, table: renamedTo };
    const { key, uniques, fields } = record;
    return {
      ...record,
      ...(withField({ key, uniques }, field, renamedTo) as Part),
      fields: withKey(fields, field, renamedTo),
    };
  });
  return { ...renamed, ...(tables && { schema: { tables } }) };
}

function withTable(owner: unknown, from: string, to: string): unknown {
  if (typeof owner === "string") return to;
  const part = owner as Part;
  const ends = "fromFields" in part ? ["from", "to"].filter((end) => part[end] === from) : ["table"];
  return { ...part, ...Object.fromEntries(ends.map((end) => [end, to])) };
}

/** A field may be called `label` or `field`, as a key of the view is. Such a key holds text, and no test or pair. */
function isViewsOwnKey(view: View, path: Path): boolean {
  const held = path.reduce<unknown>((part, key) => (part as Part | undefined)?.[key], view);
  return typeof held === "string" && !["on", "from", "to", "where"].includes(String(path.at(-2)));
}

function withField(value: unknown, from: string, to: string): unknown {
  if (typeof value === "string") return value === from ? to : value.replaceAll(`{${from}}`, () => `{${to}}`);
  if (Array.isArray(value)) return value.map((item) => withField(item, from, to));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withField(inner, from, to)]));
}

function withKey<Value>(record: Record<string, Value>, from: string, to: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key === from ? to : key, value]));
}

function changedAt(part: unknown, [key, ...rest]: Path, change: (value: unknown) => unknown): unknown {
  if (part === undefined) return part;
  if (key === undefined) return change(part);
  if (Array.isArray(part)) return part.map((item, i) => (i === key ? changedAt(item, rest, change) : item));
  const inner = changedAt((part as Part)[key], rest, change);
  return inner === undefined ? part : { ...(part as Part), [key]: inner };
}
