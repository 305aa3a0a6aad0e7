import type { ReactNode } from "react";
import { Button } from "../kit/buttons.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure } from "../kit/states.tsx";
import { call } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { grow } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { formatTime } from "./maps.tsx";

export function VersionsPopup(): ReactNode {
  const dispatch = useAct();
  const id = useStudio(({ document }) => document.saved?.id ?? "");
  const versions = useReply("GET /api/maps/:id/versions", { params: { id } });
  const { problem, run } = useAttempt();
  const load = async (version: number) =>
    dispatch(grow(await call("GET /api/maps/:id/versions/:version", { params: { id, version } })));
  return (
    <Popup
      title="Versions"
      note="Each save is kept. Loading one is a change like any other, which you can undo or save."
    >
      <ul className="cards">
        {versions.reply?.map(({ version, title, savedAt }) => (
          <li key={version}>
            <div className="grow">
              <strong>
                {version}. {title}
              </strong>
              <p>{formatTime(savedAt)}</p>
            </div>
            <Button aria-label={`Load version ${version}`} onClick={() => run(() => load(version))}>
              Load
            </Button>
          </li>
        ))}
      </ul>
      <Failure problem={problem ?? versions.problem} />
    </Popup>
  );
}
