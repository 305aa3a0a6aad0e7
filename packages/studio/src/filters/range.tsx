import type { FieldType, Filter, Value } from "@metamaps/core";
import { counted, isDateType, isNumericType } from "@metamaps/core/internal";
import { compareValues } from "@metamaps/core/values";
import type { ReactNode } from "react";
import { Entry } from "../kit/fields.tsx";

type Range = Extract<Filter, { kind: "range" }>;
type Bound = string | number;

interface RangeProps {
  filter: Range;
  type: FieldType;
  bins: readonly { readonly from: Value; readonly to: Value; readonly count: number }[];
  put(filter: Filter, control?: string): void;
}

/** Two thumbs that stop at the edges of a histogram's bins, and two entries for exact bounds. */
export function RangeControl({ filter, type, bins, put }: RangeProps): ReactNode {
  const isDate = isDateType(type);
  const stops = [...bins.map(({ from }) => from), ...bins.slice(-1).map(({ to }) => to)].map((stop) =>
    isDate ? String(stop).slice(0, 10) : (stop as Bound),
  );
  const last = stops.length - 1;
  const compare = (a: Bound, b: Bound): number =>
    isDate ? compareValues("text", a, String(b).slice(0, 10)) : Number(a) - Number(b);
  const { min, max } = filter;
  const low =
    min === undefined
      ? 0
      : Math.max(
          0,
          stops.findLastIndex((stop) => compare(stop, min) <= 0),
        );
  const above = max === undefined ? -1 : stops.findIndex((stop) => compare(stop, max) >= 0);
  const high = above < 0 ? last : above;
  const tallest = Math.max(1, ...bins.map(({ count }) => count));
  // A number that a double cannot hold stays text, as it does in a view.
  const boundIn = (text: string): Bound | undefined =>
    text === "" ? undefined : isNumericType(type) && String(Number(text)) === text ? Number(text) : text;

  const thumb = (end: "min" | "max", at: number, rest: number, keepApart: (stop: number) => number) => (
    <input
      type="range"
      aria-label={end === "min" ? "Lowest" : "Highest"}
      aria-valuetext={String(stops[at])}
      max={last}
      value={at}
      onChange={({ target }) => {
        const stop = keepApart(target.valueAsNumber);
        put({ ...filter, [end]: stop === rest ? undefined : stops[stop] }, end);
      }}
    />
  );
  const entry = (end: "min" | "max", placeholder: Bound | undefined) => (
    <Entry
      type={isDate ? "date" : isNumericType(type) ? "number" : "text"}
      step="any"
      aria-label={end === "min" ? "From" : "To"}
      placeholder={String(placeholder ?? (end === "min" ? "From" : "To"))}
      value={isDate ? String(filter[end] ?? "").slice(0, 10) : filter[end]}
      onCommit={(text) => put({ ...filter, [end]: boundIn(text) })}
    />
  );

  return (
    <>
      {bins.length > 1 && (
        <div className="range">
          <div className="histogram">
            {bins.map(({ from, count }, i) => (
              <i
                key={String(from)}
                className={i >= low && i < high ? "inside" : undefined}
                title={`${counted(count, "row")} from ${stops[i]}`}
                style={{ height: count > 0 ? `${4 + (96 * count) / tallest}%` : 0 }}
              />
            ))}
          </div>
          <div className="thumbs">
            {thumb("min", low, 0, (stop) => Math.min(stop, high - 1))}
            {thumb("max", high, last, (stop) => Math.max(stop, low + 1))}
          </div>
        </div>
      )}
      <div className="row halves">
        {entry("min", stops[0])}
        {entry("max", stops[last])}
      </div>
    </>
  );
}
