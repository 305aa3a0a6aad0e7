import { distance } from "../layout/space/discs.ts";
import { power } from "../power.ts";
import type { SceneNode } from "./scene.ts";

type Ends = readonly [SceneNode, SceneNode];

const CELL = 24;
const SAMPLES = 5;
const MANY = 2000;
/** Up to this many edges, each must stay strong enough to follow. */
const FEW = 400;
/** And up to this many, none is faded. */
const SPARSE = 150;
const STRONGEST = 0.65;
/** Edges are at full strength until their ink would cover this share of the page around them. */
const UNCROWDED = 0.14;
/** Opacities come in a few steps, so that edges can be drawn in groups. */
const STEP = 0.72;
const MOST_STEPS = 11;
/** Short edges show what belongs together. Below this many pixels they fade less, and above it more. */
const SHORT = 40;

/** An opacity for each edge: strong where it runs alone, or is heavy, and faint where thousands would make a blot. */
export function fadeByCrowding(
  count: number,
  endsOf: (edge: number) => Ends,
  page: { width: number; height: number },
  lineWidth: number,
  weights: Float64Array,
): Float64Array {
  const columns = Math.ceil(page.width / CELL) + 1;
  const ink = new Float64Array(columns * (Math.ceil(page.height / CELL) + 1));
  const cells = new Int32Array(count * SAMPLES);
  const merits = new Float64Array(count);
  for (let edge = 0; edge < count; edge++) {
    const [from, to] = endsOf(edge);
    const length = distance(to.x - from.x, to.y - from.y);
    // A long, lonely edge leaves all its ink in a few cells, and must not look like a crowd for that.
    const drop = (Math.min(length / SAMPLES, count > MANY ? Infinity : 1.5 * CELL) * lineWidth) / CELL ** 2;
    // In a map that is read edge by edge, the many that lead to one shared row say the least.
    const commonness = count > MANY ? 1 : power(Math.max(1, Math.max(from.degree, to.degree) / 12), 0.45);
    merits[edge] = power(SHORT / (length + 1), length < SHORT ? 1 : 0.3) / commonness;
    for (let i = 0; i < SAMPLES; i++) {
      const share = (i + ((edge * Math.SQRT2) % 1)) / SAMPLES;
      const column = Math.floor((from.x + share * (to.x - from.x)) / CELL);
      const cell = Math.floor((from.y + share * (to.y - from.y)) / CELL) * columns + column;
      cells[edge * SAMPLES + i] = cell;
      ink[cell] = (ink[cell] ?? 0) + drop;
    }
  }
  // A few edges make no blot wherever they run.
  const need = Math.min(1, Math.sqrt(count / 700));
  return merits.map((merit, edge) => {
    let crowd = 1;
    for (let i = 0; i < SAMPLES; i++)
      crowd *= Math.max(1, (ink[cells[edge * SAMPLES + i] ?? 0] ?? 0) / UNCROWDED);
    const strength =
      power(crowd, -0.78 / SAMPLES) * merit * power(weights[edge] ?? 1, count > MANY ? 0.7 : 0.3);
    const steps = Math.min(
      count > FEW ? MOST_STEPS : Number(count > SPARSE),
      Math.max(0, Math.round((need * Math.log(strength)) / Math.log(STEP))),
    );
    return Math.round(1000 * STRONGEST * power(STEP, steps)) / 1000;
  });
}
