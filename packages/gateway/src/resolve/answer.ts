import type { Field, Row, Value } from "@metamaps/core";
import { keyText, setField, sizeOf, valuesOf } from "@metamaps/core/internal";
import type { Part, Selection } from "../query/selection.ts";
import { scalarOf } from "../schema/scalars.ts";
import { chooseRows } from "./choose.ts";
import { linkFields, type Parents } from "./linked.ts";
import type { Reading } from "./reading.ts";
import { tally, tallyRows } from "./tally.ts";

export type Answer = Record<string, Value>;

/** The rows of one level, each with the number of times that the answer holds it. */
interface Level extends Parents {
  readonly weights: readonly number[];
}

/** Answers an operation from the top down, with one batch for each selection, however many rows lie above it. */
export async function answerRoot(reading: Reading, parts: readonly Part[]): Promise<Answer> {
  const answer: Answer = {};
  for (const part of parts) {
    const [value = null] =
      part.kind === "rows" ? await answerSelection(reading, part.selection, undefined) : [];
    setField(answer, part.key, part.kind === "constant" ? part.value : value);
  }
  return answer;
}

/** One value for each parent. */
async function answerSelection(
  reading: Reading,
  selection: Selection,
  parents: Level | undefined,
): Promise<Value[]> {
  if (selection.shape === "aggregate") return answerAggregate(reading, selection, parents);
  const groups = await chooseRows(reading, selection, parents, fieldsFor(selection.parts));
  const lists = await answerGroups(reading, selection, selection.parts, groups, parents);
  return selection.shape === "list" ? lists : lists.map(([only = null]) => only);
}

async function answerGroups(
  reading: Reading,
  { type, path }: Selection,
  parts: readonly Part[],
  groups: readonly (readonly Row[])[],
  parents: Level | undefined,
): Promise<Answer[][]> {
  const places = new Map<Row, number>();
  const weights: number[] = [];
  const indices = groups.map((rows, i) => {
    const weight = parents?.weights[i] ?? 1;
    reading.spend(weight * rows.length, weight * rows.length * parts.length, path);
    return rows.map((row) => {
      const place = places.get(row) ?? places.size;
      places.set(row, place);
      weights[place] = (weights[place] ?? 0) + weight;
      return place;
    });
  });
  const answers = await answerRows(reading, { type, rows: [...places.keys()], weights }, parts);
  return indices.map((group) => group.map((place) => answers[place] as Answer));
}

async function answerRows(reading: Reading, level: Level, parts: readonly Part[]): Promise<Answer[]> {
  const { rows } = level;
  const answers = rows.map((): Answer => ({}));
  for (const part of rows.length > 0 ? parts : []) {
    let values: readonly Value[];
    if (part.kind === "rows") values = await answerSelection(reading, part.selection, level);
    else if (part.kind === "column") values = rows.map((row) => row[part.field.name] ?? null);
    else values = rows.map(() => (part.kind === "constant" ? part.value : null));
    if (part.kind === "column" && !values.every(typeTest(part.field))) reading.isWellTyped = false;
    if (part.kind === "column")
      reading.spendBytes(
        values.reduce<number>((sum, value, i) => sum + sizeOf(value) * (level.weights[i] ?? 1), 0),
      );
    answers.forEach((answer, i) => void setField(answer, part.key, values[i] ?? null));
  }
  return answers;
}

async function answerAggregate(
  reading: Reading,
  selection: Selection,
  parents: Level | undefined,
): Promise<Value[]> {
  const { type, parts, limit, offset, relationship, path } = selection;
  const leaves = leavesOf(parts);
  const measures = leaves.flatMap((part) => (part.kind === "figure" ? part.measure : []));
  const needsRows =
    limit !== undefined ||
    offset > 0 ||
    leaves.some(({ kind }) => kind === "nodes" || kind === "combinations");
  const count = parents?.rows.length ?? 1;
  reading.spend(0, leaves.length * (parents?.weights.reduce((sum, weight) => sum + weight, 0) ?? 1), path);

  const groups = needsRows ? await chooseRows(reading, selection, parents, fieldsFor(leaves)) : [];
  let figures: Row[] = [];
  if (needsRows) figures = await Promise.all(groups.map((rows) => tallyRows(type, measures, rows)));
  else if (measures.length > 0)
    figures = await tally(reading, type, selection, measures, parents, relationship);
  const nodes = new Map<Part, Answer[][]>();
  for (const part of leaves)
    if (part.kind === "nodes")
      nodes.set(part, await answerGroups(reading, selection, part.parts, groups, parents));

  const objectOf = (own: readonly Part[], i: number): Answer =>
    Object.fromEntries(own.map((part) => [part.key, valueFor(part, i)]));
  function valueFor(part: Part, i: number): Value {
    if (part.kind === "group") return objectOf(part.parts, i);
    if (part.kind === "figure") return figures[i]?.[part.measure.as] ?? null;
    if (part.kind === "combinations")
      return new Set(groups[i]?.map((row) => keyText(valuesOf(row, part.fields)))).size;
    return part.kind === "constant" ? part.value : (nodes.get(part)?.[i] ?? null);
  }
  return Array.from({ length: count }, (_, i) => objectOf(parts, i));
}

function leavesOf(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => (part.kind === "group" ? leavesOf(part.parts) : part));
}

/** The fields of a row that these parts read. */
function fieldsFor(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === "column") return part.field.name;
    if (part.kind === "rows")
      return part.selection.relationship ? linkFields(part.selection.relationship) : [];
    if (part.kind === "figure") return part.measure.field ?? [];
    if (part.kind === "combinations") return part.fields;
    return part.kind === "constant" ? [] : fieldsFor(part.parts);
  });
}

/** Whether a value can go out as it is. A source may hold what its own schema rules out. */
function typeTest(field: Field): (value: Value) => boolean {
  const expected = { Int: "number", String: "string", Boolean: "boolean" }[scalarOf(field)];
  const mayBeNull = field.nullable !== false || field.type === "json";
  return (value) => (value === null ? mayBeNull : expected === undefined || typeof value === expected);
}
