import { stepsFrom } from "@metamaps/viewer/internal";
import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../kit/buttons.tsx";
import { layerChosen } from "../store/drawing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectScene } from "../store/selectors.ts";

/** −, a number and +. The buttons step over numbers that have no layer. */
export function LayerControl(): ReactNode {
  const dispatch = useAct();
  const z = useStudio(({ drawing }) => drawing.z);
  const scene = useStudio(selectScene);
  const layers = scene?.layers ?? [];
  const [below, above] = stepsFrom(layers, z);
  const choose = (next: number | undefined): void => void dispatch(layerChosen(next));
  const label = layers.find((layer) => layer.z === z)?.label;
  const types =
    z === undefined ? [] : (scene?.nodes ?? []).flatMap(({ source }) => (source.z === z ? source.type : []));
  return (
    <fieldset className="layers" aria-label="Layers">
      <IconButton
        icon={Minus}
        label="Previous layer"
        disabled={below === undefined}
        onClick={() => choose(below)}
      />
      <input
        type="number"
        step={1}
        aria-label="Layer"
        placeholder="z"
        value={z ?? ""}
        onChange={({ target }) => choose(target.value === "" ? undefined : Math.round(target.valueAsNumber))}
      />
      <IconButton
        icon={Plus}
        label="Next layer"
        disabled={above === undefined}
        onClick={() => choose(above)}
      />
      <Button
        tone="plain"
        aria-label="All layers"
        aria-pressed={z === undefined}
        onClick={() => choose(undefined)}
      >
        All
      </Button>
      <output>{label === String(z) ? [...new Set(types)].join(", ") : label}</output>
    </fieldset>
  );
}
