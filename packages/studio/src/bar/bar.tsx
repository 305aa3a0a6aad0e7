import { Copy, Download, ExternalLink, FolderOpen, Redo2, Save, Share2, Undo2 } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Entry } from "../kit/fields.tsx";
import { EMBEDDED } from "../server/client.ts";
import { redone, undone } from "../store/document.ts";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { save } from "../store/keeping.ts";
import { popupOpened } from "../store/screen.ts";
import { selectIsReader, selectIsUnsaved } from "../store/selectors.ts";
import { LayerControl } from "./layer-control.tsx";
import { Account } from "./sign-in.tsx";

export function Bar(): ReactNode {
  const dispatch = useAct();
  const edit = useEdit();
  const { view, past, future, saved } = useStudio(({ document }) => document);
  const isOpen = useStudio(({ screen }) => !screen.isOpening && !screen.refusal);
  const isSignedIn = useStudio(({ screen }) => Boolean(screen.session?.player));
  const hasMap = useStudio(({ drawing }) => drawing.map !== undefined);
  const isReader = useStudio(selectIsReader);
  const isUnsaved = useStudio(selectIsUnsaved);
  useEffect(() => {
    document.title = isOpen && view.title ? `${view.title} · MetaMaps` : "MetaMaps";
  }, [isOpen, view.title]);

  return (
    <header className="bar">
      <div className="row">
        <h1>
          <span>MetaMaps</span>
        </h1>
        {isSignedIn && (
          <Button icon={FolderOpen} onClick={() => dispatch(popupOpened({ kind: "maps" }))}>
            Maps
          </Button>
        )}
        {isOpen && (
          <Entry
            className="title"
            aria-label="Title"
            placeholder="Untitled map"
            readOnly={isReader}
            value={view.title}
            onCommit={(title) => edit((last) => ({ ...last, title }))}
          />
        )}
      </div>
      {isOpen && <LayerControl />}
      <div className="row actions">
        {EMBEDDED && (
          <a className="button plain" href={`/?map=${EMBEDDED}`} target="_blank" rel="noreferrer">
            <ExternalLink size={16} aria-hidden />
            <span>Open</span>
          </a>
        )}
        {isOpen && !EMBEDDED && (
          <>
            <IconButton
              icon={Undo2}
              label="Undo"
              disabled={past.length === 0}
              onClick={() => dispatch(undone())}
            />
            <IconButton
              icon={Redo2}
              label="Redo"
              disabled={future.length === 0}
              onClick={() => dispatch(redone())}
            />
            <Button
              icon={Download}
              disabled={!hasMap}
              onClick={() => dispatch(popupOpened({ kind: "export" }))}
            >
              Export
            </Button>
          </>
        )}
        {isOpen && !isReader && (
          <>
            <Button
              icon={Share2}
              disabled={view.nodes.length === 0}
              onClick={() => dispatch(popupOpened({ kind: "share" }))}
            >
              Share
            </Button>
            <Button
              icon={Save}
              tone={isUnsaved ? "primary" : undefined}
              className="save"
              disabled={!isUnsaved}
              onClick={() => dispatch(save())}
            >
              {isUnsaved || !saved ? "Save" : "Saved"}
            </Button>
          </>
        )}
        {isOpen && isReader && isSignedIn && (
          <Button icon={Copy} tone="primary" onClick={() => dispatch(save({ isNew: true }))}>
            Make a copy
          </Button>
        )}
        {!EMBEDDED && <Account />}
      </div>
    </header>
  );
}
