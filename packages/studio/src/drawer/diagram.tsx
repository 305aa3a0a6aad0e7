import {
  groupBy,
  layoutSchema,
  type Point,
  type SchemaLayout,
  type SchemaLink,
} from "@metamaps/renderer-svg/internal";
import { type CSSProperties, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { useAct } from "../store/hooks.ts";
import { popupOpened } from "../store/screen.ts";
import { draggable } from "./pieces.ts";
import { matches, NoMatch, type SchemaProps, TableItem } from "./tables.tsx";

const LEAST_SCALE = 0.62;
const JOINT_SIZE = 24;
/** How far along its link a joint may sit, the best place first. */
const JOINT_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

export function Diagram({
  source,
  catalog,
  search,
  onOverflow,
}: SchemaProps & { onOverflow(): void }): ReactNode {
  const layout = useMemo(() => layoutSchema(catalog), [catalog]);
  const joints = useMemo(() => placeJoints(layout.links), [layout]);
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
  const isCutOff = room.width > 0 && (width * zoom > room.width + 1 || height * zoom > room.height + 1);
  useEffect(() => void (isCutOff && onOverflow()), [isCutOff, onOverflow]);
  // The corner of a large diagram is often empty, so it opens on its best linked table.
  const { left, top } = turn(...centreOfHub(layout));
  useEffect(() => {
    const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
    frame.current?.scrollTo(left * zoom - clientWidth / 2, top * zoom - clientHeight / 2);
  }, [left, top, zoom]);
  return (
    <div className="schema" ref={frame}>
      {!catalog.tables.some((table) => matches(table, search)) && search && <NoMatch />}
      <div className={zoom < 0.8 ? "diagram small" : "diagram"} style={{ width, height, zoom }}>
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
            style={{
              ...turn(box.x, box.y),
              width: box.width,
              height: box.height,
              fontSize: box.nameSize * box.scale,
            }}
            name={box.nameLines.join("\n")}
          />
        ))}
        {joints.map(({ link, at }) => (
          <Joint key={`${link.from} ${link.to}`} source={source} link={link} style={turn(...at)} />
        ))}
      </div>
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

function centreOfHub({ boxes, links }: SchemaLayout): Point {
  const ends = groupBy(
    links.flatMap(({ from, to }) => [from, to]),
    (id) => id,
  );
  const [hub] = boxes.toSorted((a, b) => (ends.get(b.id)?.length ?? 0) - (ends.get(a.id)?.length ?? 0));
  return hub ? [hub.x + hub.width / 2, hub.y + hub.height / 2] : [0, 0];
}

/** A place on each link that no earlier joint has taken, as one would where two links cross. */
function placeJoints(links: readonly SchemaLink[]): { link: SchemaLink; at: Point }[] {
  const curve = document.createElementNS("http://www.w3.org/2000/svg", "path");
  const joints: { link: SchemaLink; at: Point }[] = [];
  for (const link of links) {
    curve.setAttribute("d", link.path);
    const length = curve.getTotalLength();
    const pointAt = (share: number): Point => {
      const { x, y } = curve.getPointAtLength(share * length);
      return [x, y];
    };
    const isFree = ([x, y]: Point): boolean =>
      joints.every(({ at }) => Math.abs(at[0] - x) >= JOINT_SIZE || Math.abs(at[1] - y) >= JOINT_SIZE);
    joints.push({ link, at: pointAt(JOINT_PLACES.find((share) => isFree(pointAt(share))) ?? 0.5) });
  }
  return joints;
}
