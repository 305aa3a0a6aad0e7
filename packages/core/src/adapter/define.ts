import type * as z from "zod";
import { MetaMapsError, throwProblems } from "../errors/error.ts";
import { validate } from "../errors/validate.ts";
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
    try {
      validate(description.settings, settings, "invalid-source");
    } catch (error) {
      if (!(error instanceof MetaMapsError)) throw error;
      // A setting may be a secret, so what was found is not repeated.
      throwProblems(
        error.problems.map((problem) => ({
          ...problem,
          message: problem.message.replace(/, but found .*/s, "."),
        })),
      );
    }
    return create(description.settings.parse(settings));
  };
  return Object.assign(factory, description);
}
