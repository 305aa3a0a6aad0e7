import type { Catalog, Table } from "@metamaps/core";
import { asEdge, isProblem, qualifiedName } from "@metamaps/core/internal";
import { layoutSchema, plural, type SchemaLink } from "@metamaps/renderer-svg/internal";
import { fold } from "@metamaps/viewer/internal";
import { Check, Plus } from "lucide-react";
import { type CSSProperties, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { edgesFor, junctionHop, typeFor } from "../edits/joins.ts";
import { Shape } from "../kit/shape.tsx";
import { addPiece } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened } from "../store/screen.ts";
import { selectLookup, selectScene, selectView } from "../store/selectors.ts";
import { draggable } from "./pieces.ts";

const LEAST_SCALE = 0.62;
const MOST_LISTED = 300;

interface SchemaProps {
  source: string;
  catalog: Catalog;
  search: string;
}

function matches({ name, label = "", fields }: Table, search: string): boolean {
  return [name, label, ...fields.map((field) => field.name)].some((text) =>
    fold(text).includes(fold(search.trim())),
  );
}

export function Diagram({ source, catalog, search }: SchemaProps): ReactNode {
  const layout = useMemo(() => layoutSchema(catalog), [catalog]);
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (search)
      frame.current
        ?.querySelector(".table:not(.dim)")
        ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [search]);

  // The drawer is tall and the boxes are square, so a wide diagram is mirrored about its diagonal.
  const isTurned = layout.width > layout.height;
  const turn = (x: number, y: number) => (isTurned ? { left: y, top: x } : { left: x, top: y });
  const { left: width, top: height } = turn(layout.width, layout.height);
  const zoom = Math.max(LEAST_SCALE, Math.min(0.85, room.width / width, room.height / height));
  return (
    <div className="schema" ref={frame}>
      {!catalog.tables.some((table) => matches(table, search)) && search && <NoMatch />}
      <div className="diagram" style={{ width, height, zoom }}>
        <svg width={width} height={height} aria-hidden="true">
          <g transform={isTurned ? "matrix(0 1 1 0 0 0)" : undefined}>
            {layout.links.map((link) => (
              <path
                key={`${link.from} ${link.to}`}
                d={link.path}
                className={link.isInferred ? "inferred" : undefined}
              />
            ))}
          </g>
        </svg>
        {layout.boxes.map((box) => (
          <TableItem
            key={box.id}
            source={source}
            table={box.table}
            isDim={!matches(box.table, search)}
            style={{ ...turn(box.x, box.y), width: box.width, height: box.height, fontSize: box.nameSize }}
            name={box.nameLines.join("\n")}
          />
        ))}
        {layout.links.map((link) => (
          <Joint
            key={`${link.from} ${link.to}`}
            source={source}
            link={link}
            style={turn(...middleOf(link))}
          />
        ))}
      </div>
    </div>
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
        <p>Search to see the other {plural(found.length - MOST_LISTED, "table")}.</p>
      )}
    </div>
  );
}

function NoMatch(): ReactNode {
  return <p role="status">No table or field has that name. Try a part of it.</p>;
}

interface TableItemProps {
  source: string;
  table: Table;
  name: string;
  isDim?: boolean;
  style?: CSSProperties;
}

function TableItem({ source, table, name, isDim, style }: TableItemProps): ReactNode {
  const dispatch = useAct();
  const [view, lookup, scene] = [useStudio(selectView), useStudio(selectLookup), useStudio(selectScene)];
  const piece = { source, table: qualifiedName(table) };
  const known = lookup.table(piece.table, source);
  if (isProblem(known)) return null;
  const [type, junction] = [typeFor(view, lookup, known), asEdge(lookup, known)];
  const entry = scene?.legend.find((one) => one.type === type?.id);
  // A type with a limit of 0 holds only the neighbours of a few rows.
  const isOnMap = type
    ? type.limit !== 0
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
        <small>{plural(table.fields.length, "field")}</small>
        {table.rows !== undefined && (
          <small>{(table.rowsEstimated ? "~" : "") + plural(table.rows, "row")}</small>
        )}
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

/** The handle on a link. Dragging it brings the pair's first relation, and a click lists them all. */
function Joint({
  source,
  link,
  style,
}: {
  source: string;
  link: SchemaLink;
  style: CSSProperties;
}): ReactNode {
  const dispatch = useAct();
  const names = link.relations.map(({ name }) => name);
  const label = `Join of ${link.from} and ${link.to}`;
  return (
    <button
      type="button"
      className={link.isInferred ? "joint inferred" : "joint"}
      style={style}
      aria-label={label}
      title={label}
      onClick={() => dispatch(popupOpened({ kind: "relations", source, names }))}
      {...draggable({ source, relation: names[0] ?? "" })}
    />
  );
}

function middleOf({ path }: SchemaLink): [number, number] {
  const curve = document.createElementNS("http://www.w3.org/2000/svg", "path");
  curve.setAttribute("d", path);
  const { x, y } = curve.getPointAtLength(curve.getTotalLength() / 2);
  return [x, y];
}
