import { Archive, Copy, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Entry } from "../kit/fields.tsx";
import { FileButton } from "../kit/file-button.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { change } from "../server/api.ts";
import type { Reply } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { type Draft, draftsOf, forgetDraft, NEW_MAP } from "../store/drafts.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { removeMap, renameMap } from "../store/keeping.ts";
import { newMap, openMap } from "../store/opening.ts";

export const formatTime = (time: string): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export function MapsPopup(): ReactNode {
  const dispatch = useAct();
  const maps = useReply("GET /api/maps", {}, { refetchOnFocus: true });
  const player = useStudio(({ screen }) => screen.session?.player?.id);
  const { problem, run } = useAttempt();
  const drafts = draftsOf(player);
  return (
    <Popup
      title="Maps"
      status={<Failure problem={problem ?? maps.problem} />}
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
      {drafts.length > 0 && (
        <>
          <h3>Unsaved, in this browser</h3>
          <ul className="cards" aria-label="Drafts">
            {drafts.map((draft) => (
              <DraftItem key={draft.key} draft={draft} attempt={run} />
            ))}
          </ul>
          <h3>Saved</h3>
        </>
      )}
      {!maps.reply && !maps.problem && <Waiting>Loading…</Waiting>}
      {maps.reply?.length === 0 && <p>You have saved no map yet.</p>}
      <ul className="cards">
        {maps.reply?.map((map) => (
          <MapItem key={map.id} map={map} attempt={run} />
        ))}
      </ul>
    </Popup>
  );
}

function DraftItem({
  draft: { key, view, map, version, at },
  attempt,
}: { draft: Draft } & Pick<MapItemProps, "attempt">): ReactNode {
  const dispatch = useAct();
  const isOpen = useStudio(({ document }) => document.key === key);
  const [isDiscarding, setIsDiscarding] = useState(false);
  const title = view.title || "Untitled map";
  async function discard(): Promise<void> {
    if (isOpen) await dispatch(openMap(map ?? NEW_MAP, { draft: false })).catch(() => dispatch(newMap()));
    forgetDraft(key);
  }
  if (isDiscarding) {
    return (
      <li>
        <span className="grow">Discard the unsaved work on {title}?</span>
        <Button onClick={() => setIsDiscarding(false)}>Cancel</Button>
        <Button tone="danger" onClick={() => attempt(discard)}>
          Discard
        </Button>
      </li>
    );
  }
  const about = [
    at && formatTime(at),
    map ? `changes to version ${version}` : "never saved",
    view.nodes
      .map(({ id }) => id)
      .slice(0, 4)
      .join(", "),
  ];
  return (
    <li aria-current={isOpen}>
      <button
        type="button"
        className="opener"
        onClick={() => attempt(() => dispatch(openMap(map ?? NEW_MAP, { draft: key })))}
      >
        <strong>{title}</strong>
        <small>{about.filter(Boolean).join(" · ")}</small>
      </button>
      <IconButton
        icon={Trash2}
        label={`Discard the draft of ${title}`}
        onClick={() => setIsDiscarding(true)}
      />
    </li>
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
        onClick={() =>
          attempt(() => dispatch(change("POST /api/maps/:id/duplicate", { params: { id }, body: {} })))
        }
      />
      {isOwn && <IconButton icon={Trash2} label={`Remove ${title}`} onClick={() => setTask("remove")} />}
    </li>
  );
}
