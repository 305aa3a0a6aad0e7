import { Search } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect, useState } from "react";

export function Labelled({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string | undefined;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="labelled">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is the child. */}
      <label>
        <span>{label}</span>
        {children}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}

type SelectProps = Omit<ComponentProps<"select">, "onChange"> & {
  /** Each is a value, or a value and what to call it. */
  options: readonly (string | readonly [value: string, name: string])[];
  onChange(value: string): void;
};

export function Select({ options, onChange, ...rest }: SelectProps): ReactNode {
  return (
    <select {...rest} onChange={({ target }) => onChange(target.value)}>
      {options.map((option) => {
        const [value, name] = typeof option === "string" ? [option, option] : option;
        return (
          <option key={value} value={value}>
            {name}
          </option>
        );
      })}
    </select>
  );
}

type EntryProps = Omit<ComponentProps<"input">, "value"> & {
  value: string | number | undefined;
  onCommit(text: string): void;
};

/** An input whose text counts once it is valid, and Enter is pressed or the focus leaves. */
export function Entry({ value = "", onCommit, ...rest }: EntryProps): ReactNode {
  const [text, setText] = useState(String(value));
  useEffect(() => setText(String(value)), [value]);
  function commit(input: HTMLInputElement): void {
    if (input.value !== String(value) && input.reportValidity()) onCommit(input.value);
  }
  return (
    <input
      {...rest}
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        // A date picker has no Enter to press. A year that is still being typed starts with 0.
        if (target.type === "date" && /^[1-9]/.test(target.value)) commit(target);
      }}
      onBlur={({ target }) => (target.checkValidity() ? commit(target) : setText(String(value)))}
      onKeyDown={({ key, currentTarget }) => key === "Enter" && commit(currentTarget)}
    />
  );
}

export function Check({
  label,
  checked,
  onChange,
  disabled,
}: {
  label: ReactNode;
  disabled?: boolean;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
}

export function SearchBox({
  label,
  value,
  onChange,
  ...rest
}: {
  label: string;
  value: string;
  autoFocus?: boolean;
  onChange(text: string): void;
}): ReactNode {
  return (
    <div className="search-box">
      <Search size={15} aria-hidden />
      <input
        {...rest}
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}

export const numberIn = (text: string): number | undefined => (text === "" ? undefined : Number(text));
