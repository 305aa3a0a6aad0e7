import { readFileSync, writeFileSync } from "node:fs";
import { options } from "./options.js";

const PAGE = new URL("../docs/performance.md", import.meta.url);

/** Prints rows as a Markdown table. With `--write`, it also replaces the table of that name in the manual. */
export function report(name, rows) {
  const heads = Object.keys(rows[0]);
  const cellOf = (value = "") => (typeof value === "number" ? value.toLocaleString("en") : value);
  const lines = [heads, heads.map(() => "---"), ...rows.map((row) => heads.map((head) => cellOf(row[head])))];
  const table = lines.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
  console.log(table);
  if (!options.write) return;

  const page = readFileSync(PAGE, "utf8");
  const old = new RegExp(`(?<=<!-- bench: ${name} -->\\n\\n)(\\|.*\\n)+`);
  if (!old.test(page)) throw new Error(`docs/performance.md has no table marked "${name}".`);
  writeFileSync(
    PAGE,
    page.replace(old, () => table),
  );
}

export const asSeconds = (seconds) => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
export const asMilliseconds = (ms) => `${ms.toFixed(ms < 20 ? 1 : 0)} ms`;
export const asMegabytes = (megabytes) => `${Math.round(megabytes)} MB`;
export const asRatio = (ratio) => `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;
