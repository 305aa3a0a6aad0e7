import type { ViewNode } from "@metamaps/core";
import { isDateType } from "@metamaps/core/internal";
import type { ReactNode } from "react";
import { tableOf } from "../edits/joins.ts";
import { groupType } from "../edits/rows.ts";
import { changeType } from "../edits/types.ts";
import { Entry, Labelled, numberIn, Select } from "../kit/fields.tsx";
import { useEdit, useStudio } from "../store/hooks.ts";
import { selectLookup, selectView } from "../store/selectors.ts";

const PERIODS = ["year", "month", "day"] as const;

/** The settings of a type that change its rows or their layers. */
export function TypeRows({ type }: { type: ViewNode }): ReactNode {
  const edit = useEdit();
  const table = tableOf(useStudio(selectView), useStudio(selectLookup), type);
  const { id, z = 0, groupBy, limit } = type;
  const fields = (table?.fields ?? []).filter((field) => field.type !== "json" && field.type !== "binary");
  const layering = fields.filter(({ name }) => groupBy?.includes(name) ?? true);
  const set = (changes: Partial<ViewNode>): void => edit((view) => changeType(view, id, changes));
  function layerBy(field: string): void {
    const isDate = fields.some((one) => one.name === field && isDateType(one.type));
    set({ z: field ? { field, by: isDate ? "year" : undefined } : 0 });
  }
  return (
    <div className="ruled">
      <Labelled label="Layers">
        <Select
          value={typeof z === "object" ? z.field : ""}
          options={[["", "one layer"], ...layering.map(({ name }) => [name, `by ${name}`] as const)]}
          onChange={layerBy}
        />
      </Labelled>
      {typeof z === "number" && (
        <Labelled label="On layer">
          <Entry
            type="number"
            step={1}
            min={-1e9}
            max={1e9}
            value={z}
            onCommit={(text) => set({ z: Number(text) })}
          />
        </Labelled>
      )}
      {typeof z === "object" && typeof z.by === "string" && (
        <Labelled label="One for each">
          <Select
            value={z.by}
            options={PERIODS}
            onChange={(by) => set({ z: { ...z, by: by as (typeof PERIODS)[number] } })}
          />
        </Labelled>
      )}
      <Labelled label="Group">
        <Select
          value={groupBy?.[0] ?? ""}
          options={[
            ["", "a node for each row"],
            ...fields.map(
              ({ name }) => [name, `by ${name === groupBy?.[0] ? groupBy.join(", ") : name}`] as const,
            ),
          ]}
          onChange={(field) => edit((view) => groupType(view, id, field ? [field] : undefined))}
        />
      </Labelled>
      <Labelled label="At most">
        <Entry
          type="number"
          min={0}
          max={1e6}
          step={1}
          placeholder={groupBy ? "all groups" : "all rows"}
          value={limit}
          onCommit={(text) => set({ limit: numberIn(text) })}
        />
      </Labelled>
    </div>
  );
}
