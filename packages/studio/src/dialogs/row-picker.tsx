import { type ReactNode, type SubmitEvent, useState } from "react";
import { SearchBox } from "../kit/fields.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { call, type Reply } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import type { RowChoice } from "../store/screen.ts";

type Found = Reply<"GET /api/connections/:name/search">["rows"][number];

interface RowPickerProps {
  source: string;
  label: string;
  /** The table whose rows are listed first. */
  favours?: string | undefined;
  onPick(row: RowChoice): unknown;
}

/** Searches a source for one row. */
export function RowPicker({ source, label, favours, onPick }: RowPickerProps): ReactNode {
  const [typed, setTyped] = useState("");
  const text = typed.trim();
  const request = { params: { name: source }, query: { text } };
  const found = useReply("GET /api/connections/:name/search", text ? request : undefined, { isTyped: true });
  const { isBusy, problem, run } = useAttempt();
  const inOrder = (rows: readonly Found[] = []): Found[] =>
    rows.toSorted((a, b) => Number(b.table === favours) - Number(a.table === favours));
  const pick = async ({ table, key, label }: Found) =>
    onPick({ source, table, key: key as RowChoice["key"], label });
  function pickFirst(event: SubmitEvent): void {
    event.preventDefault();
    if (!text || isBusy) return;
    run(async () => {
      // The list may still be that of an earlier text.
      const [first] = inOrder((await call("GET /api/connections/:name/search", request)).rows);
      if (first) await pick(first);
    });
  }
  return (
    <>
      <form onSubmit={pickFirst}>
        <SearchBox label={label} value={typed} onChange={setTyped} autoFocus />
      </form>
      <div className="found">
        {inOrder(found.reply?.rows).map((row) => (
          <button
            type="button"
            className="item"
            key={JSON.stringify([row.table, row.key])}
            disabled={isBusy}
            onClick={() => run(() => pick(row))}
          >
            <bdi>{row.label}</bdi>
            <small>{[row.detail, row.table].filter(Boolean).join(" · ")}</small>
          </button>
        ))}
        {text && !found.reply && !found.problem && <Waiting>Searching…</Waiting>}
        {found.reply?.rows.length === 0 && <p role="status">No row matches. Try fewer words.</p>}
        {found.reply?.isComplete === false && <p>There are more. Type on to narrow them.</p>}
      </div>
      <Failure problem={problem ?? found.problem} />
    </>
  );
}
