import type { MouseEventHandler, ReactNode } from "react";
import { useAct, useStudio } from "../store/hooks.ts";
import { shown } from "../store/screen.ts";

interface FoldProps {
  id: string | number;
  symbol: ReactNode;
  name: string;
  note?: string;
  buttons: ReactNode;
  onContextMenu?: MouseEventHandler;
  children: ReactNode;
}

/** An item of the panel that unfolds into its settings. One is unfolded at a time. */
export function Fold({ id, symbol, name, note, buttons, onContextMenu, children }: FoldProps): ReactNode {
  const dispatch = useAct();
  const isOpen = useStudio(({ screen }) => screen.unfolded === id);
  return (
    <li className={isOpen ? "open" : undefined}>
      <div className="fold-head">
        <button
          type="button"
          className="item"
          aria-expanded={isOpen}
          onContextMenu={onContextMenu}
          onClick={() => dispatch(shown({ unfolded: isOpen ? undefined : id }))}
        >
          {symbol}
          <bdi>{name}</bdi>
          {note && <small>{note}</small>}
        </button>
        {buttons}
      </div>
      {isOpen && <div className="fold-body">{children}</div>}
    </li>
  );
}
