import { expect, test } from "vitest";
import { onConnections } from "./view-sources.ts";

test("a backup's one source takes the connection's name in its measures and paths too", () => {
  const viewOn = (source: string, settings: object) => ({
    version: 1 as const,
    sources: { [source]: settings },
    nodes: [{ id: "a", source, measures: [{ op: "count" as const, table: "b", source }] }],
    edges: [{ from: "a", to: "a", path: [{ table: "b", source }] }],
  });
  expect(onConnections(viewOn("file", { url: "a.sqlite" }), "shop")).toEqual(viewOn("shop", {}));
});
