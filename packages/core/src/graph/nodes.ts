import { quote } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import { keyRows } from "../execute/key-rows.ts";
import type { NodeType } from "../plan/plan-types.ts";
import { tidyMeasures } from "../query/measure.ts";
import { valueText } from "../values/compare.ts";
import { type Key, pick, type Row, type Value, valuesOf } from "../values/value.ts";
import type { GraphNode } from "../view/graph-node.ts";
import { idPrefix, keyPart } from "../view/node-id.ts";

const LONGEST_DEFAULT_VALUE = 2000;
const LONGEST_LABEL = 200;
const UUID_START = /^([0-9a-f]{8})(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
/** A cuid, a ULID or an ObjectId starts with the time, so its end tells rows apart. */
const GENERATED_ID_END = /^(?=.*\d)(?=.*[a-z])[0-9a-z]{16,18}([0-9a-z]{8})$/i;

export interface TypeNodes {
  readonly type: NodeType;
  /** Each node with its row, as read and with its analyses, in the type's order. Layers are given later. */
  readonly nodes: readonly { readonly node: Omit<GraphNode, "z">; readonly row: Row; readonly shown: Row }[];
  /** Rows that share a key share a node. */
  readonly indexOf: ReadonlyMap<Row, number>;
  readonly data: readonly string[];
}

export function nodesOf(
  type: NodeType,
  rows: readonly Row[],
  warnings: Warning[],
  figuresOf?: (type: string, key: Key) => Row,
): TypeNodes {
  const bulky = type.defaulted.filter((field) => rows.some((row) => isBulky(row[field] ?? null)));
  if (bulky.length > 0) {
    const message = `${quote(type.id)} leaves out ${bulky.map(quote).join(", ")}, for values longer than ${LONGEST_DEFAULT_VALUE} characters. List its "fields" to keep them.`;
    warnings.push({ code: "bulky-fields", message });
  }
  const data = type.data.filter((field) => !bulky.includes(field));

  const nodes: TypeNodes["nodes"][number][] = [];
  const prefix = idPrefix(type.id);
  const indexOfId = new Map<string, number>();
  const indexOf = new Map<Row, number>();
  for (const { key, row } of keyRows(type, rows)) {
    const id = prefix + keyPart(key);
    const index = indexOfId.get(id) ?? nodes.length;
    indexOf.set(row, index);
    if (index < nodes.length) continue;
    indexOfId.set(id, index);
    const shown = figuresOf ? { ...row, ...figuresOf(type.id, key) } : row;
    nodes.push({
      node: {
        id,
        type: type.id,
        key,
        label: labelOf(type, key, type.isLabelNamed ? shown : row, index),
        data: tidyMeasures(type.measures, pick(shown, data)),
      },
      row,
      shown,
    });
  }
  if (nodes.length < rows.length) {
    const message = `${rows.length} rows of ${quote(type.id)} make ${nodes.length} nodes, because some share a key (${type.key.join(", ")}). Set a "key" that is unique to tell them apart.`;
    warnings.push({ code: "duplicate-keys", message });
  }
  return { type, nodes: withTwinsToldApart(type, nodes), indexOf, data };
}

function withTwinsToldApart({ qualifier }: NodeType, nodes: TypeNodes["nodes"]): TypeNodes["nodes"] {
  if (qualifier === undefined) return nodes;
  const counts = new Map<string, number>();
  for (const { node } of nodes) counts.set(node.label, (counts.get(node.label) ?? 0) + 1);
  return nodes.map((entry) => {
    const { node, row } = entry;
    const mark = counts.get(node.label) === 1 ? "" : joined([row[qualifier] ?? null], "");
    return { ...entry, node: mark === "" ? node : { ...node, label: shortened(`${node.label} (${mark})`) } };
  });
}

function labelOf(type: NodeType, key: Key, row: Row, index: number): string {
  const shown = type.measures.length > 0 ? tidyMeasures(type.measures, pick(row, type.label)) : row;
  let label = joined(valuesOf(shown, type.label), " ");
  if (label.trim() === "" && type.aggregate) return key.every((part) => part === null) ? "(none)" : "(empty)";
  if (label.trim() === "") {
    // A text key, such as a country's code, names its row well enough; a number or a uuid needs its type.
    const text = type.isKeyless ? String(index + 1) : joined(key, "·");
    if (typeof key[0] === "number" && key.length === 1) return `${type.id} ${text}`;
    const short = UUID_START.exec(text)?.[1] ?? GENERATED_ID_END.exec(text)?.[1];
    label = short === undefined && /\p{L}/u.test(text) ? text : `${type.id} ${short ?? text}`;
  }
  return shortened(label);
}

function shortened(label: string): string {
  if (label.length <= LONGEST_LABEL) return label;
  const graphemes = new Intl.Segmenter("en").segment(label.slice(0, 2 * LONGEST_LABEL));
  return `${label.slice(0, graphemes.containing(LONGEST_LABEL - 1)?.index)}…`;
}

function joined(values: Key, separator: string): string {
  let text = "";
  for (const value of values)
    if (value !== null && value !== "") text += (text && separator) + valueText(value);
  return text;
}

function isBulky(value: Value): boolean {
  return value !== null && typeof value !== "number" && valueText(value).length > LONGEST_DEFAULT_VALUE;
}
