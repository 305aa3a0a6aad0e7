import type { Filter, Table, View } from "@metamaps/core";
import { type CatalogLookup, counted, edgeId, idle, isActive } from "@metamaps/core/internal";
import { groupBy, own } from "@metamaps/renderer-svg/internal";
import { ListFilter, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { addFilter, asKind, kindsFor, removeFilter, replaceFilter, titleOf } from "../edits/filters.ts";
import { tableOf } from "../edits/joins.ts";
import { withoutIncluded } from "../edits/neighbours.ts";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Check, Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { popupClosed, popupOpened } from "../store/screen.ts";
import { selectIsReader, selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";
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
      {!isReader && <FixedChoices />}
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
  const dispatch = useAct();
  const edit = useEdit();
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const unfolded = useStudio(({ screen }) => screen.unfolded);
  const { backup, map } = useStudio(({ drawing }) => drawing);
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
  const table = backup ? undefined : tableAt(view, lookup, target);
  const measures = view.nodes
    .find(({ id, groupBy }) => id === name && !groupBy)
    ?.measures?.map(({ as }) => as);
  const carried = Object.entries(own((backup?.rows ?? map)?.types, name)?.fields ?? {})
    .filter(([field]) => backup || measures?.includes(field))
    .map(([field, type]) => ({ name: field, type }));
  const fields = [...(table?.fields ?? []), ...carried].filter(
    ({ type }) => type !== "json" && type !== "binary",
  );
  const others = new Map<string, readonly [string, Filter]>([
    ["types", ["which types are drawn", { kind: "multitype" }]],
  ]);
  if (table?.typeField)
    others.set("kinds", [`the kinds of ${name}`, { kind: "multitype", ...target, field: table.typeField }]);
  function add(picked: string): void {
    const field = fields.find((one) => `.${one.name}` === picked);
    const filter = field
      ? { kind: kindsFor(field)[0], ...target, field: field.name }
      : others.get(picked)?.[1];
    edit((last) => addFilter(last, filter as Filter));
  }
  return (
    <>
      <div className="row halves">
        <Select aria-label="Type to filter" value={name} options={[...targets.keys()]} onChange={setChosen} />
        <Select
          aria-label="Add a filter on"
          value=""
          options={[
            ["", "Add a filter…"],
            ...fields.map((field) => [`.${field.name}`, field.name] as const),
            ...[...others].map(([id, [label]]) => [id, label] as const),
          ]}
          onChange={add}
        />
      </div>
      {table && target.node && (
        <Button icon={ListFilter} onClick={() => dispatch(popupOpened({ kind: "condition", type: name }))}>
          Ask with and, or, has, has no…
        </Button>
      )}
    </>
  );
}

/** What else chooses rows: each type's condition, and the rows that were brought in one by one. */
function FixedChoices(): ReactNode {
  const dispatch = useAct();
  const edit = useEdit();
  const { nodes, include = [] } = useStudio(selectView);
  return (
    <>
      {nodes
        .filter(({ where, having }) => where ?? having)
        .map(({ id }) => (
          <section key={id} className="filter" aria-label={`Condition on ${id}`}>
            <header>
              <h3>{id} · a condition</h3>
              <Button
                tone="plain"
                className="link"
                onClick={() => dispatch(popupOpened({ kind: "condition", type: id }))}
              >
                Change
              </Button>
            </header>
          </section>
        ))}
      {[...groupBy(include, ({ node }) => node)].map(([id, lists]) => (
        <section key={id} className="filter" aria-label={`Rows brought into ${id}`}>
          <header>
            <h3>
              {id} · {counted(lists.flatMap(({ keys }) => keys).length, "row")} brought in
            </h3>
            <IconButton
              icon={Trash2}
              label={`Take out the rows brought into ${id}`}
              onClick={() => edit((view) => withoutIncluded(view, id))}
            />
          </header>
          <small>They were asked for one by one, so filters pass them by.</small>
        </section>
      ))}
    </>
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
  const title = titleOf(filter);
  const put = (next: Filter, control?: string): void =>
    edit((view) => replaceFilter(view, index, next), control && `${control} ${index}`);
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
            onChange={(kind) => put(asKind(filter, kind as Filter["kind"]))}
          />
          <Check
            label="Required"
            checked={filter.required ?? false}
            onChange={(required) => put({ ...filter, required: required || undefined })}
          />
        </div>
      )}
      <FilterControl filter={filter} table={table} field={field} put={put} />
      {isActive(filter) && (
        <Button tone="plain" className="clear" onClick={() => put(idle(filter))}>
          Clear
        </Button>
      )}
    </section>
  );
}
