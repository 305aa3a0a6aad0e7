import type { Catalog, Table } from "@metamaps/core";
import { asEdge, counted, isProblem, qualifiedName } from "@metamaps/core/internal";
import { rowCount } from "@metamaps/renderer-svg/internal";
import { fold } from "@metamaps/viewer/internal";
import { Check, Plus } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { edgesFor, isOnlyIncluded, junctionHop, typeFor } from "../edits/joins.ts";
import { Shape } from "../kit/shape.tsx";
import { addPiece } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened } from "../store/screen.ts";
import { selectScene, selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";
import { draggable } from "./pieces.ts";

const MOST_LISTED = 300;

export interface SchemaProps {
  source: string;
  catalog: Catalog;
  search: string;
}

export function matches({ name, label = "", fields }: Table, search: string): boolean {
  return [name, label, ...fields.map((field) => field.name)].some((text) =>
    fold(text).includes(fold(search.trim())),
  );
}

export function TableList({ source, catalog, search }: SchemaProps): ReactNode {
  const found = catalog.tables.filter((table) => matches(table, search));
  const lookup = useStudio(selectLookup);
  return (
    <div className="schema list">
      {found.slice(0, MOST_LISTED).map((table) => (
        <TableItem
          key={qualifiedName(table)}
          source={source}
          table={table}
          name={table.label ?? lookup.nameOf({ ...table, source })}
        />
      ))}
      {found.length === 0 && search && <NoMatch />}
      {found.length > MOST_LISTED && (
        <p>Search to see the other {counted(found.length - MOST_LISTED, "table")}.</p>
      )}
    </div>
  );
}

export function NoMatch(): ReactNode {
  return <p role="status">No table or field has that name. Try a part of it.</p>;
}

interface TableItemProps {
  source: string;
  table: Table;
  name: string;
  isDim?: boolean;
  style?: CSSProperties;
}

export function TableItem({ source, table, name, isDim, style }: TableItemProps): ReactNode {
  const dispatch = useAct();
  const [view, lookup, scene] = [useStudio(selectView), useStudio(selectLookup), useStudio(selectScene)];
  const piece = { source, table: qualifiedName(table) };
  const known = lookup.table(piece.table, source);
  if (isProblem(known)) return null;
  const [type, junction] = [typeFor(view, lookup, known), asEdge(lookup, known)];
  const entry = scene?.legend.find((one) => one.type === type?.id);
  const isOnMap = type
    ? !isOnlyIncluded(type)
    : junction && edgesFor(view, lookup, junctionHop(lookup, junction)).length > 0;
  const action = isOnMap ? `${table.name} is on the map` : `Add ${table.name} to the map`;
  return (
    <div
      className={isDim ? "table dim" : "table"}
      style={{ ...style, borderColor: entry?.color }}
      {...draggable(piece)}
    >
      <button
        type="button"
        title={`About ${table.name}`}
        onClick={() => dispatch(popupOpened({ kind: "table", ...piece }))}
        {...draggable(piece)}
      >
        <strong>{name}</strong>
        <small>{counted(table.fields.length, "field")}</small>
        {rowCount(table).map((rows) => (
          <small key={rows}>{rows}</small>
        ))}
      </button>
      <button
        type="button"
        className="adder"
        aria-label={action}
        title={action}
        onClick={() => dispatch(addPiece(piece))}
      >
        {!isOnMap ? (
          <Plus size={16} aria-hidden />
        ) : entry ? (
          <Shape {...entry} />
        ) : (
          <Check size={16} aria-hidden />
        )}
      </button>
    </div>
  );
}
