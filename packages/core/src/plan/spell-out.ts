import type { Path } from "../errors/error.ts";
import { isDerived } from "../steps/derived.ts";
import type { View } from "../view/view.ts";
import { nodeType } from "./arm.ts";
import type { ResolvedPlan } from "./plan-types.ts";

/** The view with no filter required, since only a run needs their values. */
export function withoutRequirements(view: View): View {
  const filters = view.filters?.map((filter) => ({ ...filter, required: false }));
  return { ...view, ...(filters && { filters }) };
}

/** The view with the keys and joins that were chosen for it written in, so that a later profile cannot change it. */
export function spellOut(view: View, plan: ResolvedPlan): View {
  const nodes = view.nodes.map((node) => {
    const { key, isKeyless, aggregate, table } = nodeType(plan, node.id);
    return isKeyless || aggregate || isDerived(table) ? node : { ...node, key: [...key] };
  });
  return plan.chosen.reduce<unknown>((next, { path, spelling }) => spelledAt(next, path, spelling), {
    ...view,
    nodes,
  }) as View;
}

function spelledAt(part: unknown, [key, ...rest]: Path, spelling: object): unknown {
  if (key === undefined) {
    const { relation: _name, ...others } = (typeof part === "string" ? { table: part } : part) as Record<
      string,
      unknown
    >;
    return { ...others, ...spelling };
  }
  if (Array.isArray(part)) return part.with(Number(key), spelledAt(part[Number(key)], rest, spelling));
  return { ...(part as object), [key]: spelledAt((part as Record<string, unknown>)[key], rest, spelling) };
}
