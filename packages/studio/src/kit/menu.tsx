import * as Dropdown from "@radix-ui/react-dropdown-menu";
import type { LucideIcon } from "lucide-react";
import { type ReactNode, useState } from "react";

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

/** A menu at a point, since what it is about may be painted on a canvas and have no element. */
export function ContextMenu({ title, x, y, items, onClose }: MenuContent & { onClose(): void }): ReactNode {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  function giveFocusBack(event: Event): void {
    event.preventDefault();
    if (document.activeElement === document.body) opener?.focus();
  }
  return (
    <Dropdown.Root open modal={false} onOpenChange={onClose}>
      <Dropdown.Trigger aria-label={title} tabIndex={-1} style={{ position: "fixed", left: x, top: y }} />
      <Dropdown.Content
        className="menu"
        align="start"
        loop
        collisionPadding={8}
        onCloseAutoFocus={giveFocusBack}
      >
        <Dropdown.Label aria-hidden>{title}</Dropdown.Label>
        {items.map(
          (item) =>
            item && (
              <Dropdown.Item key={item.label} onSelect={item.run}>
                <item.icon size={15} aria-hidden />
                {item.label}
              </Dropdown.Item>
            ),
        )}
      </Dropdown.Content>
    </Dropdown.Root>
  );
}
