import type * as z from "zod";
import { validateSecret } from "../errors/validate.ts";
import type { Adapter } from "./adapter.ts";

/** What the command line and the studio need to know to ask for a connection. */
export interface AdapterDescription<Settings> {
  readonly title: string;
  /** The URL schemes that it claims, without their colons. */
  readonly schemes: readonly string[];
  /** Mark each secret with `.meta({ secret: true })`. */
  readonly settings: z.ZodType<Settings>;
}

export interface AdapterFactory<Settings> extends AdapterDescription<Settings> {
  (settings: Settings): Adapter;
}

/** Makes a function that checks its settings and creates the adapter, and that describes itself. */
export function defineAdapter<Settings>(
  description: AdapterDescription<Settings>,
  create: (settings: Settings) => Adapter,
): AdapterFactory<Settings> {
  const factory = (settings: Settings): Adapter => {
    validateSecret(description.settings, settings, "invalid-source");
    return create(description.settings.parse(settings));
  };
  return Object.assign(factory, description);
}
