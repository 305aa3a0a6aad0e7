import { counted, DEFAULT_MAX_NODES } from "@metamaps/core/internal";
import type { Scene } from "@metamaps/renderer-svg/internal";
import { paintLegend } from "@metamaps/viewer/internal";
import { Code, PanelRight, Table2, TriangleAlert } from "lucide-react";
import { type DragEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { holdsPiece, pieceIn } from "../drawer/pieces.ts";
import { Button, IconButton } from "../kit/buttons.tsx";
import { EMBEDDED } from "../server/client.ts";
import { addPiece, edit } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened, shown } from "../store/screen.ts";
import { selectIsReader, selectScene, selectWarnings } from "../store/selectors.ts";
import { Canvas } from "./canvas.tsx";
import { Notices } from "./notices.tsx";

export function MapArea(): ReactNode {
  const dispatch = useAct();
  const scene = useStudio(selectScene);
  const hasPanel = useStudio(({ screen }) => screen.tab !== undefined);
  const hasTypes = useStudio(({ document }) => document.view.nodes.length > 0);
  const [isOver, setIsOver] = useState(false);
  function onDrag(event: DragEvent): void {
    if (!holdsPiece(event)) return;
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") dispatch(addPiece(pieceIn(event)));
  }
  return (
    <section className="map" aria-label="Map" onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <div className={isOver ? "stage receiving" : "stage"}>
        {scene && scene.nodes.length > 0 && <Canvas scene={scene} />}
        <Notices />
        <div className="toolbar corner">
          <IconButton
            icon={Table2}
            label="Rows"
            disabled={!scene}
            onClick={() => dispatch(popupOpened({ kind: "data", tab: "Rows" }))}
          />
          {!EMBEDDED && (
            <IconButton
              icon={Code}
              label="Queries and view"
              onClick={() => dispatch(popupOpened({ kind: "data", tab: "Queries" }))}
            />
          )}
          <IconButton
            icon={PanelRight}
            label="Panel"
            disabled={!hasTypes}
            aria-expanded={hasPanel}
            onClick={() => dispatch(shown({ tab: hasPanel ? undefined : "Types" }))}
          />
        </div>
      </div>
      {scene && <Footer scene={scene} hasPanel={hasPanel} />}
    </section>
  );
}

/** How much is shown, with a way to more, and the legend that an export will have. With the panel shut, it also says which rows. */
function Footer({ scene, hasPanel }: { scene: Scene; hasPanel: boolean }): ReactNode {
  const dispatch = useAct();
  const map = useStudio(({ drawing }) => drawing.map);
  const most = useStudio(({ screen }) => screen.session?.maxNodes ?? DEFAULT_MAX_NODES);
  const isReader = useStudio(selectIsReader);
  const legend = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const frame = legend.current?.parentElement;
    const paint = () => legend.current && frame && paintLegend(legend.current, scene, frame.clientWidth);
    const observer = new ResizeObserver(() => requestAnimationFrame(paint));
    if (frame) observer.observe(frame);
    document.fonts.ready.then(paint);
    return () => observer.disconnect();
  }, [scene]);

  const budget = map?.view.maxNodes ?? DEFAULT_MAX_NODES;
  const isSample = Object.values(map?.totals ?? {}).some(({ shown, total }) => shown < total);
  const warnings = useStudio(selectWarnings);
  const showMore = () => dispatch(edit((view) => ({ ...view, maxNodes: Math.min(most, 4 * budget) })));
  return (
    <footer>
      <div className="legend" style={{ background: scene.theme.background }}>
        <canvas ref={legend} role="img" />
      </div>
      <div className="summary">
        <p role="status">{hasPanel ? scene.summary : (scene.sentence ?? scene.summary)}</p>
        {isSample && !isReader && budget < most && (
          <Button tone="plain" onClick={showMore}>
            Show more
          </Button>
        )}
        {isSample && !isReader && (
          <Button tone="plain" onClick={() => dispatch(shown({ tab: "Filters" }))}>
            Narrow it
          </Button>
        )}
        {warnings.length > 0 && (
          <Button tone="plain" icon={TriangleAlert} onClick={() => dispatch(shown({ tab: "Map" }))}>
            {counted(warnings.length, "warning")}
          </Button>
        )}
      </div>
    </footer>
  );
}
