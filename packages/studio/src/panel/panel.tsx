import { isActive } from "@metamaps/core/internal";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Filters } from "../filters/filters.tsx";
import { IconButton, Tabs } from "../kit/buttons.tsx";
import { useAct, useStudio } from "../store/hooks.ts";
import { shown, type Tab } from "../store/screen.ts";
import { selectIsReader, selectScene, selectSelection } from "../store/selectors.ts";
import { Details } from "./details.tsx";
import { MapSettings } from "./map-settings.tsx";
import { Notes } from "./notes.tsx";
import { Types } from "./types.tsx";

const CONTENTS: Record<Tab, () => ReactNode> = { Types, Filters, Notes, Map: MapSettings };

export function Panel(): ReactNode {
  const dispatch = useAct();
  const chosen = useStudio(({ screen }) => screen.tab);
  const selection = useStudio(selectSelection);
  const isReader = useStudio(selectIsReader);
  const hasTypes = useStudio(({ document }) => document.view.nodes.length > 0);
  const sentence = useStudio((state) => selectScene(state)?.sentence ?? selectScene(state)?.summary);
  const filters = useStudio(({ document }) => document.view.filters?.filter(isActive).length ?? 0);
  // With the panel shut, details lie over the map, so that a first click does not move the node from under a second.
  if (selection) return <Details selection={selection} isFloating={!chosen} />;
  if (!chosen || !hasTypes) return null;
  const tabs: Tab[] = isReader ? ["Filters", "Map"] : ["Types", "Filters", "Notes", "Map"];
  const tab = tabs.includes(chosen) ? chosen : "Filters";
  const Content = CONTENTS[tab];
  return (
    <aside className="panel" aria-label="Panel">
      <header>
        <h2 className="unseen">{tab}</h2>
        <Tabs
          label="Parts of the view"
          options={tabs}
          value={tab}
          badges={{ Filters: filters }}
          onChange={(next) => dispatch(shown({ tab: next, unfolded: undefined }))}
        />
        <IconButton icon={X} label="Close the panel" onClick={() => dispatch(shown({ tab: undefined }))} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long one scrolls. */}
      <p className="sentence" tabIndex={0} hidden={!sentence}>
        {sentence}
      </p>
      <div className="panel-body">
        <Content />
      </div>
    </aside>
  );
}
