import { edgeId } from "@metamaps/core/internal";
import { own } from "@metamaps/renderer-svg/internal";
import { Ellipsis, Eye, EyeOff, Trash2 } from "lucide-react";
import { type MouseEvent, type ReactNode, useState } from "react";
import { isTypeShown, toggleType } from "../edits/filters.ts";
import { changeEdge, removeType } from "../edits/types.ts";
import { IconButton } from "../kit/buttons.tsx";
import { Entry, Labelled, numberIn } from "../kit/fields.tsx";
import { ContextMenu, type MenuContent } from "../kit/menu.tsx";
import { Shape } from "../kit/shape.tsx";
import { questionsOf, typeActions } from "../map/menus.ts";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { selectScene, selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";
import { NO_COLOR } from "./colors.tsx";
import { Fold } from "./fold.tsx";
import { EdgeStyle, NodeStyle } from "./style-editor.tsx";
import { TypeRows } from "./type-rows.tsx";

/** What thins out weighted edges. */
const CUTS = [
  ["minWeight", "Least weight", "1"],
  ["strongest", "Strongest", "all of each row's"],
] as const;

export function Types(): ReactNode {
  const dispatch = useAct();
  const edit = useEdit();
  const view = useStudio(selectView);
  const scene = useStudio(selectScene);
  const [menu, setMenu] = useState<MenuContent>();
  const lookup = useStudio(selectLookup);
  const isBackup = useStudio(({ drawing }) => drawing.backup !== undefined);
  const questions = (id: string) => (isBackup ? [] : questionsOf(dispatch, view, lookup, id));
  const entryOf = (id: string) => scene?.legend.find(({ type }) => type === id);
  const openMenu = (id: string) => (event: MouseEvent) => {
    event.preventDefault();
    const { left, bottom } = event.currentTarget.getBoundingClientRect();
    const [x, y] = event.button === 2 ? [event.clientX, event.clientY] : [left, bottom];
    setMenu({ title: id, x, y, items: [...questions(id), ...typeActions(dispatch, view, id)] });
  };

  return (
    <>
      <ul className="folds">
        {view.nodes.map((type) => {
          const { id, z = view.reach ? { field: "distance" } : 0 } = type;
          const isShown = isTypeShown(view, id);
          const entry = entryOf(id);
          return (
            <Fold
              key={id}
              id={id}
              symbol={<Shape symbol={entry?.symbol ?? "circle"} color={entry?.color ?? NO_COLOR} />}
              name={id}
              note={isShown ? `z ${typeof z === "object" ? `by ${z.field}` : z}` : "hidden"}
              onContextMenu={openMenu(id)}
              buttons={
                <>
                  <IconButton
                    icon={isShown ? Eye : EyeOff}
                    label={`${isShown ? "Hide" : "Show"} ${id}`}
                    onClick={() => edit((last) => toggleType(last, id))}
                  />
                  <IconButton
                    icon={Ellipsis}
                    label={`Menu of ${id}`}
                    aria-haspopup="menu"
                    onClick={openMenu(id)}
                  />
                </>
              }
            >
              <div>
                {questions(id).map(({ label, icon: Icon, run }) => (
                  <button type="button" className="item" key={label} onClick={run}>
                    <Icon size={15} aria-hidden /> {label}
                  </button>
                ))}
              </div>
              <TypeRows type={type} />
              <div className="ruled">
                <NodeStyle id={id} entry={entry} />
              </div>
            </Fold>
          );
        })}
      </ul>
      {Boolean(view.edges?.length) && <h3>Joins</h3>}
      <ul className="folds">
        {view.edges?.map((edge) => {
          const id = edgeId(edge);
          const { color, line = "solid" } = own(view.styles, id) ?? {};
          const shade = typeof color === "string" ? color : (entryOf(edge.to)?.color ?? NO_COLOR);
          const remove = (
            <IconButton
              icon={Trash2}
              label={`Remove ${id}`}
              onClick={() => edit((last) => removeType(last, id))}
            />
          );
          return (
            <Fold key={id} id={id} symbol={<Shape symbol={line} color={shade} />} name={id} buttons={remove}>
              {(edge.path ?? edge.through ?? edge.sequence) &&
                !isBackup &&
                CUTS.map(([key, label, placeholder]) => (
                  <Labelled key={key} label={label}>
                    <Entry
                      type="number"
                      min={1}
                      step={1}
                      placeholder={placeholder}
                      value={edge[key]}
                      onCommit={(text) => edit((last) => changeEdge(last, id, { [key]: numberIn(text) }))}
                    />
                  </Labelled>
                ))}
              <EdgeStyle id={id} color={shade} />
            </Fold>
          );
        })}
      </ul>
      {menu && <ContextMenu {...menu} onClose={() => setMenu(undefined)} />}
    </>
  );
}
