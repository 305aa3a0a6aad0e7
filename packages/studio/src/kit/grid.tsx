import type { Row, Value } from "@metamaps/core";
import { formatValue } from "@metamaps/renderer-svg/internal";
import type { ReactNode } from "react";

export function Cell({ value }: { value: Value | undefined }): ReactNode {
  return value === null ? <small>null</small> : <bdi>{formatValue(value)}</bdi>;
}

/** A region that scrolls, which a keyboard can reach. */
export function Scroller({
  label,
  className = "",
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
    <section className={`scroller ${className}`} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export function Grid({
  label,
  fields,
  rows,
}: {
  label: string;
  fields: readonly string[];
  rows: readonly Row[];
}): ReactNode {
  const classes = fields.map((field) =>
    rows.some((row) => typeof row[field] === "number") ? "number" : undefined,
  );
  return (
    <Scroller label={label}>
      <table>
        <thead>
          <tr>
            {fields.map((field, i) => (
              <th key={field} className={classes[i]}>
                {field}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([number, row]) => (
            <tr key={number}>
              {fields.map((field, i) => (
                <td key={field} className={classes[i]}>
                  <Cell value={row[field]} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
