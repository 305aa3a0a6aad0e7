import type { Network } from "../network.ts";
import { type Discs, distance } from "../space/discs.ts";
import { Repulsion } from "./repulsion.ts";
export const T = {
  DENSITY: 0.3,
  GRAVITY: 0.2,
  MOMENTUM: 0.7,
  P: 1,
  WIDE: 1.25,
  STIFF: 0.5,
  ROUNDS: 2,
  TETHER: 1500,
  WMAX: 0.5,
  WMIN: 0,
  IT: 1,
};

/**
 * Springs along the links, repulsion between all discs by their area, and a pull to the centre.
 * The picture is held at one size, and the springs are as strong as it takes to balance there. So no
 * constant depends on the graph, and no steps are spent on growing or shrinking.
 */
export class Simulation {
  readonly #network: Network;
  readonly #discs: Discs;
  readonly #mass: Float64Array;
  readonly #totalMass: number;
  readonly #repulsion: Repulsion;
  /** For each disc: the springs' pull in x and y, and their stiffness. */
  readonly #springs: Float64Array;
  readonly #velocity: Float64Array;

  constructor(network: Network, discs: Discs) {
    this.#network = network;
    this.#discs = discs;
    this.#mass = discs.r.map((r) => r * r);
    this.#totalMass = this.#mass.reduce((sum, mass) => sum + mass, 0);
    this.#repulsion = new Repulsion(discs.x, discs.y, this.#mass);
    this.#springs = new Float64Array(3 * network.size);
    this.#velocity = new Float64Array(2 * network.size);
  }

  /** Moves every disc once. `heat` falls from 1 to 0 over a run. */
  step(heat: number): void {
    const { x, y, r } = this.#discs;
    const { fieldX, fieldY } = this.#repulsion;
    const springs = this.#springs;
    const velocity = this.#velocity;
    this.#holdSize();
    this.#repulsion.update();
    const strength = ((1 - T.GRAVITY) * this.#totalMass ** 2) / 2 / (this.#stretchSprings() || 1);
    const gravity = T.GRAVITY * T.DENSITY;
    const stride = heat * heat * 0.1 * Math.sqrt(this.#totalMass);
    const { WIDE, MOMENTUM, STIFF } = T;
    for (let v = 0; v < r.length; v++) {
      const mass = this.#mass[v]!;
      const stiffness = strength * springs[3 * v + 2]! + STIFF * mass;
      const forceX = strength * springs[3 * v]! + mass * (fieldX[v]! / WIDE ** -1 - gravity * x[v]!);
      const forceY = strength * springs[3 * v + 1]! + mass * (fieldY[v]! / WIDE - gravity * y[v]!);
      const moveX = MOMENTUM * velocity[2 * v]! + forceX / stiffness;
      const moveY = MOMENTUM * velocity[2 * v + 1]! + forceY / stiffness;
      const brake = Math.min(1, (stride + heat * r[v]!) / (distance(moveX, moveY) + 1e-9));
      velocity[2 * v] = moveX * brake;
      velocity[2 * v + 1] = moveY * brake;
      x[v]! += moveX * brake;
      y[v]! += moveY * brake;
    }
  }

  /** Centres the discs, and gives them the spread of a round patch that they cover to `DENSITY`. */
  #holdSize(): void {
    const { x, y } = this.#discs;
    let centreX = 0;
    let centreY = 0;
    let spread = 0;
    for (let v = 0; v < x.length; v++) {
      const share = this.#mass[v]! / this.#totalMass;
      centreX += share * x[v]!;
      centreY += share * y[v]!;
      spread += share * (x[v]! * x[v]! + y[v]! * y[v]!);
    }
    spread -= centreX * centreX + centreY * centreY;
    const scale = spread > 1e-9 ? Math.sqrt(this.#totalMass / (2 * T.DENSITY) / spread) : 1;
    for (let v = 0; v < x.length; v++) {
      x[v] = (x[v]! - centreX) * scale;
      y[v] = (y[v]! - centreY) * scale;
    }
  }

  /** Sums each disc's springs, and returns the sum of every spring's force times its length. */
  #stretchSprings(): number {
    const { size, start, to, weight } = this.#network;
    const { x, y } = this.#discs;
    let work = 0;
    const P = T.P;
    for (let v = 0; v < size; v++) {
      let pullX = 0;
      let pullY = 0;
      let stiffness = 0;
      for (let e = start[v]!; e < start[v + 1]!; e++) {
        const dx = x[to[e]!]! - x[v]!;
        const dy = y[to[e]!]! - y[v]!;
        const squared = dx * dx + dy * dy;
        const tension = P === 1 ? weight[e]! : weight[e]! * (squared + 100) ** ((P - 1) / 2);
        pullX += tension * dx;
        pullY += tension * dy;
        stiffness += tension;
        work += tension * squared;
      }
      this.#springs[3 * v] = pullX;
      this.#springs[3 * v + 1] = pullY;
      this.#springs[3 * v + 2] = stiffness * Math.max(1, P);
    }
    return work / 2;
  }
}
