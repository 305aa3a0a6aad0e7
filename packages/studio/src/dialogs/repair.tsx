import { type ReactNode, useState } from "react";
import { Button } from "../kit/buttons.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useReply } from "../server/use-reply.ts";
import { redrawAsked } from "../store/drawing.ts";
import { grow } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectView } from "../store/selectors.ts";
import { watchSource } from "../store/sources.ts";

export function RepairPopup(): ReactNode {
  const dispatch = useAct();
  const [view] = useState(useStudio(selectView));
  const { reply, problem } = useReply("POST /api/views/check", { body: { view } });
  function repair(): void {
    if (!reply) return;
    dispatch(grow(reply.pruned.view));
    dispatch(redrawAsked("query"));
    for (const name of Object.keys(view.sources ?? {})) dispatch(watchSource(name));
  }
  const breaking = reply?.changes.filter(({ breaks }) => breaks.length > 0) ?? [];
  return (
    <Popup
      title="Repair the map"
      note="The saved map stays as it is until you save again."
      actions={
        <Button tone="primary" disabled={!reply} onClick={repair}>
          Repair
        </Button>
      }
    >
      {!reply && !problem && <Waiting>Comparing the map with today's schema…</Waiting>}
      <Failure problem={problem} />
      {reply && <h3>{reply.isBroken ? "What broke" : "Nothing is broken now"}</h3>}
      <ul className="cards">
        {breaking.map(({ message, breaks }) => (
          <li key={message}>
            <div>
              <strong>{message}</strong>
              <p>That breaks {breaks.map(({ part }) => part).join(", ")}.</p>
            </div>
          </li>
        ))}
        {reply?.problems.map(({ message }) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
      {Boolean(reply?.pruned.removed.length) && (
        <>
          <h3>What the repair takes out</h3>
          <ul className="bullets">
            {reply?.pruned.removed.map((part) => (
              <li key={part}>{part}</li>
            ))}
          </ul>
        </>
      )}
      {reply?.pruned.isSound === false && <p>Some mistakes will be left. Mend them in the view's JSON.</p>}
    </Popup>
  );
}
