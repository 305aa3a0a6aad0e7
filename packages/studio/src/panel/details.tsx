import { formatCount } from "@metamaps/core/internal";
import { nameOf, type SelectedNode } from "@metamaps/viewer/internal";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../kit/buttons.tsx";
import { Cell } from "../kit/grid.tsx";
import { Shape } from "../kit/shape.tsx";
import { nodeActions } from "../map/menus.ts";
import { NodeButton, visit } from "../map/node-search.tsx";
import { selected } from "../store/drawing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectIsReader, selectView } from "../store/selectors.ts";

const MOST_NEIGHBOURS = 100;

export function Details({
  selection: { node, neighbours },
  isFloating,
}: {
  selection: SelectedNode;
  isFloating: boolean;
}): ReactNode {
  const dispatch = useAct();
  const view = useStudio(selectView);
  const isReader = useStudio(selectIsReader);
  const { id, type, z, data } = node.source;
  return (
    <aside className={isFloating ? "panel floating" : "panel"} aria-label="Details">
      <header>
        <div className="grow">
          <h2>
            <bdi>{nameOf(node)}</bdi>
          </h2>
          <p className="row">
            <Shape symbol={node.shape} color={node.color} /> {type} · layer {z}
          </p>
        </div>
        <IconButton icon={X} label="Close the details" onClick={() => dispatch(selected(undefined))} />
      </header>
      <div className="panel-body" key={id}>
        {node.link && (
          <a href={node.link} target="_blank" rel="noreferrer">
            {node.link}
          </a>
        )}
        <dl>
          {Object.entries(data).map(([field, value]) => (
            <div key={field}>
              <dt>{field}</dt>
              <dd>
                <Cell value={value} />
              </dd>
            </div>
          ))}
        </dl>
        {!isReader && (
          <div className="ruled">
            {nodeActions(dispatch, view, node.source).map(({ label, icon: Icon, run }) => (
              <button type="button" className="item" key={label} onClick={run}>
                <Icon size={15} aria-hidden /> {label}
              </button>
            ))}
          </div>
        )}
        <div className="ruled">
          <h3>{formatCount(neighbours.length)} linked</h3>
          {neighbours.slice(0, MOST_NEIGHBOURS).map((other) => (
            <NodeButton key={other.source.id} node={other} onPick={() => dispatch(visit(other))} />
          ))}
          {neighbours.length > MOST_NEIGHBOURS && (
            <p>and {formatCount(neighbours.length - MOST_NEIGHBOURS)} more</p>
          )}
        </div>
      </div>
    </aside>
  );
}
