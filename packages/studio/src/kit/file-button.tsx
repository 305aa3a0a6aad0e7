import type { LucideIcon } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { takeFiles, type Upload } from "../store/files.ts";
import { useAct } from "../store/hooks.ts";
import { Button } from "./buttons.tsx";

/** The way to give the studio files without dropping them. */
export function FileButton({
  icon,
  children,
  upload,
  ...input
}: {
  icon: LucideIcon;
  accept?: string;
  multiple?: boolean;
  upload?(): Upload;
  children: string;
}): ReactNode {
  const dispatch = useAct();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={icon} className="aside" onClick={() => picker.current?.click()}>
        {children}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        {...input}
        onChange={({ target }) => dispatch(takeFiles([...(target.files ?? [])], upload?.()))}
      />
    </>
  );
}
