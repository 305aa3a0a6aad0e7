import fc from "fast-check";
import { expect, it } from "vitest";
import { fitText, textWidth } from "./measure.ts";

const FAMILY = "👨‍👩‍👧‍👦";

it("measures by what a reader sees, not by code units", () => {
  expect(textWidth("東京都", 10)).toBeGreaterThanOrEqual(30);
  expect(textWidth(FAMILY, 10)).toBe(textWidth("🙂", 10));
  expect(textWidth("🇳🇿", 10)).toBe(textWidth("🙂", 10));
  expect(textWidth("e\u0301", 10)).toBe(textWidth("e", 10));
  expect(textWidth("שָׁלוֹם", 10)).toBe(textWidth("שלום", 10));
  expect(textWidth("WWW", 10)).toBeGreaterThan(3 * textWidth("iii", 10));
});

it("never cuts inside an emoji", () => {
  expect(fitText(FAMILY.repeat(9), 10, 50)).toBe(`${FAMILY.repeat(3)}…`);
});

it("drops what would break the line or reverse the text after it", () => {
  expect(fitText(" a\n\tb\u0000\u202ec ", 10, 100)).toBe("a b c");
});

it("fits any text to its width", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 60 }), fc.boolean(), (text, bold) => {
      const fitted = fitText(text, 12, 80, bold);
      expect(fitted.isWellFormed()).toBe(true);
      expect(textWidth(fitted, 12, bold)).toBeLessThanOrEqual(80.001);
    }),
    { seed: 4, numRuns: 300 },
  );
});
