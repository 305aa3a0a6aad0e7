import { MetaMapsError } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import type { SourceDefinition } from "../options.ts";

export type Settings = SourceDefinition["settings"];

export function refusal(message: string, hint: string): MetaMapsError {
  return new MetaMapsError("source-not-allowed", message, { path: ["settings"], hint });
}

/** A setting that an adapter gains later may reach a file or a host, so it is refused until it is listed. */
export function refuseOtherSettings(settings: Settings, known: readonly string[]): void {
  const other = Object.keys(settings).find((name) => !known.includes(name));
  if (other !== undefined)
    throw refusal(`Players may not set ${quote(other)}.`, `Use only ${known.join(", ")}.`);
}
