import type { Network } from "../network.ts";
import { type Discs, distance } from "../space/discs.ts";
import { Repulsion } from "./repulsion.ts";

const MOMENTUM = 0.82;
/** How hard a disc is to move through the others' repulsion, for its mass. */
const DRAG = 0.5;

export interface Form {
  /** The share of the picture that the discs should cover. */
  readonly density: number;
  /** Repulsion is this much stronger sideways, and this much weaker up and down. */
  readonly widening: number;
  /** The share of the repulsion that the pull to the centre balances. More gives an even spread, and less gives clusters. */
  readonly evenness: number;
}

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
  /** Near 0 where one disc has most of the mass: the others must not fly out to make up the spread. */
  readonly #sharedness: number;
  readonly #form: Form;
  readonly #repulsion: Repulsion;
  /** For each disc: the springs' pull in x and y, and their stiffness. */
  readonly #springs: Float64Array;
  readonly #velocity: Float64Array;

  constructor(network: Network, discs: Discs, form: Form) {
    this.#form = form;
    this.#network = network;
    this.#discs = discs;
    this.#mass = discs.r.map((r) => r * r);
    this.#totalMass = this.#mass.reduce((sum, mass) => sum + mass, 0);
    this.#sharedness = this.#mass.reduce((rest, mass) => rest - (mass / this.#totalMass) ** 2, 1);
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
    const { density, widening, evenness } = this.#form;
    const spread = (this.#sharedness * this.#totalMass * r.length) / (2 * density * (r.length + 4));
    this.#holdSpread(spread);
    this.#repulsion.update();
    const strength =
      ((1 - evenness) * this.#sharedness * this.#totalMass ** 2) / 2 / (this.#stretchSprings() || 1);

    const stride = heat * heat * 0.1 * Math.sqrt(this.#totalMass);

    for (let v = 0; v < r.length; v++) {
      const mass = this.#mass[v]!;
      // The pull grows steeply towards the rim, so that a few stragglers cannot shrink the whole picture.
      const rim = ((x[v]! / widening) ** 2 + (y[v]! * widening) ** 2) / (this.#totalMass / density);
      const gravity = evenness * density * 0.6 * (1 + rim * rim);
      const stiffness = strength * springs[3 * v + 2]! + (DRAG + 3 * gravity) * mass;
      const forceX = strength * springs[3 * v]! + mass * (fieldX[v]! * widening - gravity * x[v]!);
      const forceY = strength * springs[3 * v + 1]! + mass * (fieldY[v]! / widening - gravity * y[v]!);
      const moveX = MOMENTUM * velocity[2 * v]! + forceX / stiffness;
      const moveY = MOMENTUM * velocity[2 * v + 1]! + forceY / stiffness;
      const brake = Math.min(1, (stride + heat * r[v]!) / (distance(moveX, moveY) + 1e-9));
      velocity[2 * v] = moveX * brake;
      velocity[2 * v + 1] = moveY * brake;
      x[v]! += moveX * brake;
      y[v]! += moveY * brake;
    }
  }

  /** Centres the discs, and scales them to a mean square distance from the centre. */
  #holdSpread(wanted: number): void {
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
    const scale = spread > 1e-9 ? Math.sqrt(wanted / spread) : 1;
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

    for (let v = 0; v < size; v++) {
      let pullX = 0;
      let pullY = 0;
      let stiffness = 0;
      for (let e = start[v]!; e < start[v + 1]!; e++) {
        const dx = x[to[e]!]! - x[v]!;
        const dy = y[to[e]!]! - y[v]!;
        const squared = dx * dx + dy * dy;
        // Force grows as length to the power of 1.5: a plain spring leaves long edges, and a square blurs clusters.
        const tension = weight[e]! * Math.sqrt(Math.sqrt(squared + 100));
        pullX += tension * dx;
        pullY += tension * dy;
        stiffness += tension;
        work += tension * squared;
      }
      this.#springs[3 * v] = pullX;
      this.#springs[3 * v + 1] = pullY;
      this.#springs[3 * v + 2] = 1.5 * stiffness;
    }
    return work / 2;
  }
}
