import type { Aggregate, Measure, Step, Table } from "@metamaps/core";
import { addressOf, fieldOf } from "../notes.ts";
import type { Stage } from "./match.ts";

/** What the pipeline calls each field of a count's or an aggregate's result, since a user's names may not be valid. */
export function resultFields({ aggregate }: Step): Map<string, string> {
  const names = aggregate ? [...aggregate.by, ...aggregate.measures.map(({ as }) => as)] : ["count"];
  return new Map(names.map((name, i) => [name, `f${i}`]));
}

export function groupStages(table: Table, { by, measures }: Aggregate): Stage[] {
  const held = (name = ""): string => `$${addressOf(fieldOf(table, name))}`;
  const orNull = (name: string): Stage => ({ $ifNull: [held(name), null] });
  const filled = (name: string): Stage => ({ $sum: { $cond: [{ $eq: [orNull(name), null] }, 0, 1] } });
  const accumulator = ({ op, field }: Measure): Stage => {
    if (field === undefined) return { $sum: 1 };
    if (op === "count") return filled(field);
    if (op === "min" || op === "max") return { [`$${op}`]: held(field) };
    // Decimals add up with no rounding, and no sum of whole numbers overflows them.
    const number = {
      $convert: {
        input: held(field),
        to: fieldOf(table, field)?.type === "float" ? "double" : "decimal",
        onError: null,
      },
    };
    return { [op === "sum" ? "$sum" : "$avg"]: number };
  };
  const figures = measures.map((measure, i) => ({ measure, name: `f${by.length + i}` }));
  const sums = figures.filter(({ measure }) => measure.op === "sum");
  return [
    {
      $group: {
        _id: by.length > 0 ? Object.fromEntries(by.map((name, i) => [`f${i}`, orNull(name)])) : null,
        ...Object.fromEntries(figures.map(({ measure, name }) => [name, accumulator(measure)])),
        ...Object.fromEntries(sums.map(({ measure, name }) => [`${name}n`, filled(measure.field ?? "")])),
      },
    },
    {
      $addFields: {
        ...Object.fromEntries(by.map((_, i) => [`f${i}`, `$_id.f${i}`])),
        // The sum of no values is null.
        ...Object.fromEntries(sums.map(({ name }) => [name, { $cond: [`$${name}n`, `$${name}`, null] }])),
        _id: 0,
      },
    },
  ];
}
