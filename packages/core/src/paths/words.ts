import { wordsOf } from "../catalog/names.ts";
import type { GraphNode } from "../view/graph-node.ts";
import type { Stride } from "./search.ts";

/** A chain as one sentence. It has a node more than it has steps. */
export function tellChain(nodes: readonly GraphNode[], steps: readonly Stride[]): string {
  const [first = "", ...rest] = nodes.map(nameOf);
  if (steps.length === 0) return `Both are ${first}.`;
  return `${first}${steps.map((stride, i) => clauseOf(stride, rest[i] ?? "", i === 0)).join("")}.`;
}

function nameOf({ type, label }: GraphNode): string {
  return label.startsWith(`${type} `) ? label : `${type} “${label}”`;
}

function clauseOf({ along, isForward }: Stride, name: string, isFirst: boolean): string {
  const references = "sides" in along ? along.sides : [along];
  const doubt = references.some(({ relation }) => relation.origin === "inferred") ? " (inferred)" : "";
  const which = isFirst ? "" : ", which";
  if ("sides" in along) return `${which} is linked by ${along.table.name}${doubt} to ${name}`;
  const { via, fromFields, each } = along.relation;
  const words = wordsOf(via ?? (fromFields.length === 1 ? (fromFields[0] ?? "") : ""));
  const role =
    words.join(" ").replace(/(^| )(ids?|keys?|codes?|fk)$/, "") || wordsOf(along.to.name).join(" ");
  if (/\b(to|by|in|of|at|for|from|with)$/.test(role))
    return `${which} is linked by ${via ?? fromFields.join(", ")}${doubt} ${isForward ? "to" : "from"} ${name}`;
  if (!isForward) return `${which} is ${each || via ? "among the" : "the"} ${role}${doubt} of ${name}`;
  // "has the film film “Alien”" would stutter.
  const isPlain = wordsOf(name).join(" ").startsWith(`${role} `);
  return isPlain ? `${which} has${doubt} ${name}` : `${which} has as its ${role}${doubt} ${name}`;
}
