import { expect, test } from "vitest";
import { holds } from "./notes.ts";

test("a text is held over its whole width and no further, in any script", () => {
  const isHeld = (text: string, x: number): boolean =>
    holds({ kind: "text", x: 0, y: 0, size: 10, text }, [x, -4], 1);
  expect([isHeld("東京都庁", 38), isHeld("東京都庁", 44)]).toEqual([true, false]);
  expect([isHeld("iiii", 8), isHeld("iiii", 18)]).toEqual([true, false]);
});
