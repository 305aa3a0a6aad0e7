import type { Layer } from "@metamaps/core";
import { button, h } from "./dom.ts";

export interface LayerControl {
  readonly element: HTMLElement;
  update(layers: readonly Layer[], z: number | undefined): void;
}

/** Where a step down and a step up lead, over numbers that have no layer. From all layers, to the last and the first. */
export function stepsFrom(layers: readonly Layer[], z: number | undefined): [below?: number, above?: number] {
  return [
    layers.findLast((layer) => z === undefined || layer.z < z)?.z,
    layers.find((layer) => z === undefined || layer.z > z)?.z,
  ];
}

/** −, a number and +. */
export function layerControl(onChange: (z: number | undefined) => void): LayerControl {
  let below: number | undefined;
  let above: number | undefined;
  const down = button("−", "Previous layer", () => onChange(below));
  const up = button("+", "Next layer", () => onChange(above));
  const all = button("All", "All layers", () => onChange(undefined));
  const number = h("input", { type: "number", step: "1", ariaLabel: "Layer", placeholder: "z" });
  number.onchange = () => onChange(number.value === "" ? undefined : Math.round(number.valueAsNumber));
  const name = h("output");
  const element = h(
    "div",
    { className: "layers", role: "group", ariaLabel: "Layers" },
    down,
    number,
    up,
    all,
    name,
  );

  return {
    element,
    update(layers, z) {
      [below, above] = stepsFrom(layers, z);
      down.disabled = below === undefined;
      up.disabled = above === undefined;
      all.ariaPressed = String(z === undefined);
      number.value = String(z ?? "");
      const label = layers.find((layer) => layer.z === z)?.label;
      name.value = label === undefined || label === String(z) ? "" : label;
    },
  };
}
