import type { Catalog, GenerateOptions, Warning } from "@metamaps/core";
import type { SchemaOptions } from "@metamaps/renderer-svg";

export interface DictionaryOptions
  extends Omit<GenerateOptions, "profile">,
    Pick<SchemaOptions, "title" | "theme"> {
  /** What to describe. By default the sources are profiled. */
  readonly catalog?: Catalog | undefined;
  /** Writes Markdown from `README.md`, in place of a site from `index.html`. */
  readonly markdown?: boolean | undefined;
  /** With `false`, no value of any field is written, and so no map. */
  readonly values?: boolean | undefined;
  /** With `false`, no map is drawn. */
  readonly maps?: boolean | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}
