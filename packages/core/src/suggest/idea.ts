import type { Table } from "../catalog/catalog.ts";
import type { View } from "../view/view.ts";

export type SuggestionKind =
  | "pairs"
  | "network"
  | "sharing"
  | "hierarchy"
  | "places"
  | "sequence"
  | "timeline"
  | "ranking"
  | "whole"
  | "row"
  | "sample";

/** A map that is worth drawing. Its view is an ordinary one, whose `description` says which rows it shows. */
export interface Suggestion {
  readonly kind: SuggestionKind;
  readonly view: View;
}

/** A map that may be worth drawing, as far as counts can tell. */
export interface Idea {
  readonly kind: SuggestionKind;
  /** About 1 for a fine map. */
  readonly promise: number;
  /** What it is about. Of ideas about the same, one is enough. */
  readonly topic: string;
  /** The tables that it reads whole. */
  readonly reads: readonly Table[];
  write(): View;
}

/** From 0 to 1: whether there are enough of something to make a picture. */
export function enough(count: number, plenty: number): number {
  return Math.min(1, Math.log(Math.max(1, count)) / Math.log(plenty));
}
