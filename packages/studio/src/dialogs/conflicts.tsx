import { CopyPlus, Eye, Layers, Lock, Users } from "lucide-react";
import type { ReactNode } from "react";
import { differences } from "../edits/compare.ts";
import { Option } from "../kit/buttons.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure } from "../kit/states.tsx";
import { change } from "../server/api.ts";
import { call } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { save } from "../store/keeping.ts";
import { openMap } from "../store/opening.ts";
import { formatTime } from "./maps.tsx";

export function ConflictPopup(): ReactNode {
  const dispatch = useAct();
  const { view, saved } = useStudio(({ document }) => document);
  const id = saved?.id ?? "";
  const { reply: theirs } = useReply("GET /api/maps/:id", { params: { id } });
  const base = useReply("GET /api/maps/:id/versions/:version", {
    params: { id, version: saved?.version ?? 1 },
  }).reply;
  const { isBusy, problem, run } = useAttempt();
  const changed = theirs && differences(base ?? view, theirs.view).join(", ");
  return (
    <Popup
      title="This map has changed elsewhere"
      note="It was saved since you opened it. Each choice keeps both sides."
      status={<Failure problem={problem} />}
    >
      {theirs && (
        <p className="callout">
          Version {theirs.version}, <strong>{theirs.title}</strong>, was saved on{" "}
          {formatTime(theirs.updatedAt)}.{changed && ` It has changes to: ${changed}.`}
        </p>
      )}
      <fieldset className="options" disabled={isBusy}>
        <Option
          icon={Eye}
          name="Open the other version"
          onClick={() => run(() => dispatch(openMap(id, { draft: false })))}
        >
          Yours stays under Maps, as a draft
        </Option>
        <Option
          icon={CopyPlus}
          name="Save mine as a new map"
          onClick={() => run(() => dispatch(save({ isNew: true })))}
        >
          The other stays as it is
        </Option>
        <Option
          icon={Layers}
          name="Save mine as the newest version"
          onClick={() => run(() => dispatch(save({ isOnTop: true })))}
        >
          The other stays among the map's versions
        </Option>
      </fieldset>
    </Popup>
  );
}

/** Stands between a shared map and a save that may show its readers more. */
export function WideningPopup({ ways, isOnTop }: { ways: string[]; isOnTop: boolean }): ReactNode {
  const dispatch = useAct();
  const params = { id: useStudio(({ document }) => document.saved?.id ?? "") };
  const { isBusy, problem, run } = useAttempt();
  async function savePrivately(): Promise<void> {
    const { version } = await call("GET /api/maps/:id/sharing", { params });
    await dispatch(
      change("PATCH /api/maps/:id/sharing", { params, body: { version, visibility: "private" } }),
    );
    await dispatch(save({ isOnTop }));
  }
  return (
    <Popup
      title="Readers may see more"
      note="This map is shared, and nothing is saved yet."
      status={<Failure problem={problem} />}
    >
      <ul className="bullets">
        {ways.map((way) => (
          <li key={way}>{way}</li>
        ))}
      </ul>
      <fieldset className="options" disabled={isBusy}>
        <Option icon={Lock} name="Save, and stop sharing" onClick={() => run(savePrivately)}>
          You can look it over, and share it again
        </Option>
        <Option
          icon={Users}
          name="Save for readers too"
          onClick={() => run(() => dispatch(save({ isOnTop, mayWiden: true })))}
        >
          They see the change at once
        </Option>
      </fieldset>
    </Popup>
  );
}
