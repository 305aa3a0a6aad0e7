import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { useAct } from "../store/hooks.ts";
import { popupClosed } from "../store/screen.ts";
import { IconButton } from "./buttons.tsx";

interface PopupProps {
  title: string;
  note?: ReactNode;
  isWide?: boolean;
  actions?: ReactNode;
  /** What came of an action. It stays in sight, however far the body scrolls. */
  status?: ReactNode;
  children: ReactNode;
}

/** A native modal dialog, so the browser keeps the focus in it, closes it on Escape, and gives the focus back. */
export function Popup({ title, note, isWide, actions, status, children }: PopupProps): ReactNode {
  const dispatch = useAct();
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  const close = (): void => void dispatch(popupClosed());
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element
      ?.querySelector<HTMLElement>(".popup-body input:not([readonly]), footer .primary")
      ?.focus({ preventScroll: true });
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={isWide ? "popup wide" : "popup"}
      aria-labelledby={heading}
      onCancel={close}
      onPointerDown={({ target }) => target === dialog.current && close()}
    >
      <header>
        <div>
          <h2 id={heading}>{title}</h2>
          {note && <p>{note}</p>}
        </div>
        <IconButton icon={X} label="Close" onClick={close} />
      </header>
      <div className="popup-body">{children}</div>
      <div className="popup-status">{status}</div>
      {actions && <footer>{actions}</footer>}
    </dialog>
  );
}
