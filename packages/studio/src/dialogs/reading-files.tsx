import { FileQuestion } from "lucide-react";
import type { ReactNode } from "react";
import { Option } from "../kit/buttons.tsx";
import { Popup } from "../kit/popup.tsx";
import type { Failure } from "../server/client.ts";
import { useAttempt } from "../server/use-reply.ts";
import { readFilesAs } from "../store/files.ts";
import { useAct } from "../store/hooks.ts";

const NAMES: Readonly<Record<string, string>> = {
  "dates=dmy": "The day comes first",
  "dates=mdy": "The month comes first",
  "dates=ymd": "The year comes first",
  "decimal=.": "The decimal mark is a point",
  "decimal=,": "The decimal mark is a comma",
};

/** Asks how to read a file that could be read in several ways. */
export function ReadingFilesPopup({ problem }: { problem: Failure }): ReactNode {
  const dispatch = useAct();
  const { isBusy, run } = useAttempt();
  const typed = (setting: string, value: string): unknown =>
    ["header", "skip"].includes(setting) && /^(true|false|-?\d+)$/.test(value) ? JSON.parse(value) : value;
  return (
    <Popup title="How should this be read?" note={problem.message}>
      <div className="options">
        {problem.choices?.map(({ setting, value, effect }) => (
          <Option
            key={`${setting}=${value}`}
            icon={FileQuestion}
            name={NAMES[`${setting}=${value}`] ?? `${setting}: ${value}`}
            disabled={isBusy}
            onClick={() => run(() => dispatch(readFilesAs(setting, typed(setting, value))))}
          >
            {NAMES[`${setting}=${value}`] ? "In all of these files" : effect}
          </Option>
        ))}
      </div>
    </Popup>
  );
}
