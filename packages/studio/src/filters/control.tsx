import type { Field, Filter, Scalar, Table } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import { type CSSProperties, type ReactNode, useId, useState } from "react";
import { SearchBox } from "../kit/fields.tsx";
import { Cell } from "../kit/grid.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useStudio } from "../store/hooks.ts";
import { RangeControl } from "./range.tsx";
import { useValues } from "./use-values.ts";

const SEARCHED_FROM = 8;

interface ControlProps {
  filter: Filter;
  table: Table | undefined;
  field: Field | undefined;
  put(filter: Filter, control?: string): void;
}

interface Choice {
  readonly value: Scalar;
  readonly count?: number | undefined;
}

/** The control that suits a filter's kind. */
export function FilterControl({ filter, table, field, put }: ControlProps): ReactNode {
  const { view, saved } = useStudio(({ document }) => document);
  const [search, setSearch] = useState("");
  const isOnTypes = filter.node === undefined && filter.edge === undefined;
  const { reply, problem, reload } = useValues(filter, table, field, search);

  if (filter.kind === "search") {
    const change = (text: string): void => put({ ...filter, value: text || undefined }, "text");
    return <SearchBox label="Text to look for" value={filter.value ?? ""} onChange={change} />;
  }
  if (isOnTypes) {
    const ids = view.nodes.map(({ id }) => id);
    // An idle list draws every type, so that is how it is ticked.
    const ticked = filter.kind === "multitype" && !filter.required ? { values: ids, ...filter } : filter;
    return <Choices filter={ticked} choices={ids.map((value) => ({ value }))} put={put} />;
  }
  if (problem) return <Failure problem={problem} onRetry={reload} />;
  if (!reply)
    return saved?.isOwn !== false && !field ? (
      <p>Its values show once the source can be read.</p>
    ) : (
      <Waiting>Counting values…</Waiting>
    );
  if (filter.kind === "range")
    return <RangeControl filter={filter} type={reply.type} bins={reply.histogram ?? []} put={put} />;
  return (
    <>
      {(search || reply.values.length > SEARCHED_FROM) && (
        <SearchBox label="Search values" value={search} onChange={setSearch} />
      )}
      <Choices filter={filter} choices={reply.values as Choice[]} put={put} />
      {reply.values.length === 0 && <p>No value matches.</p>}
      {!reply.isComplete && <small>These are the commonest. Search for others.</small>}
    </>
  );
}

function Choices({
  filter,
  choices,
  put,
}: Pick<ControlProps, "filter" | "put"> & { choices: readonly Choice[] }): ReactNode {
  const name = useId();
  const isMany = filter.kind === "multivalue" || filter.kind === "multitype";
  const one = "value" in filter && filter.value !== undefined ? [filter.value] : [];
  // A link's address gives every value as text.
  const asListed = (value: Scalar): Scalar =>
    choices.find((choice) => typeof choice.value === "number" && String(choice.value) === value)?.value ??
    value;
  const ticked: readonly Scalar[] = (isMany ? (filter.values ?? []) : one).map(asListed);
  const unlisted = ticked.filter((value) => !choices.some((choice) => choice.value === value));
  const counts = choices.map(({ count = 0 }) => count);
  // Bars that are all full would tell nothing.
  const most = new Set(counts).size > 1 ? Math.max(...counts) : Infinity;
  function toggle(value: Scalar): void {
    const values = ticked.includes(value) ? ticked.filter((other) => other !== value) : [...ticked, value];
    put({
      ...filter,
      ...(isMany ? { values: values.length > 0 ? values : undefined } : { value }),
    } as Filter);
  }
  return (
    <div className="choices">
      {[...unlisted.map((value): Choice => ({ value })), ...choices].map(({ value, count }) => (
        <label
          key={JSON.stringify(value)}
          style={{ "--share": `${(100 * (count ?? 0)) / most}%` } as CSSProperties}
        >
          <input
            type={isMany ? "checkbox" : "radio"}
            name={name}
            checked={ticked.includes(value)}
            onChange={() => toggle(value)}
          />
          {value === "" ? <small>empty</small> : <Cell value={value} />}
          {count !== undefined && <small className="count">{formatCount(count)}</small>}
        </label>
      ))}
    </div>
  );
}
