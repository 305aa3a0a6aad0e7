import type { Analysis, FieldType, Style } from "@metamaps/core";
import { isNumericType } from "@metamaps/core/internal";
import { type LegendEntry, own, SHAPES } from "@metamaps/renderer-svg/internal";
import type { ReactNode } from "react";
import { isGrouping, withAnalysis } from "../edits/analyses.ts";
import { restyle } from "../edits/types.ts";
import { Entry, Labelled, numberIn, Select } from "../kit/fields.tsx";
import { Shape } from "../kit/shape.tsx";
import { edit, editKeepingLooks } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectView } from "../store/selectors.ts";
import { Colors } from "./colors.tsx";
import { analysisIn, byField, choiceOf, fieldIn, useAnalyses } from "./field-choices.ts";

const NO_FIELDS: Readonly<Record<string, FieldType>> = {};

function useStyle(id: string): [Style, (changes: Style, control?: string, analysis?: Analysis) => void] {
  const dispatch = useAct();
  const style = own(useStudio(selectView).styles, id) ?? {};
  return [
    style,
    (changes, control, analysis) =>
      dispatch(
        ("color" in changes ? editKeepingLooks : edit)(
          (view) => withAnalysis(restyle(view, id, changes), analysis),
          control && `${control} ${id}`,
        ),
      ),
  ];
}

/** Offers the fields that the nodes carry, so that only a new analysis needs a query. */
export function NodeStyle({ id, entry }: { id: string; entry: LegendEntry | undefined }): ReactNode {
  const [style, set] = useStyle(id);
  const types = useStudio(({ drawing }) => own(drawing.map?.types, id)?.fields ?? NO_FIELDS);
  const fields = Object.keys(types);
  const numbers = Object.entries(types).flatMap(([field, type]) => (isNumericType(type) ? field : []));
  const texts = fields.filter((field) => types[field] === "text");
  const { size, label } = style;
  const [analyses, taken] = useAnalyses();
  function colorBy(choice: string): void {
    const [by, analysis] = [fieldIn(choice), analysisIn(choice)];
    set(
      { color: by && analysis && isGrouping(analysis) ? { ...by, scale: "category" } : by },
      undefined,
      analysis,
    );
  }
  return (
    <>
      <fieldset className="swatches" aria-label="Shape">
        {SHAPES.map((shape) => (
          <button
            type="button"
            key={shape}
            aria-label={shape}
            title={shape}
            aria-pressed={shape === entry?.symbol}
            onClick={() => set({ shape })}
          >
            <Shape symbol={shape} color={entry?.color ?? "currentColor"} />
          </button>
        ))}
      </fieldset>
      <Colors value={entry?.color} onChange={(color) => set({ color }, "color")} />
      <Labelled label="Colour">
        <Select
          value={choiceOf(style.color, taken)}
          options={[["", "one colour"], ...byField(fields, analyses, taken)]}
          onChange={colorBy}
        />
      </Labelled>
      <Labelled label="Size">
        <Select
          value={typeof size === "number" ? "fixed" : choiceOf(size, taken)}
          options={[
            ["", "by number of links"],
            ["fixed", "one size"],
            ...byField(
              numbers,
              analyses.filter((name) => !isGrouping(name)),
              taken,
            ),
          ]}
          onChange={(choice) =>
            set({ size: choice === "fixed" ? 8 : fieldIn(choice) }, undefined, analysisIn(choice))
          }
        />
      </Labelled>
      {typeof size === "number" && (
        <Labelled label="Radius">
          <input
            type="range"
            min={2}
            max={40}
            value={size}
            onChange={({ target }) => set({ size: target.valueAsNumber }, "size")}
          />
        </Labelled>
      )}
      <Labelled label="Gather">
        <Select
          value={choiceOf(style.hull, taken)}
          options={[["", "in no areas"], ...byField(fields, analyses.filter(isGrouping), taken)]}
          onChange={(choice) => set({ hull: fieldIn(choice) }, undefined, analysisIn(choice))}
        />
      </Labelled>
      <Labelled label="Label">
        <Select
          value={label === false ? "none" : choiceOf(label)}
          options={[
            ["", typeof label === "string" ? label : "its name"],
            ["none", "none"],
            ...byField(fields),
          ]}
          onChange={(choice) => set({ label: choice === "none" ? false : fieldIn(choice) })}
        />
      </Labelled>
      {(["image", "link"] as const).map((channel) => (
        <Labelled key={channel} label={channel === "image" ? "Image" : "Link"}>
          <Select
            value={choiceOf(style[channel])}
            options={[["", typeof style[channel] === "string" ? style[channel] : "none"], ...byField(texts)]}
            onChange={(choice) => set({ [channel]: fieldIn(choice) })}
          />
        </Labelled>
      ))}
    </>
  );
}

export function EdgeStyle({ id, color }: { id: string; color: string }): ReactNode {
  const [{ line = "solid", arrow = "none", size }, set] = useStyle(id);
  return (
    <>
      <Colors value={color} onChange={(next) => set({ color: next }, "color")} />
      <Labelled label="Line">
        <Select
          value={line}
          options={["solid", "dashed", "dotted"]}
          onChange={(next) => set({ line: next as Style["line"] })}
        />
      </Labelled>
      <Labelled label="Arrow">
        <Select
          value={arrow}
          options={["none", "to", "from", "both"]}
          onChange={(next) => set({ arrow: next as Style["arrow"] })}
        />
      </Labelled>
      <Labelled label="Width">
        <Entry
          type="number"
          min={0.1}
          max={40}
          step="any"
          placeholder={typeof size === "object" ? `by ${size.field}` : "thin"}
          value={typeof size === "number" ? size : undefined}
          onCommit={(text) => set({ size: numberIn(text) })}
        />
      </Labelled>
    </>
  );
}
