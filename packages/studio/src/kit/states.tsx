import type { Problem } from "@metamaps/core";
import { CircleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./buttons.tsx";

export function Failure({
  problem,
  onRetry,
  children,
}: {
  problem: Problem | undefined;
  onRetry?(): void;
  children?: ReactNode;
}): ReactNode {
  if (!problem) return null;
  return (
    <div className="failure" role="alert">
      <CircleAlert size={18} aria-hidden />
      <div>
        <strong>{problem.message}</strong>
        {problem.hint && <p>{problem.hint}</p>}
        {(children || onRetry) && (
          <div className="row">
            {children}
            {onRetry && <Button onClick={onRetry}>Try again</Button>}
          </div>
        )}
      </div>
    </div>
  );
}

export function Waiting({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="waiting" role="status">
      <i className="spinner" />
      {children}
    </p>
  );
}

interface BlankProps {
  icon: LucideIcon;
  title: string;
  text: ReactNode;
  children?: ReactNode;
}

/** Stands where there is nothing yet, and says what to do next. */
export function Blank({ icon: Icon, title, text, children }: BlankProps): ReactNode {
  return (
    <div className="blank">
      <Icon size={34} strokeWidth={1.5} aria-hidden />
      <h2>{title}</h2>
      <p>{text}</p>
      {children && <div className="row">{children}</div>}
    </div>
  );
}
