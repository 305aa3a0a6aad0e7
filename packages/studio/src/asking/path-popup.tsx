import { formatCount } from "@metamaps/core/internal";
import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { RowPicker } from "../dialogs/row-picker.tsx";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Check } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useReply } from "../server/use-reply.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { newMap } from "../store/opening.ts";
import { popupOpened, type RowChoice, shown } from "../store/screen.ts";
import { selectSource } from "../store/sources.ts";

const MOST_TOLD = 5;

interface Ends {
  from?: RowChoice | undefined;
  to?: RowChoice | undefined;
}

/** How two rows are connected: the shortest chains between them, in words and then as a map. */
export function PathPopup({ from, to }: Ends): ReactNode {
  const dispatch = useAct();
  const current = useStudio(selectSource) ?? "";
  const [lookups, setLookups] = useState(false);
  const choose = (ends: Ends) => dispatch(popupOpened({ kind: "path", from, to, ...ends }));
  const address = ({ source, table, key }: RowChoice) => ({ source, table, key: [...key] });
  const body = from &&
    to && { sources: { [from.source]: {}, [to.source]: {} }, from: address(from), to: address(to), lookups };
  const { reply: last, isStale, problem, reload } = useReply("POST /api/paths/rows", body && { body });
  const reply = isStale ? undefined : last;
  function open(): void {
    if (!reply) return;
    dispatch(newMap(reply.graph.view));
    dispatch(shown({ isDrawerOpen: false }));
  }
  const other = from ?? to;
  return (
    <Popup
      title="How are two rows connected?"
      note={
        from && to
          ? undefined
          : "Search for them here. On a map, you can also click one and Shift-click the other."
      }
      actions={
        body && (
          <Button tone="primary" disabled={!reply?.steps} onClick={open}>
            Open as a map
          </Button>
        )
      }
    >
      {(
        [
          ["from", from],
          ["to", to],
        ] as const
      ).map(
        ([end, row]) =>
          row && (
            <div className="row callout" key={end}>
              <strong className="grow">
                <bdi>{row.label}</bdi>
              </strong>
              <small>{row.table}</small>
              <IconButton
                icon={X}
                label={`Choose another than ${row.label}`}
                onClick={() => choose({ [end]: undefined })}
              />
            </div>
          ),
      )}
      {!body && (
        <RowPicker
          key={other?.label}
          source={other?.source ?? current}
          favours={other?.table}
          label={other ? "The other row" : "The first row"}
          onPick={(row) => choose(from ? { to: row } : { from: row })}
        />
      )}
      {body && !reply && !problem && <Waiting>Searching for the shortest chains…</Waiting>}
      <Failure problem={problem} onRetry={reload} />
      {reply && (
        <>
          <strong role="status">{reply.summary}</strong>
          <ul className="cards">
            {reply.chains.slice(0, MOST_TOLD).map(({ nodes, text }) => (
              <li key={nodes.join()}>{text}</li>
            ))}
          </ul>
          {reply.chains.length > MOST_TOLD && (
            <p>The map draws {formatCount(reply.chains.length)} of them.</p>
          )}
        </>
      )}
      {body && (
        <Check
          label="Also pass through lists of codes, such as a status or a genre"
          checked={lookups}
          onChange={setLookups}
        />
      )}
    </Popup>
  );
}
