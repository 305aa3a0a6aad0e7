import { expect, test } from "vitest";
import { inStudioWords } from "./wording.ts";

test("advice names a control in place of a flag, or leaves that sentence out", () => {
  expect(inStudioWords("Add a filter, or lower the budget (`maxNodes`).")).toBe(
    "Add a filter, or lower the budget (Most nodes, in the Map tab).",
  );
  expect(inStudioWords("Check that the file is whole. In a folder, --exclude a leaves it out.")).toBe(
    "Check that the file is whole.",
  );
  expect(inStudioWords("No chain links them. Allow more with the option `maxSteps`.")).toBe(
    "No chain links them.",
  );
  expect(inStudioWords("Write 2021-03-01. A well-known name, such as a--b, stays.")).toMatch(/stays.$/);
});
