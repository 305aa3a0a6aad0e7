import { type Annotation, MetaMapsError } from "@metamaps/core";
import { movedNote, NOTE_SIZE } from "@metamaps/renderer-svg/internal";
import { Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { putNote } from "../edits/types.ts";
import { IconButton } from "../kit/buttons.tsx";
import { Check, Entry, Labelled, Select } from "../kit/fields.tsx";
import { Failure } from "../kit/states.tsx";
import { nearestRow, tiedNote } from "../map/notes.ts";
import { TOOLS } from "../map/tools.tsx";
import { useAttempt } from "../server/use-reply.ts";
import { base64Of } from "../store/files.ts";
import { useEdit, useStudio } from "../store/hooks.ts";
import { selectMap, selectNotes, selectView } from "../store/selectors.ts";
import { Colors } from "./colors.tsx";
import { Fold } from "./fold.tsx";

/** An image is kept inside the view, which has to fit in one request. */
const MOST_IMAGE_BYTES = 300_000;
const IMAGE_TYPES = ["image/png", "image/jpeg", "image/gif", "image/webp"];

export function Notes(): ReactNode {
  const edit = useEdit();
  const { annotations = [] } = useStudio(selectView);
  const placed = useStudio(selectNotes);
  if (annotations.length === 0)
    return (
      <p>
        Pick a tool below the map to add text, a line, a shape or an image. It goes on the layer that is
        showing.
      </p>
    );
  return (
    <ul className="folds">
      {[...annotations.entries()].map(([index, note]) => {
        const Icon = TOOLS[note.kind].icon;
        const name = note.kind === "text" ? note.text : note.kind;
        return (
          <Fold
            key={index}
            id={index}
            symbol={<Icon size={15} aria-hidden />}
            name={name}
            note={
              placed[index]
                ? (note.layer ?? (note.z === undefined ? "every layer" : `z ${note.z}`))
                : "not on the map now"
            }
            buttons={
              <IconButton
                icon={Trash2}
                label={`Remove ${name}`}
                onClick={() => edit((view) => putNote(view, index, undefined))}
              />
            }
          >
            <NoteEditor
              note={note}
              placed={placed[index]}
              put={(next, control) =>
                edit((view) => putNote(view, index, next), control && `${control} ${index}`)
              }
            />
          </Fold>
        );
      })}
    </ul>
  );
}

function NoteEditor({
  note,
  placed,
  put,
}: {
  note: Annotation;
  placed: Annotation | undefined;
  put(note: Annotation, control?: string): void;
}): ReactNode {
  const { problem, run } = useAttempt();
  const map = useStudio(selectMap);
  const row = map?.nodes.find(({ id }) => id === note.node);
  const nearest = map && placed && (row ?? nearestRow(placed, map));
  const labelOf = (z: number | undefined): string =>
    map?.layers.find((layer) => layer.z === z)?.label ?? String(z ?? "");
  const text = useRef<HTMLTextAreaElement>(null);
  // A new text takes the keys, once the press that placed it has given the canvas the focus.
  useEffect(() => {
    const timer = setTimeout(() => {
      if (text.current?.value !== "Note") return;
      text.current.focus();
      text.current.select();
    });
    return () => clearTimeout(timer);
  }, []);
  const figure = (
    label: string,
    value: number | undefined,
    change: (value: number) => Annotation,
    min = -1e7,
    max = 1e7,
  ) => (
    <Labelled label={label}>
      <Entry
        type="number"
        step="any"
        required
        min={min}
        max={max}
        value={value && Math.round(value * 100) / 100}
        onCommit={(text) => put(change(Number(text)))}
      />
    </Labelled>
  );
  async function embed(file: File | undefined): Promise<void> {
    if (!file || note.kind !== "image") return;
    if (file.size > MOST_IMAGE_BYTES || !IMAGE_TYPES.includes(file.type))
      throw new MetaMapsError("invalid-value", "Choose a PNG, JPEG, GIF or WebP of up to 300 kB.", {
        hint: "For a larger one, give its address.",
      });
    put({ ...note, url: `data:${file.type};base64,${await base64Of(file)}` });
  }
  return (
    <>
      {note.kind === "text" && (
        <Labelled label="Text">
          <textarea
            ref={text}
            aria-label="Text"
            rows={3}
            value={note.text}
            onChange={({ target }) => put({ ...note, text: target.value }, "text")}
          />
        </Labelled>
      )}
      {map && placed && nearest && (
        <Check
          label={`Follows ${nearest.label}`}
          checked={row !== undefined}
          onChange={(isTied) => put(tiedNote(placed, isTied ? nearest : undefined, map))}
        />
      )}
      {note.kind === "image" ? (
        <>
          <Labelled label="File">
            <input
              type="file"
              accept={IMAGE_TYPES.join()}
              onChange={({ target }) => run(() => embed(target.files?.[0]))}
            />
          </Labelled>
          <Labelled label="Or address">
            <Entry
              type="url"
              required
              pattern="https://.+"
              placeholder="https://"
              value={note.url.startsWith("data:") ? "" : note.url}
              onCommit={(url) => put({ ...note, url })}
            />
          </Labelled>
          <Failure problem={problem} />
        </>
      ) : (
        <Colors value={note.color} onChange={(color) => put({ ...note, color }, "color")} />
      )}
      {note.kind !== "text" && note.kind !== "image" && (
        <Labelled label="Line">
          <Select
            value={note.line ?? "solid"}
            options={["solid", "dashed", "dotted"]}
            onChange={(line) => put({ ...note, line: line as typeof note.line })}
          />
        </Labelled>
      )}
      {note.kind === "line" && (
        <Check
          label="Arrowhead"
          checked={note.arrow ?? false}
          onChange={(arrow) => put({ ...note, arrow })}
        />
      )}
      {note.kind === "text" && figure("Size", note.size ?? NOTE_SIZE, (size) => ({ ...note, size }), 1, 1000)}
      {figure("x", note.x, (x) => movedNote(note, x - note.x, 0))}
      {figure("y", note.y, (y) => movedNote(note, 0, y - note.y))}
      {note.kind === "line" && figure("End x", note.x2, (x2) => ({ ...note, x2 }))}
      {note.kind === "line" && figure("End y", note.y2, (y2) => ({ ...note, y2 }))}
      {"width" in note && figure("Width", note.width, (width) => ({ ...note, width }), 1)}
      {"height" in note && figure("Height", note.height, (height) => ({ ...note, height }), 1)}
      <Labelled label="On layer">
        <Select
          value={note.layer ?? labelOf(note.z)}
          options={[
            ["", "every layer"],
            ...new Set(
              [...(map?.layers.map(({ label }) => label) ?? []), note.layer ?? labelOf(note.z)].filter(
                Boolean,
              ),
            ),
          ]}
          onChange={(label) => {
            const { z } = map?.layers.find((layer) => layer.label === label) ?? {};
            if (map) put(tiedNote({ ...note, layer: undefined, z }, undefined, map));
          }}
        />
      </Labelled>
    </>
  );
}
