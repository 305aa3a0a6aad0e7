"use client";

import type { LaidOutMap } from "@metamaps/core";
import { type CSSProperties, createElement, type ReactElement, useEffect, useRef, useState } from "react";
import { createViewer, type Viewer, type ViewerOptions } from "./viewer.ts";

export interface MapViewProps extends ViewerOptions {
  /** What `layout` or `parseBackup` gives. */
  readonly map: LaidOutMap;
  /** The id of a node to bring into view, or null for none. Left out, the reader alone selects. */
  readonly selected?: string | null | undefined;
  /** Gets the viewer, to move its camera, and undefined once it is gone. */
  readonly onViewer?: ((viewer: Viewer | undefined) => void) | undefined;
  /** One of these must give it a height. */
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

/** The interactive map, for React. On a server it renders an empty element. */
export function MapView(props: MapViewProps): ReactElement {
  const { map, z, selected, controls, captureScroll, className, style } = props;
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  const shown = useRef<string | undefined>(undefined);
  const [viewer, setViewer] = useState<Viewer>();
  useEffect(() => {
    latest.current = props;
  });

  // A list is a new one at each render, so it is compared by its content.
  const choices = JSON.stringify({ controls, captureScroll });
  useEffect(() => {
    const made = createViewer(container.current as HTMLElement, latest.current.map, {
      ...JSON.parse(choices),
      z: latest.current.z,
      onSelect(node) {
        if (node?.id === shown.current) return;
        shown.current = node?.id;
        latest.current.onSelect?.(node);
      },
      onHover: (node) => latest.current.onHover?.(node),
      onCamera: (camera) => latest.current.onCamera?.(camera),
      onZ: (layer) => latest.current.onZ?.(layer),
    });
    shown.current = undefined;
    setViewer(made);
    latest.current.onViewer?.(made);
    return () => {
      made.destroy();
      latest.current.onViewer?.(undefined);
    };
  }, [choices]);

  useEffect(() => viewer?.setMap(map), [viewer, map]);
  useEffect(() => viewer?.setZ(z), [viewer, z]);
  useEffect(() => {
    // A node that the reader has just clicked is not pulled to the middle when its id comes back.
    if (selected !== undefined && (selected ?? undefined) !== shown.current)
      viewer?.select(selected ?? undefined);
  }, [viewer, selected]);

  return createElement("div", { ref: container, className, style });
}
