import { expect, test } from "vitest";
import { removeMeasure } from "./measures.ts";

test("a measure is taken out of the label and the fields that name it", () => {
  const measures = [{ op: "count" as const, table: "album", as: "albums" }];
  const nodes = [{ id: "artist", measures, label: "albums", fields: ["name", "albums"] }];
  expect(removeMeasure({ version: 1, nodes }, "artist", "albums").nodes).toEqual([
    { id: "artist", measures: [], fields: ["name"] },
  ]);
});
