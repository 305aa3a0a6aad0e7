import type { DeclaredRelation, Field } from "@metamaps/core";
import { valueText } from "@metamaps/core/values";
import { fold, singular } from "@metamaps/http/internal";
import { fieldNotes, readField } from "../notes.ts";
import { isLink } from "../read/envelope.ts";
import { LINK_NAME } from "./collection.ts";
import { asNative, type Draft, fieldNamed, isKeyIn } from "./draft.ts";

/** Below this share of known keys, a likely name is put down to chance. */
const LEAST_FOUND = 0.5;

/** Adds the references that an API's own habits spell out: `userId` for `users`, or a link into a collection. */
export function addReferences(drafts: readonly Draft[]): void {
  const targets = drafts.filter(({ collection, key }) => collection && key);
  const bySpelling = new Map<string, Draft[]>();
  for (const target of targets.filter(({ key }) => key?.length === 1)) {
    const noun = singular(target.name);
    for (const spelling of new Set([`${noun}id`, `${noun}${target.key?.[0]}`].map(fold)))
      bySpelling.set(spelling, [...(bySpelling.get(spelling) ?? []), target]);
  }
  for (const draft of drafts) {
    const taken = draft.relations.flatMap(({ fromFields }) => fromFields);
    const found = draft.fields
      .filter(({ name }) => !taken.includes(name))
      .flatMap((field) => byLink(draft, field, targets) ?? byName(draft, field, bySpelling) ?? []);
    const ends = found.flatMap(({ fromFields, each }) => (each ? [] : fromFields));
    const isJunction =
      !draft.key && ends.length === 2 && draft.fields.length === 2 && isKeyIn(draft.rows ?? [], draft.fields);
    if (isJunction) draft.key = ends;
    draft.relations.push(...found);
  }
}

function valuesOf({ rows = [] }: Draft, field: Field): unknown[] {
  return rows.flatMap((row) => readField(field, row) ?? []);
}

function byName(
  draft: Draft,
  field: Field,
  bySpelling: ReadonlyMap<string, readonly Draft[]>,
): DeclaredRelation | undefined {
  const isList = field.nativeType === "array";
  const name = fold(isList ? singular(field.name) : field.name);
  const target = bySpelling.get(name)?.find((other) => other !== draft || other.key?.[0] !== field.name);
  const key = target && fieldNamed(target, target.key?.[0]);
  if (!target || !key || (field.type === "json" && !isList)) return undefined;

  const values = new Set(valuesOf(draft, field).map((value) => valueText(value as string)));
  const keys = new Set(valuesOf(target, key).map((value) => valueText(value as string)));
  const isChecked = values.size > 0 && target.collection?.sample?.isWhole;
  const share = [...values].filter((value) => keys.has(value)).length / values.size;
  if (isChecked && share < LEAST_FOUND) return undefined;
  return {
    from: draft.name,
    fromFields: [field.name],
    to: target.name,
    toFields: [key.name],
    ...(isList && { each: true }),
    origin: "inferred",
    confidence: isChecked ? Math.round(50 + 49 * share) / 100 : 0.8,
  };
}

/** Every value is a URL just below one collection's. It joins that table's own link, or else its key. */
function byLink(draft: Draft, field: Field, targets: readonly Draft[]): DeclaredRelation | undefined {
  const links = valuesOf(draft, field);
  if (links.length === 0 || !links.every(isLink)) return undefined;
  const target = targets.find(({ collection }) => {
    const home = collection?.sample?.url;
    const folderOf = (link: string): string | undefined =>
      URL.canParse(link, home?.href) ? new URL(link, home).pathname.replace(/\/[^/]+\/?$/, "") : undefined;
    return home && links.every((link) => folderOf(link) === home.pathname.replace(/\/$/, ""));
  });
  const [key = "", second] = target?.key ?? [];
  if (!target || second !== undefined || (target === draft && LINK_NAME.test(field.name))) return undefined;

  const ends = {
    from: draft.name,
    to: target.name,
    toFields: [key],
    ...(field.type === "json" && { each: true }),
  };
  if (LINK_NAME.test(key)) return { ...ends, fromFields: [field.name] };
  const name = `${field.name}.${key}`;
  const type = ends.each ? "json" : (fieldNamed(target, key)?.type ?? "any");
  draft.fields.push({
    name,
    type,
    loose: true,
    ...asNative({ path: [field.name], ...fieldNotes(field), isLastSegment: true }),
  });
  return { ...ends, fromFields: [name] };
}
