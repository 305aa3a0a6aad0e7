import { expect, test } from "vitest";
import { inFlags } from "./wording.ts";

test.each([
  ["Allow more with the option `maxSteps`.", "Allow more with --max-steps."],
  ['Set it (the option `set: { "a.b": "1..5" }`).', "Set it (--set a.b=1..5)."],
  ["Add the setting `pushDown: false`.", "Add --option pushDown=false."],
  ['Add the setting `baseUrl: "https://…"`.', "Add --option baseUrl=https://…."],
  ["Raise the setting `timeout`.", "Raise --timeout."],
  ["Unknown column `depth`.", "Unknown column `depth`."],
])("%s", (advice, told) => expect(inFlags(advice)).toBe(told));
