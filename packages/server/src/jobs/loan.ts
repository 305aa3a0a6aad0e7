import type { ModelRelation, Progress, Scope } from "@metamaps/core";
import type { SealedSource } from "../store/connections.ts";

export interface LentSource {
  readonly name: string;
  /** Changes whenever `source` does. */
  readonly key: string;
  readonly source: SealedSource;
  /** The part of it that a view looks at. */
  readonly scope?: Scope | undefined;
  /** Stands for the schema that the server knows. */
  readonly fingerprint?: string | undefined;
  /** An adapter may keep what it read with the schema, such as a file's rows. It reads again when this changes. */
  readonly edition?: string | undefined;
}

/** The sources that the server lends a job. */
export interface Loan {
  readonly sources: readonly LentSource[];
  /** The revision of their finished profile. Several sources together have none. */
  readonly profile?: string | undefined;
  /** What the caller has said of its joins, which is laid over the profile. */
  readonly verdicts?: readonly ModelRelation[] | undefined;
  /** Whether a profile is on its way, where there is none yet. */
  readonly isProfiling?: boolean | undefined;
}

/** As JSON: the schema of each source of a loan, and their profile. */
export interface Catalogs {
  readonly schemas: readonly string[];
  readonly profile: string | undefined;
}

/** A job's line to the server. */
export interface Line {
  readonly signal: AbortSignal;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Asked for only where the loan's sources are not open yet. */
  readonly catalogs?: (() => Promise<Catalogs>) | undefined;
}
