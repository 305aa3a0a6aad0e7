const TURN = 2 * Math.PI;
// Up to this many satellites share one wide ring, where each has an edge and a label of its own.
const ONE_RING = 14;
// An open fan leaves this share of the circle free, for the hub's other edges.
const OPENING = 0.2;

interface Ring {
  readonly radius: number;
  readonly members: readonly number[];
  /** The angle over which the members spread. */
  readonly span: number;
}

/** Satellites in rings round a hub. */
export interface Fan {
  readonly rings: readonly Ring[];
  /** Of a circle round the hub and all its satellites. */
  readonly radius: number;
  /** How far that circle's centre is from the hub, in the direction that the fan faces. */
  readonly shift: number;
}

/** The angle that a disc takes up on a ring. */
export function angleOf(radius: number, ring: number): number {
  return 2 * Math.asin(Math.min(1, radius / ring));
}

/** Plans the rings, small satellites first. Any order within a ring is free of overlaps. */
export function planFan(hub: number, satellites: number[], radii: Float64Array, isOpen: boolean): Fan {
  satellites.sort((a, b) => radii[a]! - radii[b]!);
  const stem = 0.25 * radii[satellites[0]!]!;
  if (satellites.length <= ONE_RING) return oneRing(radii[hub]!, stem, satellites, radii, isOpen);

  // Filling each ring to the brim would leave the last one ragged, so all are filled to the same share.
  const tight = fillRings(radii[hub]! + stem, satellites, radii, 1);
  let rings = tight;
  for (let share = 0.95; share > 0.5 && tight.length < 12; share -= 0.05) {
    const looser = fillRings(radii[hub]! + stem, satellites, radii, share);
    if (looser.length > tight.length) break;
    rings = looser;
  }
  return { rings, radius: rings.at(-1)!.radius + radii[satellites.at(-1)!]!, shift: 0 };
}

function fillRings(hole: number, satellites: number[], radii: Float64Array, share: number): Ring[] {
  const rings: Ring[] = [];
  for (let first = 0, inner = hole; first < satellites.length; ) {
    // A larger member pushes the ring outward, where the earlier ones only need less of it.
    let end = first;
    for (let breadth = 0; end < satellites.length; end++) {
      const r = radii[satellites[end]!]!;
      breadth += r;
      if (end > first && (breadth / r) * angleOf(r, inner + r) > TURN * share) break;
    }
    const largest = radii[satellites[end - 1]!]!;
    rings.push({ radius: inner + largest, members: satellites.slice(first, end), span: TURN });
    inner += 2 * largest;
    first = end;
  }
  return rings;
}

function oneRing(hub: number, stem: number, members: number[], radii: Float64Array, isOpen: boolean): Fan {
  const largest = radii[members.at(-1)!]!;
  const room = isOpen && members.length < 8 ? TURN * (1 - OPENING) : TURN;
  const needed = (ring: number): number => members.reduce((sum, v) => sum + angleOf(radii[v]!, ring), 0);
  let radius = hub + stem + largest;
  while (needed(radius) > room) radius *= 1.04;
  const span = room === TURN ? TURN : needed(radius);

  // A narrow fan fits a much smaller circle, whose centre lies between the hub and the ring.
  const edge = Math.cos((span - angleOf(radii[members[0]!]!, radius)) / 2);
  let best = { radius: radius + largest, shift: 0 };
  for (let shift = radius / 12; shift < radius; shift += radius / 12) {
    const toEnd = Math.sqrt(radius * radius + shift * shift - 2 * radius * shift * edge);
    const around = Math.max(shift + hub, toEnd + largest);
    if (around < best.radius) best = { radius: around, shift };
  }
  return { rings: [{ radius, members, span }], ...best };
}
