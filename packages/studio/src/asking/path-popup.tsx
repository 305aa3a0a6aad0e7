import type { RowPaths } from "@metamaps/core";
import { own } from "@metamaps/renderer-svg/internal";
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
const MOST_CHAINS = 40;

interface Ends {
  from?: RowChoice | undefined;
  to?: RowChoice | undefined;
}

/** How two rows are connected: the shortest chains between them, in words and then as a map. */
export function PathPopup({ from, to }: Ends): ReactNode {
  const dispatch = useAct();
  const current = useStudio(selectSource) ?? "";
  const [lookups, setLookups] = useState(false);
  const [avoid, setAvoid] = useState<string[]>([]);
  const choose = (ends: Ends) => dispatch(popupOpened({ kind: "path", from, to, ...ends }));
  const address = ({ source, table, key }: RowChoice) => ({ source, table, key: [...key] });
  const body = from &&
    to && {
      sources: { [from.source]: {}, [to.source]: {} },
      from: address(from),
      to: address(to),
      lookups,
      avoid,
      maxChains: MOST_CHAINS,
    };
  const { reply: last, isStale, problem, reload } = useReply("POST /api/paths/rows", body && { body });
  const reply = isStale ? undefined : last;
  function open(): void {
    if (!reply) return;
    dispatch(newMap(reply.graph.view));
    dispatch(shown({ isDrawerOpen: false }));
  }
  const other = from ?? to;
  const passed = Object.values(last?.graph.types ?? {}).map(({ table }) => table);
  const tables = [...new Set([...passed, ...avoid])]
    .filter((table) => table !== from?.table && table !== to?.table)
    .sort();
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
            {inBrief(reply)
              .slice(0, MOST_TOLD)
              .map(([brief, whole]) => (
                <li key={brief} title={whole}>
                  {brief}
                </li>
              ))}
          </ul>
        </>
      )}
      {body && (
        <fieldset className="chips" aria-label="Tables to pass through">
          <span className="quiet">Pass through</span>
          {tables.map((table) => (
            <Check
              key={table}
              label={table}
              checked={!avoid.includes(table)}
              onChange={(may) => setAvoid(may ? avoid.filter((one) => one !== table) : [...avoid, table])}
            />
          ))}
          <Check label="lists of codes" checked={lookups} onChange={setLookups} />
        </fieldset>
      )}
    </Popup>
  );
}

/** Each chain by its named rows alone, with its whole sentence. Chains that differ only in nameless rows are told once. */
function inBrief({ chains, graph }: RowPaths): [brief: string, whole: string][] {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const briefs = chains.map(({ nodes: ids, text }): [string, string] => {
    const rows = ids.flatMap((id) => nodes.get(id) ?? []);
    const named = rows.filter(
      ({ type }, i) => i === 0 || i === rows.length - 1 || own(graph.types, type)?.label.length !== 0,
    );
    return [(named.length > 2 ? named : rows).map(({ label }) => label).join(" → "), text];
  });
  return [...new Map(briefs)];
}
