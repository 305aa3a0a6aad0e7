import { expect, it } from "vitest";
import { Repulsion } from "./repulsion.ts";

it("is within a few per cent of the sum over all pairs", () => {
  const x = Float64Array.from({ length: 800 }, (_, i) => 3000 * ((i * Math.SQRT2) % 1) ** 2);
  const y = x.map((_, i) => 2000 * ((i * Math.PI) % 1));
  const mass = x.map((_, i) => 1 + (i % 7));
  const repulsion = new Repulsion(x, y, mass);
  repulsion.update();

  let error = 0;
  let strength = 0;
  for (const v of x.keys()) {
    const exact = { x: 0, y: 0 };
    for (const u of x.keys()) {
      const squared = (x[v]! - x[u]!) ** 2 + (y[v]! - y[u]!) ** 2 || 1;
      exact.x += (mass[u]! * (x[v]! - x[u]!)) / squared;
      exact.y += (mass[u]! * (y[v]! - y[u]!)) / squared;
    }
    error += Math.hypot(repulsion.fieldX[v]! - exact.x, repulsion.fieldY[v]! - exact.y);
    strength += Math.hypot(exact.x, exact.y);
  }
  expect(error / strength).toBeLessThan(0.05);
});

it("stays finite when all points coincide", () => {
  const repulsion = new Repulsion(
    new Float64Array(100),
    new Float64Array(100),
    new Float64Array(100).fill(1),
  );
  repulsion.update();
  expect(repulsion.fieldX.every(Number.isFinite)).toBe(true);
});
