import { Archive, FileCode, FileImage, type LucideIcon, Network, PenTool, Table2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Option } from "../kit/buttons.tsx";
import { Check } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useAttempt } from "../server/use-reply.ts";
import { exportMap, type Format } from "../store/exporting.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened } from "../store/screen.ts";

const FORMATS: readonly [Format | "csv", string, LucideIcon, string][] = [
  ["svg", "SVG", PenTool, "A picture that stays sharp at any size"],
  ["png", "PNG", FileImage, "A picture for slides and chats"],
  ["html", "HTML", FileCode, "One page to explore offline. It holds the rows' data"],
  ["csv", "CSV", Table2, "The rows of one type, for a spreadsheet"],
  ["gexf", "GEXF", Network, "The graph with its places, for Gephi and its kin"],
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
      status={isBusy ? <Waiting>Writing the file…</Waiting> : problem && <Failure problem={problem} />}
      note={
        z === undefined
          ? "The map as it is now, with all its layers."
          : `Pictures show layer ${z}, as the screen does.`
      }
    >
      <div className="options">
        {FORMATS.map(([format, name, Icon, text]) => (
          <Option
            key={format}
            icon={Icon}
            name={name}
            disabled={isBusy || (format === "csv" ? redact : format !== "json" && !isSignedIn)}
            onClick={() => choose(format)}
          >
            {text}
          </Option>
        ))}
      </div>
      {isSignedIn ? (
        <Check label="Mask fields that look personal" checked={redact} onChange={setRedact} />
      ) : (
        <p>Sign in to export pictures.</p>
      )}
    </Popup>
  );
}
