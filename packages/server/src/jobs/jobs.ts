import { answerJobs } from "./answers.ts";
import { catalogJobs } from "./catalogs.ts";
import { draw } from "./draw.ts";
import { fileJobs } from "./files.ts";
import type * as gateway from "./gateway.ts";
import { viewJobs } from "./views.ts";

/** All that a worker can do. A job only reads its sources, so it may be run again. */
export const JOBS = {
  ...catalogJobs,
  ...viewJobs,
  ...answerJobs,
  ...fileJobs,
  draw,
  // graphql takes long to load, and many workers never need it.
  answerQuery: (async (input, context) =>
    (await import("./gateway.ts")).answerQuery(input, context)) as typeof gateway.answerQuery,
  viewAsQuery: (async (input, context) =>
    (await import("./gateway.ts")).viewAsQuery(input, context)) as typeof gateway.viewAsQuery,
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> = (typeof JOBS)[Name] extends (
  ...given: never
) => Promise<infer Output>
  ? Output
  : never;
