import { printable } from "../terminal/status.ts";

/** What a command prints: the data with `--json`, and otherwise the text for a person. */
export function jsonOrText({ json }: { readonly json?: boolean }, data: unknown, text: string): string {
  return `${json ? JSON.stringify(data, null, 2) : printable(text)}\n`;
}
