import { FileUp, X } from "lucide-react";
import { type DragEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { Bar } from "./bar/bar.tsx";
import { Refusal } from "./bar/sign-in.tsx";
import { Popups } from "./dialogs/popups.tsx";
import { Drawer } from "./drawer/drawer.tsx";
import { IconButton } from "./kit/buttons.tsx";
import { Blank } from "./kit/states.tsx";
import { MapArea } from "./map/map-area.tsx";
import { Panel } from "./panel/panel.tsx";
import { EMBEDDED } from "./server/client.ts";
import { redone, undone } from "./store/document.ts";
import { takeFiles } from "./store/files.ts";
import { useAct, useStudio } from "./store/hooks.ts";
import { save } from "./store/keeping.ts";
import { shown } from "./store/screen.ts";
import { selectIsReader } from "./store/selectors.ts";

const TOAST_MS = 4500;

export function Studio(): ReactNode {
  const dispatch = useAct();
  const refusal = useStudio(({ screen }) => screen.refusal);
  const isReader = useStudio(selectIsReader);
  const [isOverFiles, setIsOverFiles] = useState(false);
  useShortcuts(isReader);

  const forFiles = (handle: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files") || EMBEDDED) return;
    event.preventDefault();
    setIsOverFiles(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
    handle(event);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: "Open a view or backup" and "Choose files" do the same.
    <div
      className={EMBEDDED ? "studio embedded" : "studio"}
      onDragOver={forFiles(() => {})}
      onDragLeave={forFiles(() => {})}
      onDrop={forFiles(({ dataTransfer }) => dispatch(takeFiles([...dataTransfer.files])))}
    >
      <Bar />
      <main>
        {refusal ? (
          <Refusal problem={refusal} />
        ) : (
          <>
            {!isReader && <Drawer />}
            <MapArea />
            <Panel />
          </>
        )}
        <Popups />
        <Toast />
        {isOverFiles && (
          <div className="drop-veil">
            <Blank
              icon={FileUp}
              title="Drop your files"
              text="CSV, JSON, Parquet, Excel and SQLite files become a source. A view or a backup opens as a map."
            />
          </div>
        )}
      </main>
    </div>
  );
}

function useShortcuts(isReader: boolean): void {
  const dispatch = useAct();
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      if (!event.ctrlKey && !event.metaKey) return;
      const key = event.key.toLowerCase();
      const isTyping = (event.target as Element).matches(
        "textarea, input:not([type=checkbox], [type=radio], [type=range])",
      );
      if (key === "s" && !isReader) {
        // Leaving an entry commits its text, which the save should hold.
        if (isTyping) (event.target as HTMLElement).blur();
        dispatch(save());
      } else if ((key === "z" || key === "y") && !isTyping)
        dispatch(key === "y" || event.shiftKey ? redone() : undone());
      else return;
      event.preventDefault();
    }
    window.addEventListener("keydown", press);
    return () => window.removeEventListener("keydown", press);
  }, [dispatch, isReader]);
}

function Toast(): ReactNode {
  const dispatch = useAct();
  const toast = useStudio(({ screen }) => screen.toast);
  const layer = useRef<HTMLDivElement>(null);
  // Showing it anew puts it above a popup that has opened since.
  useEffect(() => {
    layer.current?.togglePopover(false);
    if (toast) layer.current?.togglePopover(true);
  }, [toast]);
  useEffect(() => {
    if (!toast || toast.isFailure) return undefined;
    const timer = setTimeout(
      () => dispatch(shown({ toast: undefined })),
      Math.max(TOAST_MS, 60 * (toast.hint?.length ?? 0)),
    );
    return () => clearTimeout(timer);
  }, [dispatch, toast]);
  return (
    <div ref={layer} className="toasts" popover="manual" role="status">
      {toast && (
        <div className={toast.isFailure ? "toast failed" : "toast"}>
          <p>
            <strong>{toast.message}</strong> {toast.hint}
          </p>
          {toast.isFailure && (
            <IconButton icon={X} label="Dismiss" onClick={() => dispatch(shown({ toast: undefined }))} />
          )}
        </div>
      )}
    </div>
  );
}
