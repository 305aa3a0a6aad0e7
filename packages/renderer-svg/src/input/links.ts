import { type Graph, MetaMapsError } from "@metamaps/core";

/** A graph's edges by the numbers of their nodes. */
export interface Links {
  readonly indexOf: ReadonlyMap<string, number>;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly degrees: Int32Array;
}

export function indexGraph({ nodes, edges }: Graph): Links {
  const indexOf = new Map<string, number>();
  nodes.forEach(({ id }, v) => {
    if (indexOf.set(id, v).size <= v)
      throw broken(`Two nodes have the id ${JSON.stringify(id)}.`, "nodes", v, "id");
  });
  const degrees = new Int32Array(nodes.length);
  const ends = (end: "from" | "to"): Int32Array => {
    const numbers = new Int32Array(edges.length);
    edges.forEach((edge, e) => {
      const v = indexOf.get(edge[end]);
      if (v === undefined) throw broken(`There is no node ${JSON.stringify(edge[end])}.`, "edges", e, end);
      numbers[e] = v;
      degrees[v] = (degrees[v] ?? 0) + 1;
    });
    return numbers;
  };
  return { indexOf, from: ends("from"), to: ends("to"), degrees };
}

function broken(message: string, ...path: (string | number)[]): MetaMapsError {
  return new MetaMapsError("invalid-backup", message, {
    path,
    hint: "Each node needs an id of its own, and each edge must join two of them.",
  });
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Types and fields may be named `constructor` or `__proto__`, so only a record's own entries count. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}
