import type { View } from "@metamaps/core";
import { counted, formatCount } from "@metamaps/core/internal";
import { own } from "@metamaps/renderer-svg/internal";
import { type ReactNode, useState } from "react";
import { wholeType } from "../edits/joins.ts";
import { measureName } from "../edits/measures.ts";
import { changeType } from "../edits/types.ts";
import { Button } from "../kit/buttons.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure } from "../kit/states.tsx";
import { grow } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { Builder, subjectOf } from "./builder.tsx";
import { conditionOf, groupOf, isWhole } from "./rules.ts";
import { useCount } from "./use-count.ts";
import { useType } from "./use-type.ts";

export function ConditionPopup({ type: id }: { type: string }): ReactNode {
  const dispatch = useAct();
  const { view, type, table } = useType(id);
  const types = useStudio(({ drawing }) => own(drawing.map?.types, id)?.fields);
  const [where, setWhere] = useState(() => groupOf(type.where));
  const [having, setHaving] = useState(() => groupOf(type.having));
  const all = useCount(table, undefined);
  const passing = useCount(isWhole(where) ? table : undefined, conditionOf(where));
  const measures = [...(type.measures ?? []).map(measureName), ...(type.groupBy ? ["count"] : [])];
  const fields = measures.map((name) => ({ name, type: own(types, name) ?? "any" }));
  const limited = view.nodes.filter(({ limit }) => limit !== undefined);
  const unlimited: View = {
    ...view,
    nodes: view.nodes.map(({ limit: _limit, per: _per, ...node }) => node),
    edges: view.edges?.map(({ strongest: _strongest, ...edge }) => edge),
  };
  const apply = (base: View) =>
    dispatch(
      grow(changeType(wholeType(base, id), id, { where: conditionOf(where), having: conditionOf(having) })),
    );
  const isReady = isWhole(where) && isWhole(having);
  const isBlocked = !isReady || Boolean(passing.problem);
  const limits = limited.map((node) => `${node.limit} of ${node.id}`).join(" and ");
  return (
    <Popup
      isWide
      title={`Which rows of ${id}?`}
      note={`The types that are joined to it are narrowed too. Readers cannot change this.${limits && ` The map keeps only the top ${limits}.`}`}
      status={passing.problem && <Failure problem={passing.problem} />}
      actions={
        <>
          <Button tone="primary" disabled={isBlocked} onClick={() => apply(view)}>
            Show these rows
          </Button>
          {limits && (
            <Button disabled={isBlocked} onClick={() => apply(unlimited)}>
              Show all, with no limit
            </Button>
          )}
          <p className={passing.isStale ? "aside tally stale" : "aside tally"} role="status">
            {!isReady
              ? "Each test needs its value."
              : passing.count === undefined || all.count === undefined
                ? "Counting…"
                : `${formatCount(passing.count)} of ${counted(all.count, "row")} pass`}
          </p>
        </>
      }
    >
      {table && (
        <Builder subject={subjectOf(table)} rule={where} onChange={setWhere} lead="Keep the rows that meet" />
      )}
      {fields.length > 0 && (
        <Builder
          subject={{ fields }}
          rule={having}
          onChange={setHaving}
          lead="Then keep those whose measures meet"
        />
      )}
    </Popup>
  );
}
