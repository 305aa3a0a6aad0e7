import type { CatalogLookup } from "../catalog/lookup.ts";
import { MetaMapsError, type Path, type Problem } from "../errors/error.ts";
import type { View } from "../view/view.ts";
import { type SchemaChange, schemaChanges } from "./drift.ts";
import { type Pruned, prune } from "./prune.ts";
import { recordSchema } from "./record.ts";

export interface ViewCheck {
  /** Whether the view would be refused. */
  readonly isBroken: boolean;
  /** How the source differs from the view's record. A view with no record has none. */
  readonly changes: readonly SchemaChange[];
  /** Whatever else keeps the view from being planned. */
  readonly problems: readonly Problem[];
  /** The view without what is broken, and with today's schema as its record. */
  readonly pruned: Pruned & { readonly isSound: boolean };
}

/** Mistakes that a change of schema can cause, and that pruning can therefore mend. */
const PRUNABLE = ["unknown-table", "unknown-field", "unknown-relation", "no-relation"];

/** `plan` throws a view's mistakes. */
export async function checkView(
  view: View,
  today: CatalogLookup,
  plan: (view: View) => Promise<unknown>,
): Promise<ViewCheck> {
  const changes = schemaChanges(view, today);
  const broken = changes.flatMap(({ code, breaks }) =>
    breaks.map(({ path }): Path => (code === "key-changed" ? [...path, "key"] : path)),
  );
  const problemsOf = ({ schema: _record, ...rest }: View): Promise<readonly Problem[]> =>
    plan(rest).then(
      () => [],
      (error) => {
        if (error instanceof MetaMapsError && error.path.length > 0) return error.problems;
        throw error;
      },
    );

  let pruned = prune(view, broken);
  const problems = await problemsOf(pruned.view);
  let left = problems;
  for (; ; left = await problemsOf(pruned.view)) {
    const paths = left.flatMap(({ code, path }) => (PRUNABLE.includes(code) && path ? [path] : []));
    const next = prune(pruned.view, paths);
    if (JSON.stringify(next.view) === JSON.stringify(pruned.view)) break;
    pruned = { view: next.view, removed: [...pruned.removed, ...next.removed] };
  }
  return {
    isBroken: broken.length + problems.length > 0,
    changes,
    // Paths into a pruned view would point at the wrong places of the user's.
    problems: broken.length > 0 ? problems.map(({ path: _path, ...problem }) => problem) : problems,
    pruned: { ...pruned, view: recordSchema(pruned.view, today), isSound: left.length === 0 },
  };
}
