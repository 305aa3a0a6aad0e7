import { quote } from "@metamaps/core/internal";
import { type ReactNode, type SubmitEvent, useState } from "react";
import type { Scalar } from "../edits/filters.ts";
import { SearchBox } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { call, type Reply } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { newMap } from "../store/opening.ts";
import { shown } from "../store/screen.ts";

type Found = Reply<"GET /api/connections/:name/search">["rows"][number];

export function FindRowPopup(): ReactNode {
  const dispatch = useAct();
  const name = useStudio(({ sources }) => sources.current ?? "");
  const [typed, setTyped] = useState("");
  const text = typed.trim();
  const found = useReply(
    "GET /api/connections/:name/search",
    text ? { params: { name }, query: { text } } : undefined,
  );
  const { isBusy, problem, run } = useAttempt();
  async function open({ table, key, label }: Found): Promise<void> {
    const view = await call("POST /api/connections/:name/row-view", {
      params: { name },
      body: { table, key: key as Scalar[] },
    });
    dispatch(newMap({ ...view, title: label }));
    dispatch(shown({ isDrawerOpen: false }));
  }
  function openFirst(event: SubmitEvent): void {
    event.preventDefault();
    if (!text || isBusy) return;
    run(async () => {
      // The list may still be that of an earlier text.
      const { rows } = await call("GET /api/connections/:name/search", { params: { name }, query: { text } });
      if (rows[0]) await open(rows[0]);
    });
  }
  return (
    <Popup
      title="Start from one row"
      note={`Search the source ${quote(name)} for a row, and map all that belongs to it.`}
    >
      <form onSubmit={openFirst}>
        <SearchBox label="A name, a title or a key" value={typed} onChange={setTyped} />
      </form>
      <div className="found">
        {found.reply?.rows.map((row) => (
          <button
            type="button"
            className="item"
            key={JSON.stringify([row.table, row.key])}
            disabled={isBusy}
            onClick={() => run(() => open(row))}
          >
            <bdi>{row.label}</bdi>
            <small>{row.table}</small>
          </button>
        ))}
        {text && !found.reply && !found.problem && <Waiting>Searching…</Waiting>}
        {found.reply?.rows.length === 0 && <p role="status">No row matches. Try fewer words.</p>}
        {found.reply?.isComplete === false && <p>There are more. Type on to narrow them.</p>}
      </div>
      <Failure problem={problem ?? found.problem} />
    </Popup>
  );
}
