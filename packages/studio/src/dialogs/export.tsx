import {
  Archive,
  BookOpen,
  Database,
  FileCode,
  FileImage,
  type LucideIcon,
  Network,
  PenTool,
  Table2,
} from "lucide-react";
import { type ReactNode, useState } from "react";
import { Option } from "../kit/buttons.tsx";
import { Check } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useAttempt } from "../server/use-reply.ts";
import { exportDictionary, exportMap, exportSubset, type Format } from "../store/exporting.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened } from "../store/screen.ts";
import { selectIsReader } from "../store/selectors.ts";

/** These read the sources anew, which a reader and a backup cannot. */
const OF_SOURCES = { subset: exportSubset, dictionary: exportDictionary };
const readsSources = (format: string): format is keyof typeof OF_SOURCES => Object.hasOwn(OF_SOURCES, format);

const FORMATS: readonly [Format | "csv" | keyof typeof OF_SOURCES, string, LucideIcon, string][] = [
  ["svg", "SVG", PenTool, "A picture that stays sharp at any size"],
  ["png", "PNG", FileImage, "A picture for slides and chats"],
  ["html", "HTML", FileCode, "One page to explore offline. It holds the rows' data"],
  ["csv", "CSV", Table2, "The rows of one type, for a spreadsheet"],
  ["gexf", "GEXF", Network, "The graph with its places, for Gephi and its kin"],
  ["subset", "Subset", Database, "A SQLite file of these rows, whole, with every row that they refer to"],
  ["dictionary", "Dictionary", BookOpen, "A small site about every table of the source, as a zip"],
  ["json", "Backup", Archive, "The view with its rows. It opens here with no source"],
];

export function ExportPopup(): ReactNode {
  const dispatch = useAct();
  const z = useStudio(({ drawing }) => drawing.z);
  const isSignedIn = useStudio(({ screen }) => Boolean(screen.session?.player));
  const hasSource = useStudio((state) => !selectIsReader(state) && !state.drawing.backup);
  const [redact, setRedact] = useState(false);
  const { isBusy, problem, run } = useAttempt();
  const choose = (format: (typeof FORMATS)[number][0]) =>
    format === "csv"
      ? dispatch(popupOpened({ kind: "data", tab: "Rows" }))
      : run(() =>
          dispatch(readsSources(format) ? OF_SOURCES[format]({ redact }) : exportMap(format, { redact })),
        );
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
      {isSignedIn ? (
        <Check label="Mask fields that look personal" checked={redact} onChange={setRedact} />
      ) : (
        <p>Sign in to export pictures.</p>
      )}
      <div className="options">
        {FORMATS.filter(([format]) => !readsSources(format) || hasSource).map(
          ([format, name, Icon, text]) => (
            <Option
              key={format}
              icon={Icon}
              name={name}
              disabled={isBusy || (format === "csv" ? redact : format !== "json" && !isSignedIn)}
              onClick={() => choose(format)}
            >
              {text}
            </Option>
          ),
        )}
      </div>
    </Popup>
  );
}
