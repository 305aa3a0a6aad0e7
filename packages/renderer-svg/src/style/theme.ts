import type { Appearance } from "@metamaps/core";

export interface Theme {
  readonly background: string;
  readonly panel: string;
  readonly border: string;
  readonly text: string;
  readonly quiet: string;
  readonly link: string;
  /** For types and categories. Its colours stay apart under each kind of colour blindness. */
  readonly palette: readonly string[];
  /** For numbers, from low to high. It changes steadily in lightness. */
  readonly ramp: readonly string[];
  readonly font: string;
}

export const THEMES = {
  metagame: {
    background: "#1b0d2a",
    panel: "#261943",
    border: "#40347c",
    text: "#f6f8f9",
    quiet: "#a5b9f6",
    link: "#79f8fb",
    palette: [
      "#40e8ec",
      "#ed5ec5",
      "#fbb53a",
      "#8a70ff",
      "#d95732",
      "#faf6c8",
      "#41a581",
      "#b4b1ff",
      "#c8b061",
    ],
    ramp: ["#7b6cff", "#d567e0", "#ff8fa3", "#ffc873", "#fff7b8"],
    font: "Exo 2",
  },
  light: {
    background: "#ffffff",
    panel: "#f4f2fa",
    border: "#cfc9e3",
    text: "#1b0d2a",
    quiet: "#5b5675",
    link: "#5a32e6",
    palette: [
      "#006398",
      "#fb9a0f",
      "#ce87b4",
      "#0c9e5d",
      "#240876",
      "#d45300",
      "#55bffc",
      "#890b59",
      "#4a4b28",
    ],
    ramp: ["#f2b134", "#e5604f", "#a62c8c", "#4b1d9e", "#150b45"],
    font: "Exo 2",
  },
} as const satisfies Record<string, Theme>;

export function resolveTheme(choice: Appearance["theme"] = "metagame"): Theme {
  if (typeof choice === "string") return THEMES[choice];
  const { base = "metagame", ...tokens } = choice;
  const overrides = Object.entries(tokens).filter(([, value]) => value !== undefined);
  return { ...THEMES[base], ...Object.fromEntries(overrides) };
}

export function fontStack({ font }: Theme): string {
  return `'${font}', 'Helvetica Neue', Arial, sans-serif`;
}

/** Goes round the list as often as it takes. */
export function nth<T>(list: readonly T[], index: number): T {
  return list[index % list.length] as T;
}
