import { isDateType, isNumericType, unusedName } from "@metamaps/core/internal";
import { type ReactNode, useMemo, useState } from "react";
import { linksFrom } from "../edits/links.ts";
import { addMeasure, type Measure, measureName } from "../edits/measures.ts";
import { Button } from "../kit/buttons.tsx";
import { Labelled, Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { grow } from "../store/editing.ts";
import { useAct } from "../store/hooks.ts";
import { Builder, relatedBy, subjectOf } from "./builder.tsx";
import { conditionOf, isWhole, NO_RULES } from "./rules.ts";
import { useType } from "./use-type.ts";

export function MeasurePopup({ type: id }: { type: string }): ReactNode {
  const dispatch = useAct();
  const { view, lookup, type, table } = useType(id);
  // Groups measure their own rows, and a row those that it has many of.
  const links = useMemo(
    () =>
      table && !type.groupBy
        ? linksFrom(lookup, table).filter(({ chain }) => chain.some(({ holder }) => holder !== "from"))
        : [],
    [lookup, table, type.groupBy],
  );
  const [chosen, setChosen] = useState({ link: "", figure: "", name: "", where: NO_RULES });
  const link = links.find(({ name }) => name === chosen.link) ?? links[0];
  const measured = type.groupBy ? table : link?.table;
  const references = measured
    ? lookup.referencesFrom(measured).flatMap(({ relation }) => relation.fromFields)
    : [];
  const figures = new Map<string, Pick<Measure, "op" | "field">>(
    type.groupBy ? [] : [["their number", { op: "count" }]],
  );
  for (const { name: field, type: kind } of measured ? subjectOf(measured).fields : []) {
    if (measured?.key?.join() === field) continue;
    const isAmount = isNumericType(kind) && !references.includes(field);
    if (isAmount)
      figures
        .set(`the sum of ${field}`, { op: "sum", field })
        .set(`the mean of ${field}`, { op: "mean", field });
    if (isAmount || isDateType(kind))
      figures
        .set(`the highest ${field}`, { op: "max", field })
        .set(`the lowest ${field}`, { op: "min", field });
    else figures.set(`how many different ${field}`, { op: "distinct", field });
  }
  const figure = figures.get(chosen.figure) ?? [...figures.values()][0];
  const taken = new Set([
    ...(table?.fields.map(({ name }) => name) ?? []),
    ...(type.measures ?? []).map(measureName),
  ]);
  const usual = unusedName(
    figure?.field === undefined ? (measured?.name ?? "count") : measureName(figure),
    taken,
  );
  const name = chosen.name.trim() || usual;
  function add(): void {
    const rows = link && { ...relatedBy(lookup, link), where: conditionOf(chosen.where) };
    if (figure) dispatch(grow(addMeasure(view, type, { ...figure, ...rows, as: name })));
  }
  return (
    <Popup
      isWide
      title={`Measure each ${type.groupBy ? "group" : "row"} of ${id}`}
      note="It becomes a field, for size, colour, layers, order and conditions."
      status={taken.has(name) && <p className="caution">{id} has a field of that name already.</p>}
      actions={
        <Button
          tone="primary"
          disabled={!figure || !measured || !isWhole(chosen.where) || taken.has(name)}
          onClick={add}
        >
          Add the measure
        </Button>
      }
    >
      {!measured && (
        <p>No table refers to this one, so its rows have nothing to count. Group them instead.</p>
      )}
      {link && (
        <Labelled label="Of its">
          <Select
            value={link.name}
            options={links.map(({ name }) => name)}
            onChange={(next) => setChosen({ ...chosen, link: next, figure: "", where: NO_RULES })}
          />
        </Labelled>
      )}
      {measured && (
        <>
          <Labelled label="Take">
            <Select
              value={chosen.figure}
              options={[...figures.keys()]}
              onChange={(next) => setChosen({ ...chosen, figure: next })}
            />
          </Labelled>
          <Labelled label="Call it">
            <input
              placeholder={usual}
              value={chosen.name}
              onChange={({ target }) => setChosen({ ...chosen, name: target.value })}
            />
          </Labelled>
        </>
      )}
      {link && (
        <Builder
          subject={subjectOf(link.table)}
          rule={chosen.where}
          lead={`Measure the ${link.table.name} that meet`}
          onChange={(where) => setChosen({ ...chosen, where })}
        />
      )}
    </Popup>
  );
}
