import { dice } from "./graphs.js";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** The geometric mean of three measures that are free of scale and better when lower. */
export function untidiness(points, pairs) {
  const lines = pairs.map(([a, b]) => [points[a], points[b]]);
  return Math.cbrt(stress(points, pairs) * crossings(lines) * edgeLength(points, lines));
}

function picker(list, seed) {
  const roll = dice(seed);
  return () => list[Math.floor(roll() * list.length)];
}

/** How far distances on the page are from distances in the graph, at the scale that suits best. */
function stress(points, pairs) {
  const neighbours = points.map(() => []);
  for (const [a, b] of pairs) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const ratios = Array.from({ length: 40 }, picker([...points.keys()], 1)).flatMap((start) => {
    const hops = new Map([[start, 0]]);
    for (const [node, count] of hops) {
      for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, count + 1);
    }
    return [...hops].slice(1).map(([node, count]) => apart(points[start], points[node]) / count);
  });
  return 1 - mean(ratios) ** 2 / mean(ratios.map((ratio) => ratio * ratio));
}

/** The share of pairs of edges that cross. */
function crossings(lines) {
  const pick = picker(lines, 2);
  const side = ([p, q], r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  const splits = (line, [p, q]) => side(line, p) * side(line, q) < 0;
  const tries = 400_000;
  let crossed = 1;
  for (let i = 0; i < tries; i++) {
    const [a, b] = [pick(), pick()];
    if (splits(a, b) && splits(b, a)) crossed++;
  }
  return crossed / tries;
}

/** The mean edge, over the mean distance between two nodes. */
function edgeLength(points, lines) {
  const pick = picker(points, 3);
  return (
    mean(lines.map(([a, b]) => apart(a, b))) /
    mean(Array.from({ length: 50_000 }, () => apart(pick(), pick())))
  );
}
