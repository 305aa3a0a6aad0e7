import { parseJson, parseView } from "@metamaps/core";
import { counted, formatCount } from "@metamaps/core/internal";
import { formatValue, own } from "@metamaps/renderer-svg/internal";
import { fold } from "@metamaps/viewer/internal";
import { Download } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Button, Tabs } from "../kit/buttons.tsx";
import { SearchBox, Select } from "../kit/fields.tsx";
import { Grid, Scroller } from "../kit/grid.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { fieldsOf } from "../map/csv.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { redrawAsked } from "../store/drawing.ts";
import { grow } from "../store/editing.ts";
import { exportRows } from "../store/exporting.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened } from "../store/screen.ts";
import { selectIsReader, selectView } from "../store/selectors.ts";

const PAGE = 100;
const TABS = ["Rows", "Queries", "View"] as const;

export function DataPopup({ tab, type }: { tab: (typeof TABS)[number]; type?: string }): ReactNode {
  const dispatch = useAct();
  const isReader = useStudio(selectIsReader);
  return (
    <Popup isWide title="Behind the map">
      <Tabs
        label="What to show"
        options={TABS}
        value={tab}
        onChange={(next) => dispatch(popupOpened({ kind: "data", tab: next }))}
      />
      {tab === "Rows" && <Rows first={type} />}
      {tab === "Queries" && (isReader ? <p>Only the map's owner can see its queries.</p> : <Queries />)}
      {tab === "View" && <ViewText isReader={isReader} />}
    </Popup>
  );
}

function Rows({ first }: { first: string | undefined }): ReactNode {
  const map = useStudio(({ drawing }) => drawing.map);
  const types = Object.keys(map?.totals ?? {});
  const [type, setType] = useState(first ?? types[0] ?? "");
  const [search, setSearch] = useState("");
  const [count, setCount] = useState(PAGE);
  const all = useMemo(
    () => map?.nodes.filter((node) => node.type === type).map(({ data }) => data) ?? [],
    [map, type],
  );
  const rows = search
    ? all.filter((row) => fold(Object.values(row).map(formatValue).join("\n")).includes(fold(search)))
    : all;
  const page = rows.slice(0, count);
  if (!map) return <p>The map has no rows yet.</p>;
  const { shown = 0, total = 0 } = own(map.totals, type) ?? {};
  const name = [type, search && `with ${search}`, shown < total && `(a sample, ${shown} of ${total})`]
    .filter(Boolean)
    .join(" ");
  return (
    <>
      <div className="row">
        <Select aria-label="Type" value={type} options={types} onChange={setType} />
        <SearchBox label="Search rows" value={search} onChange={setSearch} />
        <Button icon={Download} onClick={() => exportRows(name, rows)}>
          CSV
        </Button>
      </div>
      <Grid label={`Rows of ${type}`} fields={fieldsOf(page)} rows={page} />
      <div className="row">
        <p role="status">
          {rows.length > count
            ? `${formatCount(count)} of ${counted(rows.length, "row")}`
            : counted(rows.length, "row")}
          {shown < total && `. The map, and so the CSV, is a sample of ${counted(total, "row")}.`}
        </p>
        {rows.length > count && (
          <Button tone="plain" onClick={() => setCount(count + 5 * PAGE)}>
            Show more
          </Button>
        )}
      </div>
    </>
  );
}

function Queries(): ReactNode {
  const { reply, problem } = useReply("POST /api/views/explain", {
    body: { view: { ...useStudio(selectView), places: undefined } },
  });
  if (!reply) return problem ? <Failure problem={problem} /> : <Waiting>Planning…</Waiting>;
  return (
    <Scroller label="Queries" className="queries">
      {reply.steps.length === 0 && <p>An empty map sends no query.</p>}
      {[...reply.steps.entries()].map(([number, { purpose, source, query, core }]) => (
        <div key={number}>
          <h3>
            {purpose} <span className="tag">{source}</span>
          </h3>
          {query && <pre>{query.text}</pre>}
          {query && Object.keys(query.params ?? {}).length > 0 && (
            <p>Parameters: {JSON.stringify(query.params)}</p>
          )}
          {core.length > 0 && <p>MetaMaps then does: {core.join("; ")}.</p>}
        </div>
      ))}
      {reply.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </Scroller>
  );
}

function ViewText({ isReader }: { isReader: boolean }): ReactNode {
  const dispatch = useAct();
  const { places, ...view } = useStudio(selectView);
  const current = JSON.stringify(view, null, 2);
  const [text, setText] = useState(current);
  const { problem, run } = useAttempt();
  async function apply(): Promise<void> {
    dispatch(grow({ places, ...parseView(parseJson(text, "The view")) }));
    // A style may now name a field that the rows do not carry.
    dispatch(redrawAsked());
  }
  return (
    <>
      <textarea
        className="code"
        aria-label="View as JSON"
        spellCheck={false}
        readOnly={isReader}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Failure problem={problem} />
      <div className="row">
        <Button tone="primary" disabled={text === current} onClick={() => run(apply)}>
          Apply
        </Button>
      </div>
    </>
  );
}
