import { formatCount, nounFor, spoken } from "@metamaps/core/internal";
import type { ScaleKey } from "../style/scales.ts";
import { CIRCLE_SIZE, OUTLINES, type Point, polygon } from "../style/shapes.ts";
import { fitText, textWidth } from "../text/measure.ts";
import type { LegendEntry, Mark, Scene } from "./scene.ts";

/** A piece of the legend that stays on one line. */
interface Chip {
  readonly width: number;
  readonly height?: number;
  /** Given its left edge and its middle. */
  draw(x: number, y: number): Mark[];
}

const SIZE = 13;
const LINE_HEIGHT = 26;
const GAP = 18;

/** The types with their scales in a row that wraps, and a further row for each set of categories. */
export function legendMarks(
  scene: Scene,
  [left, top]: Point,
  width: number,
): { marks: Mark[]; height: number } {
  const { legend, theme } = scene;
  const keyOf = (entry: LegendEntry, { field, key }: LegendEntry["scales"][number]): Chip[] => {
    const look = key.kind !== "sizes" ? "colour" : isLine(entry.symbol) ? "width" : "size";
    // A weight counts the rows that its type is named after.
    const meaning =
      isLine(entry.symbol) && field === "weight" ? nameOf({ ...entry, count: "" }) : spoken(field);
    return [words(`${look}: ${meaning}`, theme.quiet), ...scaleChips(key, entry, scene)];
  };
  const isLong = ({ key }: LegendEntry["scales"][number]): boolean => key.kind === "categories";
  const entries = legend.map((entry): Chip[] => {
    const scales = entry.scales.filter((scale) => !isLong(scale));
    const keys = scales.map((scale) => chain(...keyOf(entry, scale)));
    // Beside a weight, a count of lines would read as one of rows.
    if (isLine(entry.symbol) && scales.some(({ field }) => field === "weight")) return keys;
    const text = isLine(entry.symbol)
      ? `${spoken(entry.type)} (${entry.count} lines)`
      : `${entry.count} ${nameOf(entry)}`;
    return [
      chain(faded(swatch(entry.symbol, entry.color, 7), entry.opacity), words(text, theme.text)),
      ...keys,
    ];
  });
  const areSpaced = entries.some(({ length }) => length > 1);
  const rows = [
    entries.flatMap((chips, i) => (areSpaced && i > 0 ? [rule(theme.border), ...chips] : chips)),
    ...legend.flatMap((entry) => entry.scales.filter(isLong).map((scale) => keyOf(entry, scale))),
  ];
  const marks: Mark[] = [];
  let height = 0;
  for (const line of rows.flatMap((chips) => wrapped(chips, width))) {
    const tallest = Math.max(LINE_HEIGHT, ...line.map((chip) => chip.height ?? 0));
    let x = left;
    for (const chip of line) {
      marks.push(...chip.draw(x, top + height + tallest / 2));
      x += chip.width + GAP;
    }
    height += tallest;
  }
  return { marks, height };
}

function wrapped(chips: readonly Chip[], width: number): Chip[][] {
  const lines: Chip[][] = [];
  let x = Infinity;
  for (const chip of chips) {
    if (x + chip.width > width) {
      x = 0;
      lines.push([]);
    }
    lines.at(-1)?.push(chip);
    x += chip.width + GAP;
  }
  return lines;
}

function scaleChips(key: ScaleKey, { symbol, color, opacity }: LegendEntry, { theme, scale }: Scene): Chip[] {
  switch (key.kind) {
    case "categories":
      return key.categories.map((category) =>
        chain(
          swatch(symbol, category.color, 6),
          words(category.label, theme.text),
          words(`(${formatCount(category.count)})`, theme.quiet),
        ),
      );
    case "sizes":
      return key.steps.map(({ label, size }) => {
        const sample = isLine(symbol)
          ? swatch(symbol, color, 7, size)
          : faded(swatch(symbol, color, Math.min(size * scale, 34)), opacity);
        return chain(sample, words(label, theme.text));
      });
    case "ramp":
      return [chain(words(key.low, theme.text), ramp(key.colors), words(key.high, theme.text))];
  }
}

/** Sets one type's keys apart from the next one's. */
function rule(stroke: string): Chip {
  // biome-ignore format: two ends
  return { width: 0, draw: (x, y) => [{ kind: "path", points: [[x, y - 10], [x, y + 10]], stroke, width: 1.5 }] };
}

function faded(chip: Chip, opacity = 1): Chip {
  return opacity === 1
    ? chip
    : { ...chip, draw: (x, y) => chip.draw(x, y).map((mark) => ({ ...mark, opacity })) };
}

/** "drivers" for the type `driver`. An id that is no noun stays as it is. */
function nameOf({ type, count }: LegendEntry): string {
  const noun = nounFor(type, count === "1" ? 1 : 2);
  return noun.includes("“") ? spoken(type) : noun;
}

function chain(...chips: Chip[]): Chip {
  const widthOf = (some: Chip[]): number => some.reduce((sum, chip) => sum + chip.width + 6, 0);
  return {
    width: widthOf(chips) - 6,
    height: Math.max(...chips.map(({ height = 0 }) => height)),
    draw: (x, y) => chips.flatMap((chip, i) => chip.draw(x + widthOf(chips.slice(0, i)), y)),
  };
}

function words(whole: string, color: string): Chip {
  const text = fitText(whole, SIZE, 260);
  return {
    width: textWidth(text, SIZE),
    draw: (x, y) => [{ kind: "text", text, x, y: y + 4.5, size: SIZE, color }],
  };
}

function isLine(symbol: LegendEntry["symbol"]): symbol is "solid" | "dashed" | "dotted" {
  return !(symbol in OUTLINES);
}

function swatch(symbol: LegendEntry["symbol"], color: string, r: number, width = 1.5): Chip {
  if (isLine(symbol)) {
    return {
      width: 24,
      draw: (x, y) => [
        {
          kind: "path",
          points: [
            [x, y],
            [x + 24, y],
          ],
          stroke: color,
          width,
          line: symbol,
        },
      ],
    };
  }
  const outline = OUTLINES[symbol] ?? polygon(20, 0, [CIRCLE_SIZE]);
  return {
    width: 2 * r,
    height: Math.ceil(1.8 * r),
    draw: (x, y) => [
      { kind: "path", points: outline.map(([u, v]) => [x + r + u * r, y + v * r]), fill: color },
    ],
  };
}

/** Strokes side by side: a gradient would need an id, which two maps in one page might share. */
function ramp(colors: readonly string[]): Chip {
  const steps = colors.filter((_, i) => i % 2 === 0);
  return {
    width: 5 * steps.length,
    draw: (x, y) =>
      steps.map((stroke, i) => ({
        kind: "path",
        points: [
          [x + 5 * i, y],
          [x + 5 * i + 5.5, y],
        ],
        stroke,
        width: 10,
      })),
  };
}
