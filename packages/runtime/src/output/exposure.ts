import type { Graph, Warning } from "@metamaps/core";
import { isAboutPeople, looksPersonal, looksSecret } from "@metamaps/core/internal";
import { groupBy, own } from "@metamaps/renderer-svg/internal";

/** The fields of one node type or edge type that a graph holds. */
export interface Exposure {
  readonly type: string;
  readonly table: string;
  /** Undefined where a backup does not say. */
  readonly key: readonly string[] | undefined;
  readonly label: readonly string[] | undefined;
  readonly data: readonly string[];
  /** Whether a field of this type is personal or secret. */
  isPrivate(field: string): boolean;
}

export function exposures({ view, types, nodes, edges }: Graph): Map<string, Exposure> {
  const declared = new Map((view.nodes ?? []).map((node) => [node.id, node]));
  const tableOf = (type: string): string => own(types, type)?.table ?? declared.get(type)?.table ?? type;
  const looksPrivate = (type: string, field: string): boolean =>
    looksSecret(field, tableOf(type)) || looksPersonal(field, isAboutPeople(`${tableOf(type)} ${type}`, []));

  // A field that is joined to a private one holds the same values, whatever its name.
  const copies = new Set<string>();
  const isPrivate = (type: string, field: string): boolean =>
    copies.has(JSON.stringify([type, field])) || looksPrivate(type, field);
  const joins = (view.edges ?? []).flatMap(({ from, to, on = {} }) =>
    Object.entries(on).map(
      ([near, far]) =>
        [
          [from, near],
          [to, far],
        ] as const,
    ),
  );
  for (let known = -1; known < copies.size; ) {
    known = copies.size;
    for (const ends of joins.filter((pair) => pair.some(([type, field]) => isPrivate(type, field)))) {
      for (const end of ends) copies.add(JSON.stringify(end));
    }
  }

  const byType = groupBy([...nodes, ...edges], ({ type }) => type);
  const found = new Map<string, Exposure>();
  for (const type of new Set([...declared.keys(), ...byType.keys()])) {
    const data = new Set<string>();
    for (const item of byType.get(type) ?? []) for (const field in item.data) data.add(field);
    const label = own(types, type)?.label ?? declared.get(type)?.label;
    const verdicts = new Map<string, boolean>();
    found.set(type, {
      type,
      table: tableOf(type),
      key: own(types, type)?.key ?? declared.get(type)?.key,
      label: typeof label === "string" ? [label] : label,
      data: [...data],
      isPrivate(field) {
        if (!verdicts.has(field)) verdicts.set(field, isPrivate(type, field));
        return verdicts.get(field) === true;
      },
    });
  }
  return found;
}

/** Says which fields a file with each row's data gives away. */
export function embeddingWarning(graph: Graph, isRedacted: boolean): Warning | undefined {
  const embedded = [...exposures(graph).values()]
    .filter(({ type, data }) => data.length > 0 || own(graph.totals, type)?.shown)
    .map((exposure) => {
      const { key = [], label = [], data } = exposure;
      return { ...exposure, fields: [...new Set([...key, ...label, ...data])] };
    })
    .filter(({ fields }) => fields.length > 0);
  if (embedded.length === 0) return undefined;

  const all = embedded.map(({ type, fields }) => `${type} (${fields.join(", ")})`).join("; ");
  const risky = embedded.flatMap(({ type, fields, isPrivate }) =>
    fields.filter(isPrivate).map((field) => `${type}.${field}`),
  );
  const advice = isRedacted
    ? `Masked: ${risky.join(", ")}. `
    : `These fields look personal, and --redact masks them: ${risky.join(", ")}. `;
  return {
    code: "embedded-fields",
    message: `${risky.length > 0 ? advice : ""}The file embeds these fields: ${all}.`,
  };
}
