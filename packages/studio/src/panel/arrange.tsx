import type { ReactNode } from "react";
import {
  type Arrangement,
  type ArrangementKind,
  AXES,
  arrangementFor,
  fieldsFor,
  kindOf,
} from "../edits/arrangements.ts";
import { Labelled, Select } from "../kit/fields.tsx";
import { useEdit, useStudio } from "../store/hooks.ts";
import { selectIsReader, selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";

const KINDS: readonly (readonly [ArrangementKind, string])[] = [
  ["force", "linked rows together"],
  ["layered", "in ranks, by layer"],
  ["radial", "in rings"],
  ["earth", "on the Earth"],
  ["timeline", "along a time line"],
  ["fields", "by two numbers"],
];

/** The arrangements that this map's types have the fields for, and which fields each type then goes by. */
export function Arrange(): ReactNode {
  const edit = useEdit();
  const [view, lookup, isReader] = [
    useStudio(selectView),
    useStudio(selectLookup),
    useStudio(selectIsReader),
  ];
  const { arrangement } = view;
  const offered = kindOf(arrangement);
  const set = (next: Arrangement | undefined): void => edit((last) => ({ ...last, arrangement: next }));
  const placed: Record<string, Record<string, string | undefined>> = arrangement &&
  "nodes" in arrangement &&
  !isReader
    ? arrangement.nodes
    : {};
  return (
    <>
      <Labelled label="Arrange">
        <Select
          value={offered}
          options={KINDS.filter(
            ([one]) => one === offered || !AXES[one] || (!isReader && arrangementFor(view, lookup, one)),
          )}
          onChange={(next) => set(arrangementFor(view, lookup, next as ArrangementKind))}
        />
      </Labelled>
      {Object.entries(placed).map(([id, axes]) => (
        <fieldset key={id} className="filter" aria-label={`Fields that place ${id}`}>
          <h3>{id}</h3>
          {Object.entries(AXES[offered] ?? {}).map(([axis, name]) => (
            <Labelled key={axis} label={name}>
              <Select
                value={axes[axis] ?? ""}
                options={[
                  ...(axis === "end" || axis === "lane" ? [["", "none"] as const] : []),
                  ...new Set([...fieldsFor(view, lookup, id, axis), axes[axis] ?? []].flat()),
                ]}
                onChange={(field) =>
                  set({
                    ...arrangement,
                    nodes: { ...placed, [id]: { ...axes, [axis]: field || undefined } },
                  } as Arrangement)
                }
              />
            </Labelled>
          ))}
        </fieldset>
      ))}
    </>
  );
}
