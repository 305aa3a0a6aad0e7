import { fontStack, type Scene } from "@metamaps/renderer-svg/internal";
import { h } from "./dom.ts";
import { SHEET } from "./sheet.ts";

/** The viewer's elements. */
interface Shell {
  readonly host: HTMLElement;
  readonly root: HTMLElement;
  readonly bar: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly legend: HTMLCanvasElement;
  readonly details: HTMLElement;
  readonly tooltip: HTMLElement;
  readonly notice: HTMLElement;
  readonly zoom: HTMLElement;
  /** Takes on a scene's title and theme. */
  dress(scene: Scene): void;
}

export const CONTROLS = ["title", "layers", "search", "zoom", "legend", "details", "tooltip"] as const;
export type Control = (typeof CONTROLS)[number];

/** Every element is made, and only those of the chosen controls are put on the page. */
export function createShell(container: HTMLElement, controls: readonly Control[]): Shell {
  const only = (control: Control, element: HTMLElement): HTMLElement[] =>
    controls.includes(control) ? [element] : [];
  const title = h("h1");
  const summary = h("p");
  const parts = {
    bar: h("div", { className: "bar" }, ...only("title", h("div", { className: "title" }, title, summary))),
    canvas: h("canvas", {
      role: "application",
      tabIndex: 0,
      ariaLabel: "Map. Arrow keys pan, and + and - zoom.",
    }),
    legend: h("canvas", { role: "img" }),
    details: h("section", { className: "details panel", ariaLabel: "Details", hidden: true }),
    tooltip: h("div", { className: "tooltip panel", role: "tooltip", hidden: true }),
    notice: h("p", { className: "notice", role: "status" }),
    zoom: h("div", { className: "zoom" }),
  };
  const stage = h(
    "div",
    { className: "stage" },
    parts.canvas,
    parts.notice,
    ...only("zoom", parts.zoom),
    ...only("details", parts.details),
    ...only("tooltip", parts.tooltip),
  );
  const root = h(
    "div",
    { className: "viewer" },
    parts.bar,
    stage,
    ...only("legend", h("div", { className: "legend" }, parts.legend)),
  );
  const host = h("div");
  host.style.height = "100%";
  const shadow = host.attachShadow({ mode: "open" });
  // A strict content policy refuses a <style> element, and allows a sheet that a script has built.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(SHEET);
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(root);
  container.append(host);

  return {
    ...parts,
    host,
    root,
    dress(scene) {
      title.textContent = scene.title || "Map";
      summary.textContent = scene.summary;
      for (const token of ["background", "panel", "border", "text", "quiet", "link"] as const) {
        root.style.setProperty(`--${token}`, scene.theme[token]);
      }
      root.style.setProperty("--font", fontStack(scene.theme));
    },
  };
}
