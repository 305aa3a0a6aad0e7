import type { ReactNode } from "react";
import { useStudio } from "../store/hooks.ts";
import { selectScene } from "../store/selectors.ts";

/** Stands for a colour that is not known yet, or that follows a field. */
export const NO_COLOR = "#a5b9f6";
/** With the picker they fill a row, as the shapes do. */
const MOST_SWATCHES = 8;

/** The theme's palette, and any other colour. */
export function Colors({
  value,
  onChange,
}: {
  value: string | undefined;
  onChange(color: string): void;
}): ReactNode {
  const palette = useStudio((state) => selectScene(state)?.theme.palette);
  return (
    <fieldset className="swatches" aria-label="Palette">
      {palette?.slice(0, MOST_SWATCHES).map((color) => (
        <button
          type="button"
          key={color}
          aria-label={color}
          aria-pressed={color === value}
          onClick={() => onChange(color)}
        >
          <i style={{ background: color }} />
        </button>
      ))}
      <input
        type="color"
        aria-label="Another colour"
        title="Another colour"
        value={/^#\w{6}$/.test(value ?? "") ? value : NO_COLOR}
        onChange={({ target }) => onChange(target.value)}
      />
    </fieldset>
  );
}
