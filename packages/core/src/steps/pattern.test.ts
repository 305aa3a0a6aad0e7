import fc from "fast-check";
import { test } from "vitest";
import { likePieces, matchesWildcards } from "../values/pattern.ts";

test("a LIKE pattern matches what the same regular expression does", () => {
  const asRegExp = { a: "a", b: "b", "%": ".*", _: ".", "\\%": "%" };
  const pattern = fc.array(fc.constantFrom(...Object.keys(asRegExp)), { maxLength: 6 });
  const text = fc.string({ unit: fc.constantFrom("a", "b", "%", "😀"), maxLength: 6 });
  fc.assert(
    fc.property(pattern, text, (parts, value) => {
      const expected = new RegExp(`^${parts.map((part) => asRegExp[part]).join("")}$`, "u").test(value);
      return matchesWildcards(likePieces(parts.join("")), value) === expected;
    }),
    { seed: 1, numRuns: 3000 },
  );
});
