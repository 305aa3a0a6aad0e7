import type { Value } from "@metamaps/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { axisOf } from "./axis.ts";

function ticksOf(...values: Value[]): string[] {
  return axisOf(values, 1000).ticks.map(({ label }) => label);
}

it("names each tick by its value, however narrow the range", () => {
  expect(ticksOf(51.5012, 51.5113)).toEqual(["51.502", "51.504", "51.506", "51.508", "51.51"]);
  expect(ticksOf(-10_001.4, -9999.1)).toEqual(["-10,001", "-10,000.5", "-10,000", "-9,999.5"]);
  const number = fc.double({ min: -1e18, max: 1e18, noNaN: true });
  fc.assert(
    fc.property(number, fc.integer({ min: -18, max: 18 }), (low, power) => {
      const ticks = ticksOf(low, low + 3 * 10 ** power);
      expect(ticks.length).toBeGreaterThan(0);
      expect(ticks).toEqual([...new Set(ticks)]);
    }),
    { seed: 8, numRuns: 500 },
  );
});

it("counts dates in years, days or hours", () => {
  expect(ticksOf("2001-06-01", "2006-02-01")).toEqual(["2002", "2003", "2004", "2005", "2006"]);
  expect(ticksOf("2021-03-01", "2021-03-03")).toEqual(["2021-03-01", "2021-03-02", "2021-03-03"]);
  expect(ticksOf("2021-03-01T16:10:00", "2021-03-02T07:30:00")).toEqual([
    "18:00",
    "21:00",
    "2021-03-02",
    "03:00",
    "06:00",
  ]);
});
