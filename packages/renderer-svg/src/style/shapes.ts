import type { Style } from "@metamaps/core";

export type Shape = NonNullable<Style["shape"]>;
export type Point = readonly [x: number, y: number];

/** Corners at even angles from the top, at the given distances in turn. */
export function polygon(corners: number, turn = 0, distances: readonly number[] = [1]): Point[] {
  return Array.from({ length: corners }, (_, i) => {
    const angle = ((i + turn) / corners) * 2 * Math.PI;
    const distance = distances[i % distances.length] ?? 1;
    return [distance * Math.sin(angle), -distance * Math.cos(angle)];
  });
}

function cross(arm: number, half: number): Point[] {
  return polygon(4).flatMap(([x, y]): Point[] => [
    [x * arm + y * half, y * arm - x * half],
    [x * arm - y * half, y * arm + x * half],
    [(x - y) * half, (y + x) * half],
  ]);
}

/** Each shape's corners within a circle of radius 1, in the order in which types get them. */
export const OUTLINES: Readonly<Record<Shape, readonly Point[] | undefined>> = {
  circle: undefined,
  square: polygon(4, 0.5),
  hexagon: polygon(6),
  diamond: polygon(4),
  triangle: polygon(3),
  pentagon: polygon(5),
  star: polygon(10, 0, [1, 0.55]),
  cross: cross(0.92, 0.38),
  wedge: polygon(3, 0.5),
};

export const SHAPES = Object.keys(OUTLINES) as Shape[];

/** A circle is drawn a little smaller, to look as heavy as the shapes with corners. */
export const CIRCLE_SIZE = 0.88;
