import type { View } from "@metamaps/core";
import { DEFAULT_MAX_NODES } from "@metamaps/core/internal";
import { own } from "@metamaps/renderer-svg/internal";
import { History, Shuffle } from "lucide-react";
import type { ReactNode } from "react";
import { isGrouping, styleAllBy } from "../edits/analyses.ts";
import { Button } from "../kit/buttons.tsx";
import { Check, Entry, Labelled, numberIn, Select } from "../kit/fields.tsx";
import { layOutAfresh } from "../store/editing.ts";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { popupOpened } from "../store/screen.ts";
import { selectIsReader, selectWarnings } from "../store/selectors.ts";
import { Arrange } from "./arrange.tsx";
import { analysisIn, byField, useAnalyses } from "./field-choices.ts";

const THEMES = [
  ["metagame", "MetaGame"],
  ["light", "light"],
] as const;

export function MapSettings(): ReactNode {
  const dispatch = useAct();
  const edit = useEdit();
  const { view, saved } = useStudio(({ document }) => document);
  const most = useStudio(({ screen }) => screen.session?.maxNodes);
  const isReader = useStudio(selectIsReader);
  const warnings = useStudio(selectWarnings);
  const set = (changes: Partial<View>): void => edit((last) => ({ ...last, ...changes }));
  const { theme = "metagame" } = view;
  return (
    <>
      <Arrange />
      {!isReader && <Analyses />}
      <Labelled label="Theme">
        <Select
          value={typeof theme === "string" ? theme : (theme.base ?? "metagame")}
          options={THEMES}
          onChange={(name) =>
            set({
              theme: typeof theme === "string" ? (name as "light") : { ...theme, base: name as "light" },
            })
          }
        />
      </Labelled>
      {!isReader && (
        <Labelled label="Most nodes">
          <Entry
            type="number"
            min={1}
            max={most}
            step={1}
            placeholder={String(DEFAULT_MAX_NODES)}
            value={view.maxNodes}
            onCommit={(text) => set({ maxNodes: numberIn(text) })}
          />
        </Labelled>
      )}
      <Check
        label="Stack the layers as tilted planes"
        checked={view.stacked ?? false}
        onChange={(stacked) => set({ stacked: stacked || undefined })}
      />
      <div className="row">
        <Button icon={Shuffle} onClick={() => dispatch(layOutAfresh())}>
          Lay out afresh
        </Button>
        {saved?.isOwn && (
          <Button icon={History} onClick={() => dispatch(popupOpened({ kind: "versions" }))}>
            Versions
          </Button>
        )}
      </div>
      {warnings.length > 0 && <h3>Warnings</h3>}
      {warnings.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </>
  );
}

/** An analysis is taken over the whole map, so it says most when every type goes by it. */
function Analyses(): ReactNode {
  const edit = useEdit();
  const { nodes, styles } = useStudio(({ document }) => document.view);
  const [analyses] = useAnalyses();
  return (["size", "color"] as const).map((channel) => {
    const isInUse = (field: string): boolean =>
      nodes.every(
        ({ id }) => (own(styles, id)?.[channel] as { field?: string } | undefined)?.field === field,
      );
    const current = analyses.find(isInUse);
    return (
      analyses.length > 0 && (
        <Labelled key={channel} label={channel === "size" ? "Size all" : "Colour all"}>
          <Select
            value={current ? `:${current}` : ""}
            options={[
              ["", "as each type says"],
              ...byField(
                [],
                analyses.filter((name) => channel === "color" || !isGrouping(name)),
              ),
            ]}
            onChange={(choice) => edit((view) => styleAllBy(view, channel, analysisIn(choice)))}
          />
        </Labelled>
      )
    );
  });
}
