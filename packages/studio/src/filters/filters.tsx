import type { Field, Filter, Table, View } from "@metamaps/core";
import { type CatalogLookup, edgeId, isActive } from "@metamaps/core/internal";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { addFilter, idle, kindsFor, removeFilter, replaceFilter, setByReader } from "../edits/filters.ts";
import { tableOf } from "../edits/joins.ts";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Check, Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { popupClosed } from "../store/screen.ts";
import { selectIsReader, selectLookup, selectView } from "../store/selectors.ts";
import { FilterControl } from "./control.tsx";

const KIND_NAMES: Record<Filter["kind"], string> = {
  multivalue: "is any of",
  value: "is",
  range: "is between",
  search: "contains",
  type: "is of one type",
  multitype: "is of these types",
};

type Target = Pick<Filter, "node" | "edge">;

function tableAt(view: View, lookup: CatalogLookup, { node, edge }: Target): Table | undefined {
  const through = view.edges?.find((type) => edgeId(type) === edge)?.through;
  const type = through ? { id: through.table, ...through } : view.nodes.find(({ id }) => id === node);
  return type && tableOf(view, lookup, type);
}

/** The filters that this player may set, each with its place in the view. */
function useSettable(): [number, Filter][] {
  const { view, saved } = useStudio(({ document }) => document);
  return [...(view.filters ?? []).entries()].filter(
    ([, { id = "" }]) => saved?.isOwn !== false || saved.openFilters.includes(id),
  );
}

export function Filters(): ReactNode {
  const filters = useSettable();
  const isReader = useStudio(selectIsReader);
  return (
    <>
      {!isReader && <NewFilter />}
      {filters.length === 0 && (
        <p>
          {isReader
            ? "The owner has opened no filter of this map to its readers."
            : "A filter on one type narrows every type that is joined to it."}
        </p>
      )}
      {filters.toReversed().map(([index, filter]) => (
        <FilterCard key={filter.id ?? index} index={index} filter={filter} isEditable={!isReader} />
      ))}
    </>
  );
}

export function RequiredPopup(): ReactNode {
  const dispatch = useAct();
  const required = useSettable().filter(([, filter]) => filter.required);
  const done = (
    <Button
      tone="primary"
      disabled={!required.every(([, filter]) => isActive(filter))}
      onClick={() => dispatch(popupClosed())}
    >
      Show the map
    </Button>
  );
  return (
    <Popup title="What should the map show?" note="This map asks before it draws." actions={done}>
      {required.length === 0 && (
        <p>Only the map's owner can set its required filters. Ask them to open those to readers.</p>
      )}
      {required.map(([index, filter]) => (
        <FilterCard key={filter.id ?? index} index={index} filter={filter} isEditable={false} />
      ))}
    </Popup>
  );
}

function NewFilter(): ReactNode {
  const edit = useEdit();
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const unfolded = useStudio(({ screen }) => screen.unfolded);
  const [chosen, setChosen] = useState<string>();
  const targets = new Map<string, Target>([
    ...view.nodes.map(({ id }) => [id, { node: id }] as const),
    ...(view.edges ?? [])
      .filter(({ through }) => through)
      .map((edge) => [edgeId(edge), { edge: edgeId(edge) }] as const),
  ]);
  const name =
    [chosen, unfolded, ...targets.keys()].find(
      (id): id is string => typeof id === "string" && targets.has(id),
    ) ?? "";
  const target = targets.get(name) ?? {};
  const table = tableAt(view, lookup, target);
  const fields = table?.fields.filter(({ type }) => type !== "json" && type !== "binary") ?? [];
  function add(picked: string): void {
    const field = fields.find((one) => one.name === picked) as Field;
    const [kind = "multivalue"] = kindsFor(field);
    edit((last) => addFilter(last, { kind, ...target, field: field.name }));
  }
  return (
    <div className="row halves">
      <Select aria-label="Type to filter" value={name} options={[...targets.keys()]} onChange={setChosen} />
      <Select
        aria-label="Add a filter on"
        value=""
        options={[["", "Add a filter…"], ...fields.map((field) => field.name)]}
        onChange={add}
      />
    </div>
  );
}

function FilterCard({
  index,
  filter,
  isEditable,
}: {
  index: number;
  filter: Filter;
  isEditable: boolean;
}): ReactNode {
  const edit = useEdit();
  const table = tableAt(useStudio(selectView), useStudio(selectLookup), filter);
  const field = table?.fields.find(({ name }) => name === (filter.field ?? table.typeField));
  const target = filter.node ?? filter.edge;
  const title =
    filter.title ?? (target === undefined ? "Types to draw" : `${target} · ${filter.field ?? "type"}`);
  const owners = useStudio(({ document: { saved } }) =>
    saved?.isOwn === false ? saved.view.filters?.[index] : undefined,
  );
  const put = (next: Filter, control?: string): void =>
    edit((view) => replaceFilter(view, index, setByReader(next, owners)), control && `${control} ${index}`);
  const kinds =
    filter.kind === "type" || filter.kind === "multitype"
      ? (["multitype", "type"] as const)
      : field
        ? kindsFor(field)
        : [];
  return (
    <section className={isActive(filter) ? "filter" : "filter idle"} aria-label={title}>
      <header>
        <h3>{title}</h3>
        {!isActive(filter) && <small>Not set</small>}
        {isEditable && (
          <IconButton
            icon={Trash2}
            label={`Remove the filter ${title}`}
            onClick={() => edit((view) => removeFilter(view, index))}
          />
        )}
      </header>
      {isEditable && (
        <div className="row">
          <Select
            className="grow"
            aria-label="Kind of filter"
            value={filter.kind}
            options={[...new Set([...kinds, filter.kind])].map((kind) => [kind, KIND_NAMES[kind]] as const)}
            onChange={(kind) => put(idle(filter, kind as Filter["kind"]))}
          />
          <Check
            label="Required"
            checked={filter.required ?? false}
            onChange={(required) => put({ ...filter, required: required || undefined })}
          />
        </div>
      )}
      <FilterControl filter={filter} table={table} field={field} put={put} />
      {isEditable && isActive(filter) && (
        <Button tone="plain" className="clear" onClick={() => put(idle(filter))}>
          Clear
        </Button>
      )}
    </section>
  );
}
