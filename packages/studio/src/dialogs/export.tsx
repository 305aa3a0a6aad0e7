import { Archive, FileCode, FileImage, type LucideIcon, PenTool, Table2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Check } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useAttempt } from "../server/use-reply.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { exportMap, type Format } from "../store/keeping.ts";
import { popupOpened } from "../store/screen.ts";

const FORMATS: readonly [Format | "csv", string, LucideIcon, string][] = [
  ["svg", "SVG", PenTool, "A picture that stays sharp at any size"],
  ["png", "PNG", FileImage, "A picture for slides and chats"],
  ["html", "HTML", FileCode, "One page to explore offline. It holds the rows' data"],
  ["csv", "CSV", Table2, "The rows of one type, for a spreadsheet"],
  ["json", "Backup", Archive, "The view with its rows. It opens here with no source"],
];

export function ExportPopup(): ReactNode {
  const dispatch = useAct();
  const z = useStudio(({ drawing }) => drawing.z);
  const isSignedIn = useStudio(({ screen }) => Boolean(screen.session?.player));
  const [redact, setRedact] = useState(false);
  const { isBusy, problem, run } = useAttempt();
  const choose = (format: Format | "csv") =>
    format === "csv"
      ? dispatch(popupOpened({ kind: "data", tab: "Rows" }))
      : run(() => dispatch(exportMap(format, { redact })));
  return (
    <Popup
      title="Export"
      note={
        z === undefined
          ? "The map as it is now, with all its layers."
          : `Pictures show layer ${z}, as the screen does.`
      }
    >
      <div className="options">
        {FORMATS.map(([format, name, Icon, text]) => (
          <button
            type="button"
            key={format}
            disabled={isBusy || (format === "csv" ? redact : format !== "json" && !isSignedIn)}
            onClick={() => choose(format)}
          >
            <Icon size={20} aria-hidden />
            <strong>{name}</strong>
            <small>{text}</small>
          </button>
        ))}
      </div>
      {isSignedIn ? (
        <Check label="Mask fields that look personal" checked={redact} onChange={setRedact} />
      ) : (
        <p>Sign in to export pictures.</p>
      )}
      {isBusy && <Waiting>Drawing…</Waiting>}
      <Failure problem={problem} />
    </Popup>
  );
}
