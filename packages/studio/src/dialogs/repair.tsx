import type { SchemaChange, View } from "@metamaps/core";
import { type ReactNode, useState } from "react";
import { followRename } from "../edits/rename.ts";
import { groupType } from "../edits/rows.ts";
import { Button } from "../kit/buttons.tsx";
import { Check } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useReply } from "../server/use-reply.ts";
import { redrawAsked } from "../store/drawing.ts";
import { grow } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectView } from "../store/selectors.ts";
import { readSource } from "../store/sources.ts";

const NARROWS = /\b(filter|condition|edge|limit)\b/;

export function RepairPopup(): ReactNode {
  const dispatch = useAct();
  const [{ places, ...view }] = useState(useStudio(selectView));
  const [declined, setDeclined] = useState<string[]>([]);
  const found = useReply("POST /api/views/check", { body: { view } });
  const breaking = found.reply?.changes.filter(({ breaks }) => breaks.length > 0) ?? [];
  const followed = breaking.filter(({ renamedTo, message }) => renamedTo && !declined.includes(message));
  const ungrouped = groupsBrokenBy(
    view,
    breaking.filter((change) => !followed.includes(change)),
  );
  const mended = ungrouped.reduce(
    (next, id) => groupType(next, id, undefined, []),
    followed.reduce(followRename, view as View),
  );
  const rest = useReply("POST /api/views/check", found.reply && { body: { view: mended } });
  const pruned = rest.isStale ? undefined : rest.reply?.pruned;
  const problem = found.problem ?? rest.problem;
  const removed = [
    ...ungrouped.map((id) => `the groups of ${id}, whose rows are shown instead`),
    ...(pruned?.removed ?? []),
  ];
  function repair(): void {
    if (!pruned) return;
    dispatch(grow({ ...pruned.view, places: ungrouped.length > 0 ? undefined : places }));
    dispatch(redrawAsked());
    for (const name of Object.keys(view.sources ?? {})) dispatch(readSource(name, { again: true }));
  }
  return (
    <Popup
      title="Repair the map"
      note="The saved map stays as it is until you save again."
      status={
        problem ? (
          <Failure problem={problem} />
        ) : (
          !pruned && <Waiting>Comparing the map with today's schema…</Waiting>
        )
      }
      actions={
        <Button tone="primary" disabled={!pruned} onClick={repair}>
          Repair
        </Button>
      }
    >
      {found.reply && <h3>{found.reply.isBroken ? "What broke" : "Nothing is broken now"}</h3>}
      <ul className="cards">
        {breaking.map(({ message, breaks, renamedTo }) => (
          <li key={message}>
            <div className="form">
              <div>
                <strong>{message}</strong>
                <p>That breaks {[...new Set(breaks.map(({ part }) => part))].join(", ")}.</p>
              </div>
              {renamedTo && (
                <Check
                  label={`It is now called ${renamedTo}`}
                  checked={!declined.includes(message)}
                  onChange={(isSo) =>
                    setDeclined(isSo ? declined.filter((other) => other !== message) : [...declined, message])
                  }
                />
              )}
            </div>
          </li>
        ))}
        {found.reply?.problems.map(({ message }) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
      {removed.length > 0 && (
        <>
          <h3>What the repair takes out</h3>
          <ul className="bullets">
            {removed.map((part) => (
              <li key={part}>{part}</li>
            ))}
          </ul>
        </>
      )}
      {(ungrouped.length > 0 || removed.some((part) => NARROWS.test(part))) && (
        <p className="caution">
          The map may then show more rows. If it is shared, you are asked before its readers get them.
        </p>
      )}
      {pruned?.isSound === false && <p>Some mistakes will be left. Mend them in the view's JSON.</p>}
    </Popup>
  );
}

/** A type can do without its groups, where the engine's own repair would take the whole type out. */
function groupsBrokenBy({ nodes }: View, changes: readonly SchemaChange[]): string[] {
  const paths = changes.flatMap(({ breaks }) => breaks.map(({ path }) => path));
  return nodes.flatMap(({ id }, i) =>
    paths.some(([list, index, key]) => list === "nodes" && index === i && key === "groupBy") ? id : [],
  );
}
