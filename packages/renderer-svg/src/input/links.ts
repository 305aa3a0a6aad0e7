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
