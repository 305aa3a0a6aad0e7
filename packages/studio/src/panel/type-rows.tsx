import type { ViewNode } from "@metamaps/core";
import { edgeId, isDateType } from "@metamaps/core/internal";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { isGrouping, withAnalysis } from "../edits/analyses.ts";
import { nextLayer, tableOf } from "../edits/joins.ts";
import { measureName, removeMeasure } from "../edits/measures.ts";
import { groupType } from "../edits/rows.ts";
import { changeType } from "../edits/types.ts";
import { IconButton } from "../kit/buttons.tsx";
import { Entry, Labelled, numberIn, Select } from "../kit/fields.tsx";
import { useEdit, useStudio } from "../store/hooks.ts";
import { selectLookup } from "../store/sources.ts";
import { analysisIn, byField, choiceOf, fieldIn, useAnalyses } from "./field-choices.ts";

const PERIODS = ["year", "month", "day"] as const;

/** The settings of a type that change its rows or their layers. */
export function TypeRows({ type }: { type: ViewNode }): ReactNode {
  const edit = useEdit();
  const { view, past } = useStudio(({ document }) => document);
  const isBackup = useStudio(({ drawing }) => drawing.backup !== undefined);
  const lookup = useStudio(selectLookup);
  const table = isBackup ? undefined : tableOf(view, lookup, type);
  const [analyses, taken] = useAnalyses();
  const { id, z, groupBy, measures = [] } = type;
  const fields = (type.valuesOf ? [] : (table?.fields ?? [])).filter(
    (field) => field.type !== "json" && field.type !== "binary",
  );
  const made = [...measures.map(measureName), ...(groupBy || type.valuesOf ? ["count"] : [])];
  const results = [
    ...made,
    ...fields.filter(({ name }) => groupBy?.includes(name) ?? true).map(({ name }) => name),
  ];
  const set = (changes: Partial<ViewNode>): void => edit((last) => changeType(last, id, changes));
  function layerBy(choice: string): void {
    const by = fieldIn(choice);
    const isDate = fields.some((one) => one.name === by?.field && isDateType(one.type));
    const earlier = past
      .map(({ nodes }) => nodes.find((one) => one.id === id)?.z)
      .findLast((one) => typeof one === "number");
    const next = by
      ? { ...by, by: isDate ? ("year" as const) : undefined }
      : choice
        ? undefined
        : (earlier ?? nextLayer(view));
    edit((last) => withAnalysis(changeType(last, id, { z: next }), analysisIn(choice)));
  }
  const isByDistance = view.reach && z === undefined;
  return (
    <div className="ruled">
      {measures.map(measureName).map((name) => (
        <div className="row" key={name}>
          <span className="grow">
            {name} <small>is measured for each</small>
          </span>
          <IconButton
            icon={X}
            label={`Remove the measure ${name}`}
            onClick={() => edit((last) => removeMeasure(last, id, name))}
          />
        </div>
      ))}
      <Top
        type={type}
        fields={results}
        set={set}
        edges={
          isBackup
            ? []
            : (view.edges ?? [])
                .filter(({ from, to }) => (from === id) !== (to === id))
                .map((edge) => [edgeId(edge), edge.from === id ? edge.to : edge.from])
        }
      />
      <Labelled label="Group">
        <Select
          value={groupBy?.[0] ?? ""}
          disabled={!table}
          options={[
            ["", "a node for each row"],
            ...(table ? fields.map(({ name }) => name) : (groupBy?.slice(0, 1) ?? [])).map(
              (name) => [name, `by ${name === groupBy?.[0] ? groupBy.join(", ") : name}`] as const,
            ),
          ]}
          onChange={(field) => edit((last) => groupType(last, id, field ? [field] : undefined, past))}
        />
      </Labelled>
      <Labelled label="Layers">
        <Select
          value={isByDistance ? "distance" : choiceOf(z, taken)}
          options={[
            ["", "one layer"],
            ...(view.reach ? [["distance", "by distance from the row"] as const] : []),
            ...byField(
              table ? results : typeof z === "object" ? [z.field] : [],
              table ? analyses.filter((name) => isGrouping(name) || name === "degree") : [],
              taken,
            ),
          ]}
          onChange={layerBy}
        />
      </Labelled>
      {typeof z !== "object" && !isByDistance && (
        <Labelled label="On layer">
          <Entry
            type="number"
            step={1}
            min={-1e9}
            max={1e9}
            value={z ?? 0}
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
    </div>
  );
}

interface TopProps {
  type: ViewNode;
  fields: readonly string[];
  /** Each edge type that leaves the type, with the type at its other end. */
  edges: readonly (readonly [id: string, other: string])[];
  set(changes: Partial<ViewNode>): void;
}

/** The first few rows, of all or of each parent. */
function Top({ type: { limit, groupBy, orderBy, per }, fields, edges, set }: TopProps): ReactNode {
  const [order] = orderBy ?? [];
  const isOneOfSeveral = (other: string): boolean => edges.filter(([, end]) => end === other).length > 1;
  return (
    <>
      <Labelled label="Keep the top">
        <Entry
          type="number"
          min={0}
          max={1e6}
          step={1}
          placeholder={groupBy ? "all groups" : "all rows"}
          value={limit}
          onCommit={(text) => set({ limit: numberIn(text), ...(text === "" && { per: undefined }) })}
        />
      </Labelled>
      {limit !== undefined && (
        <>
          <Labelled label="Top by">
            <Select
              value={order ? `${order.direction === "desc" ? "-" : "+"}${order.field}` : ""}
              options={[
                ["", "their key"],
                ...fields.flatMap((field) => [
                  [`-${field}`, `highest ${field}`] as const,
                  [`+${field}`, `lowest ${field}`] as const,
                ]),
              ]}
              onChange={(choice) =>
                set({
                  orderBy: choice
                    ? [{ field: choice.slice(1), direction: choice.startsWith("-") ? "desc" : "asc" }]
                    : undefined,
                })
              }
            />
          </Labelled>
          <Labelled label="Top of">
            <Select
              value={per ?? ""}
              options={[
                ["", "them all"],
                ...edges.map(
                  ([id, other]) => [id, `each ${other}${isOneOfSeveral(other) ? ` (${id})` : ""}`] as const,
                ),
              ]}
              onChange={(edge) => set({ per: edge || undefined })}
            />
          </Labelled>
        </>
      )}
    </>
  );
}
