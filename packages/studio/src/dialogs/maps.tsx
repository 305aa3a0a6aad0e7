import { Archive, Copy, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Entry } from "../kit/fields.tsx";
import { FileButton } from "../kit/file-button.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { call, type Reply } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { removeMap, renameMap } from "../store/keeping.ts";
import { newMap, openMap } from "../store/opening.ts";

export const formatTime = (time: string): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export function MapsPopup(): ReactNode {
  const dispatch = useAct();
  const maps = useReply("GET /api/maps", {});
  const { problem, run } = useAttempt();
  const attempt = (work: () => Promise<unknown>) => run(work).then(maps.reload);
  return (
    <Popup
      title="Maps"
      actions={
        <>
          <Button icon={Plus} tone="primary" onClick={() => dispatch(newMap())}>
            New map
          </Button>
          <FileButton icon={Archive} accept=".json">
            Open a view or backup
          </FileButton>
        </>
      }
    >
      {!maps.reply && !maps.problem && <Waiting>Loading…</Waiting>}
      {maps.reply?.length === 0 && <p>You have saved no map yet.</p>}
      <ul className="cards">
        {maps.reply?.map((map) => (
          <MapItem key={map.id} map={map} attempt={attempt} />
        ))}
      </ul>
      <Failure problem={problem ?? maps.problem} />
    </Popup>
  );
}

interface MapItemProps {
  map: Reply<"GET /api/maps">[number];
  attempt(work: () => Promise<unknown>): Promise<void>;
}

function MapItem({ map: { id, isOwn, visibility, updatedAt, ...map }, attempt }: MapItemProps): ReactNode {
  const dispatch = useAct();
  const isOpen = useStudio(({ document }) => document.saved?.id === id);
  const [task, setTask] = useState<"rename" | "remove">();
  const title = map.title || "Untitled map";
  // Taking the focus would commit the new title before the click could cancel it.
  const cancel = (
    <Button onMouseDown={(event) => event.preventDefault()} onClick={() => setTask(undefined)}>
      Cancel
    </Button>
  );
  if (task === "rename") {
    const rename = (next: string) => {
      setTask(undefined);
      attempt(() => dispatch(renameMap(id, next)));
    };
    return (
      <li>
        <Entry className="grow" aria-label="New title" autoFocus value={title} onCommit={rename} />
        {cancel}
      </li>
    );
  }
  if (task === "remove") {
    return (
      <li>
        <span className="grow">Remove {title}, with all its versions?</span>
        {cancel}
        <Button tone="danger" onClick={() => attempt(() => dispatch(removeMap(id)))}>
          Remove
        </Button>
      </li>
    );
  }
  return (
    <li aria-current={isOpen}>
      <button type="button" className="opener" onClick={() => attempt(() => dispatch(openMap(id)))}>
        <strong>{title}</strong>
        <small>
          {formatTime(updatedAt)} · {isOwn ? visibility : "shared with you"}
        </small>
      </button>
      {isOwn && <IconButton icon={Pencil} label={`Rename ${title}`} onClick={() => setTask("rename")} />}
      <IconButton
        icon={Copy}
        label={`Duplicate ${title}`}
        onClick={() => attempt(() => call("POST /api/maps/:id/duplicate", { params: { id }, body: {} }))}
      />
      {isOwn && <IconButton icon={Trash2} label={`Remove ${title}`} onClick={() => setTask("remove")} />}
    </li>
  );
}
