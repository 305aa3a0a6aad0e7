import { flatten, type KnownRows, type NestedList, type ObjectShape } from "@metamaps/core/kit";
import { type Draft, fieldNamed } from "./draft.ts";

/** A list inside a row. Only the row's own address may give it. */
export interface InnerList extends NestedList {
  readonly needsDetail: boolean;
}

/** Gives a table the fields and references of a shape that it lacks so far, and returns the shape's lists. */
export function addFields(
  draft: Draft,
  row: ObjectShape,
  known: KnownRows,
  needsDetail = false,
): InnerList[] {
  const { fields, relations, lists } = flatten(draft.name, row, known);
  const { endpoint, costly = [] } = draft.collection ?? {};
  // Where the list says much itself, the rest is worth a request for each row only if a view asks for it.
  const isExtra = needsDetail && endpoint?.detail?.path !== undefined;
  for (const field of fields.filter(({ name }) => !fieldNamed(draft, name))) {
    draft.fields.push({
      ...field,
      ...((isExtra || costly.includes(field.name)) && { bulky: true }),
      ...(needsDetail && { native: { ...field.native, needsDetail } }),
    });
  }
  const taken = draft.relations.map(({ fromFields }) => fromFields.join());
  draft.relations.push(...relations.filter(({ fromFields }) => !taken.includes(fromFields.join())));
  return lists.map((list) => ({ ...list, needsDetail }));
}
