import { expect, test } from "vitest";
import { widenings } from "./widening.ts";

const viewWith = (node: object, edge: object = {}) => ({
  version: 1 as const,
  nodes: [{ id: "a", ...node }],
  edges: [{ from: "a", to: "a", ...edge }],
});
const sequence = { orderBy: [{ field: "at" }] };
const byTeam = (direction: string) => ({ distinctOn: ["team"], orderBy: [{ field: "at", direction }] });

test.each([
  ["dropping distinctOn", viewWith({ distinctOn: ["team"] }), viewWith({})],
  ["another order under distinctOn", viewWith(byTeam("asc")), viewWith(byTeam("desc"))],
  ["rows in place of values", viewWith({ valuesOf: ["team"] }), viewWith({})],
  [
    "dropping a sequence's condition",
    viewWith({}, { sequence: { ...sequence, where: { open: { _eq: true } } } }),
    viewWith({}, { sequence }),
  ],
])("%s may show readers more", (_change, before, after) => {
  expect(widenings(before, before, [])).toEqual([]);
  expect(widenings(before, after, [])).toHaveLength(1);
});
