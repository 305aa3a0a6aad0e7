import type { LucideIcon } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from "react";

export interface MenuItem {
  readonly label: string;
  readonly icon: LucideIcon;
  run(): unknown;
}

export interface MenuContent {
  readonly title: string;
  /** In the window's coordinates. */
  readonly x: number;
  readonly y: number;
  readonly items: readonly (MenuItem | false | undefined)[];
}

const MARGIN = 8;

export function ContextMenu({ title, x, y, items, onClose }: MenuContent & { onClose(): void }): ReactNode {
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [element, opener] = [menu.current, document.activeElement];
    if (!element) return undefined;
    element.style.left = `${Math.max(MARGIN, Math.min(x, innerWidth - element.offsetWidth - MARGIN))}px`;
    element.style.top = `${Math.max(MARGIN, Math.min(y, innerHeight - element.offsetHeight - MARGIN))}px`;
    element.querySelector("button")?.focus();
    return () => void (element.contains(document.activeElement) && (opener as HTMLElement | null)?.focus());
  }, [x, y]);

  function steer(event: KeyboardEvent): void {
    const buttons = [...(menu.current?.querySelectorAll("button") ?? [])];
    const here = buttons.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowDown: (here + 1) % buttons.length, ArrowUp: here - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) buttons.at(next)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") onClose();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      ref={menu}
      className="menu"
      role="menu"
      aria-label={title}
      onKeyDown={steer}
      onMouseDown={(event) => event.preventDefault()}
      onContextMenu={(event) => event.preventDefault()}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onClose()}
    >
      <p aria-hidden>{title}</p>
      {items.map(
        (item) =>
          item && (
            <button
              type="button"
              role="menuitem"
              key={item.label}
              onClick={() => {
                onClose();
                item.run();
              }}
            >
              <item.icon size={15} aria-hidden />
              {item.label}
            </button>
          ),
      )}
    </div>
  );
}
