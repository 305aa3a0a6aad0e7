import { describe, expect, it } from "vitest";
import { resolveTheme, THEMES } from "./theme.ts";

/** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
const VISIONS = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};
const TO_XYZ = [0.4339, 0.376, 0.19, 0.213, 0.715, 0.072, 0.018, 0.109, 0.873];

function multiply(matrix: number[], vector: number[]): number[] {
  const row = (at: number): number => vector.reduce((sum, part, i) => sum + matrix[at + i]! * part, 0);
  return [0, 3, 6].map((at) => Math.min(1, Math.max(0, row(at))));
}

function cielab(color: string, vision: number[]): number[] {
  const linear = [1, 3, 5]
    .map((at) => Number.parseInt(color.slice(at, at + 2), 16) / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  const [x, y, z] = multiply(TO_XYZ, multiply(vision, linear)).map((part) =>
    part > 0.008856 ? Math.cbrt(part) : 7.787 * part + 16 / 116,
  );
  return [116 * y! - 16, 500 * (x! - y!), 200 * (y! - z!)];
}

describe.each(Object.entries(THEMES))("the theme %s", (_, { palette, ramp, background }) => {
  it.each(Object.entries(VISIONS))("keeps its colours apart in %s", (_, vision) => {
    const seen = [...palette, background].map((color) => cielab(color, vision));
    const gaps = seen.flatMap((a, i) =>
      seen.slice(0, i).map((b) => Math.hypot(...a.map((part, k) => part - b[k]!))),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(15);

    const lightness = ramp.map((color) => cielab(color, vision)[0]!);
    expect(new Set(lightness.slice(1).map((next, i) => Math.sign(next - lightness[i]!))).size).toBe(1);
  });
});

it("lays a host's tokens over a base theme", () => {
  expect(resolveTheme({ base: "light", text: "navy", panel: undefined })).toEqual({
    ...THEMES.light,
    text: "navy",
  });
});
