import type { Analysis } from "@metamaps/core";
import { ANALYSIS_NAMES, isAnalysis } from "../edits/analyses.ts";
import { useStudio } from "../store/hooks.ts";

// A select's values are text, so a field's and an analysis's are marked, and cannot be taken for one of the fixed choices.

type Choice = readonly [value: string, name: string];

/** The choices of these fields, and then of those analyses that no field hides. */
export function byField(
  fields: readonly string[],
  analyses: readonly Analysis[] = [],
  taken: readonly Analysis[] = [],
): Choice[] {
  const own = fields.filter((field) => !(isAnalysis(field) && taken.includes(field)));
  return [
    ...own.map((field): Choice => [`.${field}`, `by ${field}`]),
    ...analyses
      .filter((name) => !own.includes(name))
      .map((name): Choice => [`:${name}`, `by ${ANALYSIS_NAMES[name]}`]),
  ];
}

export function choiceOf(setting: unknown, taken: readonly string[] = []): string {
  if (typeof setting !== "object") return "";
  const { field } = setting as { field: string };
  return `${taken.includes(field) ? ":" : "."}${field}`;
}

export const fieldIn = (choice: string): { field: string } | undefined =>
  /^[.:]/.test(choice) ? { field: choice.slice(1) } : undefined;

export const analysisIn = (choice: string): Analysis | undefined =>
  choice.startsWith(":") ? (choice.slice(1) as Analysis) : undefined;

const ALL = Object.keys(ANALYSIS_NAMES) as Analysis[];

/** The analyses that can be had, and those that the view has already. */
export function useAnalyses(): [offered: Analysis[], taken: Analysis[]] {
  const taken = useStudio(({ document }) => document.view.analyze) ?? [];
  return [useStudio(({ drawing }) => drawing.backup !== undefined) ? taken : ALL, taken];
}
