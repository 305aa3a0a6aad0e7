import { childDocuments, childTables, type KnownRows, nestingOf } from "@metamaps/core/kit";
import { asNative, type Draft, requiredFields } from "./draft.ts";
import type { InnerList } from "./fields.ts";

/** Adds a table for each list inside a collection's rows, and for the lists inside those. */
export function addChildren(
  drafts: Map<string, Draft>,
  known: KnownRows,
  root: Draft,
  lists: readonly InnerList[],
): void {
  if (lists.length === 0) return;
  if (!root.key) {
    root.fields.push({ name: "_index", type: "integer" });
    root.key = [...Object.values(root.origin.endpoint?.needs ?? {}), "_index"];
    root.origin = { ...root.origin, position: "_index" };
  }
  // A child of rows that must be asked for by a value could never be listed.
  if (requiredFields(root).length > 0) {
    for (const { path, needsDetail } of lists)
      root.fields.push({
        name: path.join("."),
        type: "json",
        bulky: true,
        ...asNative({ path, ...(needsDetail && { needsDetail }) }),
      });
    return;
  }

  const named = Object.keys(root.origin.parent?.inherits ?? {});
  const { name, key, fields } = root;
  const { tables, relations } = childTables({ name, key, fields }, lists, {
    known,
    named,
    isTaken: (other) => drafts.has(other),
  });
  // Parents come first, so the last table of each depth so far is the parent of the next one deeper.
  const lineage = [root];
  for (const table of tables) {
    const steps = nestingOf(table);
    const [parent, nesting] = [lineage[steps.length - 1], steps.at(-1)];
    if (!parent || !nesting) continue;
    const { at, position, inherits } = nesting;
    const needsDetail =
      parent === root && lists.some((list) => list.needsDetail && list.path.join() === at.join());
    const child: Draft = {
      name: table.name,
      fields: table.fields,
      key: table.key,
      origin: { parent: { origin: parent.origin, inherits, at, needsDetail }, position },
      relations: relations.filter(({ from }) => from === table.name),
      rows: parent.rows && childDocuments(nesting, parent.rows),
    };
    lineage[steps.length] = child;
    drafts.set(child.name, child);
  }
}
