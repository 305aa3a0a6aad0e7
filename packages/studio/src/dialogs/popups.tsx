import type { ReactNode } from "react";
import { RelationsPopup } from "../drawer/relations.tsx";
import { RoutePopup } from "../drawer/route-popup.tsx";
import { TablePopup } from "../drawer/table-popup.tsx";
import { RequiredPopup } from "../filters/filters.tsx";
import { useStudio } from "../store/hooks.ts";
import { ConnectPopup } from "./connect.tsx";
import { DataPopup } from "./data.tsx";
import { ExportPopup } from "./export.tsx";
import { FindRowPopup } from "./find-row.tsx";
import { MapsPopup } from "./maps.tsx";
import { RepairPopup } from "./repair.tsx";
import { SharePopup } from "./share.tsx";
import { ConflictPopup, VersionsPopup } from "./versions.tsx";

const PLAIN_POPUPS = {
  maps: MapsPopup,
  versions: VersionsPopup,
  share: SharePopup,
  export: ExportPopup,
  conflict: ConflictPopup,
  required: RequiredPopup,
  repair: RepairPopup,
  "find-row": FindRowPopup,
};

export function Popups(): ReactNode {
  const popup = useStudio(({ screen }) => screen.popup);
  if (!popup) return null;
  if (popup.kind === "connect") return <ConnectPopup {...popup} />;
  if (popup.kind === "table") return <TablePopup {...popup} />;
  if (popup.kind === "relations") return <RelationsPopup {...popup} />;
  if (popup.kind === "route") return <RoutePopup {...popup} />;
  if (popup.kind === "data") return <DataPopup {...popup} />;
  const Plain = PLAIN_POPUPS[popup.kind];
  return <Plain />;
}
