import { counted } from "@metamaps/core/internal";
import { ChevronsLeft, Database, Plug, RefreshCw, Settings2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Button, IconButton, Tabs } from "../kit/buttons.tsx";
import { SearchBox, Select } from "../kit/fields.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import type { Profile } from "../server/api.ts";
import { redrawAsked } from "../store/drawing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { isNarrow, popupOpened, shown, warned } from "../store/screen.ts";
import {
  readSource,
  refreshSource,
  selectCatalog,
  selectConnections,
  selectKnowledge,
  selectSource,
  selectSourceProblem,
} from "../store/sources.ts";
import { Diagram } from "./diagram.tsx";
import { TableList } from "./tables.tsx";

/** With more tables than this, or a diagram that does not fit, a list is the better start. */
const MOST_IN_DIAGRAM = 40;

export function Drawer(): ReactNode {
  const dispatch = useAct();
  const isOpen = useStudio(({ screen }) => screen.isDrawerOpen);
  const toggle = () => dispatch(shown({ isDrawerOpen: !isOpen, ...(isNarrow() && { tab: undefined }) }));
  return (
    <aside className={isOpen ? "drawer open" : "drawer"} aria-label="Schema">
      {isOpen && <DrawerContent />}
      <button type="button" className="handle" aria-expanded={isOpen} onClick={toggle}>
        {isOpen ? <ChevronsLeft size={16} aria-hidden /> : <Database size={16} aria-hidden />}
        <span>Tables</span>
      </button>
    </aside>
  );
}

function DrawerContent(): ReactNode {
  const dispatch = useAct();
  const [connections, current = ""] = [useStudio(selectConnections), useStudio(selectSource)];
  const catalog = useStudio((state) => selectCatalog(state, current));
  const [search, setSearch] = useState("");
  const [chosenForm, setForm] = useState<"Diagram" | "List">();
  const [tooLarge, setTooLarge] = useState<string>();
  const isLarge = (catalog?.tables.length ?? 0) > MOST_IN_DIAGRAM || tooLarge === current;
  const form = chosenForm ?? (isLarge ? "List" : "Diagram");
  const knowledge = useStudio((state) => selectKnowledge(state, current));
  const problem = useStudio((state) => selectSourceProblem(state, current));
  useEffect(() => void dispatch(readSource(current)), [dispatch, current]);

  async function refresh(): Promise<void> {
    const failure = await dispatch(refreshSource(current));
    dispatch(failure ? warned(failure) : redrawAsked());
  }

  const Schema = form === "List" ? TableList : Diagram;
  return (
    <div className="drawer-content">
      <div className="row">
        <Select
          className="grow"
          aria-label="Source"
          value={current}
          options={connections.map(({ name }) => name)}
          onChange={(name) => dispatch(shown({ source: name }))}
        />
        <IconButton icon={RefreshCw} label="Refresh the source" disabled={!current} onClick={refresh} />
        {connections.some(({ name, isOwn }) => name === current && isOwn) && (
          <IconButton
            icon={Settings2}
            label="Settings of the source"
            onClick={() => dispatch(popupOpened({ kind: "connect", replaces: current }))}
          />
        )}
        <Button icon={Plug} onClick={() => dispatch(popupOpened({ kind: "connect" }))}>
          Connect
        </Button>
      </div>
      <div className="row">
        <SearchBox label="Search tables and fields" value={search} onChange={setSearch} />
        <Tabs label="Show the schema as" options={["Diagram", "List"]} value={form} onChange={setForm} />
      </div>
      <Failure problem={problem ?? knowledge?.profile.error} onRetry={refresh} />
      {!current && <p>No source is connected yet. Connect one, or drop files here.</p>}
      {current && !catalog && !problem && <Waiting>Knowledge the schema…</Waiting>}
      {catalog?.tables.length === 0 && (
        <p>This source has no tables. Check that it names the right database.</p>
      )}
      {catalog && (
        <Schema source={current} catalog={catalog} search={search} onOverflow={() => setTooLarge(current)} />
      )}
      {catalog && (
        <footer>
          {knowledge?.profile?.status === "running" ? (
            <Profiling profile={knowledge.profile} />
          ) : (
            <p className="key">
              <span>{counted(catalog.tables.length, "table")}</span>
              <span className="declared">declared</span>
              <span className="inferred">inferred</span>
            </p>
          )}
          <div className="row">
            <Button onClick={() => dispatch(popupOpened({ kind: "suggestions" }))}>Suggest a map</Button>
            <Button onClick={() => dispatch(popupOpened({ kind: "find-row" }))}>Start from one row</Button>
            <Button onClick={() => dispatch(popupOpened({ kind: "path" }))}>Connect two rows</Button>
          </div>
        </footer>
      )}
    </div>
  );
}

function Profiling({ profile: { progress } }: { profile: Profile }): ReactNode {
  return (
    <div className="profiling">
      <Waiting>{progress?.message ?? "Counting rows and looking for joins"}…</Waiting>
      <progress aria-label="Profile" value={progress?.done} max={progress?.total} />
    </div>
  );
}
