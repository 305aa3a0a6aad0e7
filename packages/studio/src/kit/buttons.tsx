import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

type ButtonProps = ComponentProps<"button"> & { icon?: LucideIcon; tone?: "primary" | "plain" | "danger" };

export function Button({ icon: Icon, tone, children, className = "", ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${tone ?? ""} ${className}`} {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return <Button tone="plain" className="icon" aria-label={label} title={label} {...rest} />;
}

interface TabsProps<T> {
  label: string;
  options: readonly T[];
  value: T | undefined;
  onChange(value: NoInfer<T>): void;
  badges?: Readonly<Record<string, number>>;
}

/** A row of buttons of which one is pressed. */
export function Tabs<T extends string>({ label, options, value, onChange, badges }: TabsProps<T>): ReactNode {
  return (
    <fieldset className="tabs" aria-label={label}>
      {options.map((option) => (
        <button type="button" key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {option}
          {Boolean(badges?.[option]) && <b className="badge">{badges?.[option]}</b>}
        </button>
      ))}
    </fieldset>
  );
}

/** One of a list of `options`, with a line on what it does. */
export function Option({
  icon: Icon,
  name,
  children,
  ...rest
}: ComponentProps<"button"> & { icon: LucideIcon; name: string }): ReactNode {
  return (
    <button type="button" {...rest}>
      <Icon size={20} aria-hidden />
      <strong>{name}</strong>
      <small>{children}</small>
    </button>
  );
}
