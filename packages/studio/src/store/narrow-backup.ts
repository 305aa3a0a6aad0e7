// Apart, so that the engine is loaded only when a backup is opened.
export { narrowBackup } from "@metamaps/core/internal";
