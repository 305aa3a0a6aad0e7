import type { ComponentType, ReactNode } from "react";
import { AsEdgesPopup } from "../asking/as-edges.tsx";
import { ConditionPopup } from "../asking/condition-popup.tsx";
import { MeasurePopup } from "../asking/measure-popup.tsx";
import { PathPopup } from "../asking/path-popup.tsx";
import { SharersPopup } from "../asking/sharers.tsx";
import { SuggestionsPopup } from "../asking/suggestions.tsx";
import { RelationsPopup } from "../drawer/relations.tsx";
import { RoutePopup } from "../drawer/route-popup.tsx";
import { TablePopup } from "../drawer/table-popup.tsx";
import { RequiredPopup } from "../filters/filters.tsx";
import { useStudio } from "../store/hooks.ts";
import type { Popup } from "../store/screen.ts";
import { ConflictPopup, WideningPopup } from "./conflicts.tsx";
import { ConnectPopup } from "./connect.tsx";
import { DataPopup } from "./data.tsx";
import { ExportPopup } from "./export.tsx";
import { FindRowPopup } from "./find-row.tsx";
import { MapsPopup } from "./maps.tsx";
import { ReadingFilesPopup } from "./reading-files.tsx";
import { RepairPopup } from "./repair.tsx";
import { SharePopup } from "./share.tsx";
import { VersionsPopup } from "./versions.tsx";

const POPUPS: { [Kind in Popup["kind"]]: ComponentType<Popup & { kind: Kind }> } = {
  "as-edges": AsEdgesPopup,
  condition: ConditionPopup,
  conflict: ConflictPopup,
  connect: ConnectPopup,
  data: DataPopup,
  export: ExportPopup,
  "find-row": FindRowPopup,
  maps: MapsPopup,
  measure: MeasurePopup,
  path: PathPopup,
  "reading-files": ReadingFilesPopup,
  relations: RelationsPopup,
  repair: RepairPopup,
  required: RequiredPopup,
  route: RoutePopup,
  share: SharePopup,
  sharers: SharersPopup,
  suggestions: SuggestionsPopup,
  table: TablePopup,
  versions: VersionsPopup,
  widening: WideningPopup,
};

export function Popups(): ReactNode {
  const popup = useStudio(({ screen }) => screen.popup);
  const Shown = popup && (POPUPS[popup.kind] as ComponentType<Popup>);
  return Shown && <Shown {...popup} />;
}
