import {
  ChartGantt,
  Globe,
  LocateFixed,
  type LucideIcon,
  Network,
  Route,
  Sparkles,
  Spline,
  Trophy,
  Users,
  Workflow,
} from "lucide-react";
import type { ReactNode } from "react";
import { Option } from "../kit/buttons.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { api } from "../server/api.ts";
import { problemOf } from "../server/client.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { newMap } from "../store/opening.ts";
import { isNarrow, shown } from "../store/screen.ts";
import { selectKnowledge, selectSource, selectSourceProblem } from "../store/sources.ts";

const ICONS: Readonly<Record<string, LucideIcon>> = {
  pairs: Spline,
  network: Network,
  sharing: Users,
  hierarchy: Workflow,
  places: Globe,
  sequence: Route,
  timeline: ChartGantt,
  ranking: Trophy,
  row: LocateFixed,
};

/** The maps worth drawing in a source, best first. They rest on its profile, and on the player's verdicts. */
export function Suggestions({ source }: { source: string }): ReactNode {
  const dispatch = useAct();
  const knowledge = useStudio((state) => selectKnowledge(state, source));
  const isUnread = useStudio((state) => selectSourceProblem(state, source) !== undefined);
  const isProfiled = knowledge !== undefined && knowledge.profile.status !== "running";
  const basis = JSON.stringify([knowledge?.profile.revision, knowledge?.verdicts]);
  const { currentData, error, isFetching, refetch } = api.useSuggestionsQuery(
    { name: source, basis },
    { skip: !isProfiled },
  );
  // The drawer says why, and has the way to try again.
  if (isUnread) return <p>None can be suggested until the source can be read.</p>;
  if (error && !isFetching) return <Failure problem={problemOf(error)} onRetry={refetch} />;
  if (!currentData)
    return <Waiting>{isProfiled ? "Trying out maps…" : "Counting rows and looking for joins…"}</Waiting>;
  return (
    <div className="options suggestions">
      {currentData.map(({ kind, view }) => (
        <Option
          key={`${kind} ${view.title}`}
          icon={ICONS[kind] ?? Sparkles}
          name={view.title ?? source}
          onClick={() => {
            // Its description is its sentence as it is now, which an edit would make untrue.
            dispatch(newMap({ ...view, description: undefined }, { isGlimpse: true }));
            if (isNarrow()) dispatch(shown({ isDrawerOpen: false }));
          }}
        >
          {view.description}
        </Option>
      ))}
    </div>
  );
}

export function SuggestionsPopup(): ReactNode {
  const source = useStudio(selectSource) ?? "";
  return (
    <Popup
      isWide
      title={`Maps worth drawing in ${source}`}
      note="Each opens as a new map. Unsaved work stays under Maps."
    >
      <Suggestions source={source} />
    </Popup>
  );
}
