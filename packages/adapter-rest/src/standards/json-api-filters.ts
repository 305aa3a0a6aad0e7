import type { ObjectShape } from "@metamaps/core/kit";
import type { Ask } from "../infer/probe.ts";
import type { Endpoint, Filter, Raw } from "../notes.ts";

// JSON:API reserves `filter` and leaves its meaning to the server. So the usual spellings are tried on sampled rows.

const RANGES = [
  ["min", "max"],
  ["gte", "lte"],
  ["$gte", "$lte"],
];

/** Each kind of field is tried once, and the others of its kind are taken to work alike. */
export async function probeResource(
  type: string,
  rows: readonly Raw[],
  shape: ObjectShape,
  ask: Ask,
): Promise<Pick<Endpoint, "filters" | "resource">> {
  const valuesOf = (name: string, among: readonly Raw[]): string[] => [
    ...new Set(
      among.flatMap((row) => (row[name] === null || row[name] === undefined ? [] : String(row[name]))),
    ),
  ];
  const gives = async (
    name: string,
    wanted: readonly string[],
    ...asked: Parameters<Ask>
  ): Promise<boolean> => {
    const got = (await ask(...asked)) ?? [];
    return got.length > 0 && got.every((row) => wanted.includes(String(row[name])));
  };
  const hasBoth = async (
    name: string,
    wanted: readonly string[],
    ...asked: Parameters<Ask>
  ): Promise<boolean> =>
    (await gives(name, wanted, ...asked)) &&
    valuesOf(name, (await ask(...asked)) ?? []).length === wanted.length;

  async function filterFor(name: string, isNumber: boolean): Promise<(field: string) => Filter | undefined> {
    const [a = "", b] = valuesOf(name, rows)
      .filter((value) => /^[^,]+$/.test(value))
      .sort()
      .slice(0, 2);
    if (b === undefined) return () => undefined;
    const takesOne = await gives(name, [a], [[`filter[${name}]`, a]]);
    const isInPath = !takesOne && name === "id" && (await gives(name, [a], [], [a]));
    const takesList =
      (takesOne || isInPath) &&
      (await (isInPath
        ? hasBoth(name, [a, b], [], [a, b])
        : hasBoth(name, [a, b], [[`filter[${name}]`, `${a},${b}`]])));
    let range: readonly string[] | undefined;
    for (const ends of isNumber ? RANGES : [])
      if (
        !range &&
        (await gives(
          name,
          [a],
          ends.map((end) => [`filter[${name}][${end}]`, a]),
        ))
      )
        range = ends;
    return (field) => ({
      ...((takesOne || isInPath) && {
        equals: `filter[${field}]`,
        ...(takesList && { many: "comma" }),
        ...(isInPath && { isInPath }),
      }),
      ...(range && { min: `filter[${field}][${range[0]}]`, max: `filter[${field}][${range[1]}]` }),
    });
  }

  const kinds = new Map<string, string[]>();
  for (const [name, value] of shape.properties()) {
    if (value.kind !== "value" || name.includes(".") || !["integer", "text", "boolean"].includes(value.type))
      continue;
    const kind = name === "id" ? name : shape.properties().has(`${name}.type`) ? "relationship" : value.type;
    kinds.set(kind, [...(kinds.get(kind) ?? []), name]);
  }
  const filters = await Promise.all(
    [...kinds].map(async ([kind, names]) => {
      const [tried = ""] = names.toSorted((a, b) => valuesOf(b, rows).length - valuesOf(a, rows).length);
      const spell = await filterFor(tried, kind === "integer");
      return names
        .map((name) => [name, spell(name) ?? {}] as const)
        .filter(([, filter]) => Object.keys(filter).length > 0);
    }),
  );
  const [field] = [...shape.properties().keys()].filter((name) => name !== "id");
  const [sparse] = (field && (await ask([[`fields[${type}]`, field]]))) || [];
  return {
    filters: Object.fromEntries(filters.flat()),
    resource: { type, takesFields: sparse !== undefined && Object.hasOwn(sparse, field ?? "") },
  };
}
