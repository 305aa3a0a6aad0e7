import {
  type Block,
  type Diagram,
  FINDINGS,
  HOME,
  type Inline,
  type Page,
  partsOf,
  rootFrom,
  type Text,
} from "../page.ts";

const BARS = "▁▂▃▄▅▆▇█";
/** An underscore between two letters is no emphasis, and names are full of those. */
const SPECIAL = /[\\`*[\]<>|&~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|!$/gu;

export function markdownPath(page: string): string {
  return `${page === HOME ? "README" : page}.md`;
}

/** GitHub's Markdown. `fileOf` writes a diagram, and gives its path. */
export function writeMarkdown(page: Page, fileOf: (diagram: Diagram) => string): string {
  const root = rootFrom(page);
  const inline = (part: Inline, i: number): string => {
    if (typeof part === "string") return escaped(part);
    switch (part.kind) {
      case "link":
        return `[${escaped(part.text)}](${root}${markdownPath(part.page)})`;
      case "code":
        // In a table, a code span cannot hold all of these as they are.
        return /[`|\\\p{Cc}]|^ | $|^$/u.test(part.text)
          ? `<code>${escaped(part.text)}</code>`
          : `\`${part.text}\``;
      case "strong":
        return `**${escaped(part.text.trim())}**`;
      case "tag":
      case "warning":
        return `*${escaped(part.text)}*`;
      case "note":
        return (i > 0 ? "<br>" : "") + text(part.parts);
      case "histogram": {
        const most = Math.max(1, ...part.counts);
        return part.counts.map((count) => BARS[Math.ceil(((BARS.length - 1) * count) / most)]).join("");
      }
      case "shares":
        return part.shares.map(({ label, figure }) => escaped(`${label} (${figure})`)).join(", ");
    }
  };
  const text = (parts: Text): string => partsOf(parts).map(inline).join("");
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const blocks = (list: readonly Block[]): string => list.map(block).join("\n\n");
  const block = (one: Block): string => {
    switch (one.kind) {
      case "heading":
        return `${"#".repeat(one.level)} ${text(one.text)}`;
      case "paragraph":
        return text(one.text)
          .trim()
          .replace(/^[-+]|(?<=^\d+)[.)](?= |$)/, "\\$&");
      case "table":
        return [
          row(one.columns.map(({ head }) => head)),
          row(one.columns.map(({ isNumber }) => (isNumber ? "--:" : "---"))),
          ...one.rows.map(({ cells }) => row(cells.map(text))),
        ].join("\n");
      case "code": {
        const fence = "`".repeat(
          (one.text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3),
        );
        return `${fence}${one.language}\n${one.text}\n${fence}`;
      }
      case "pictures":
        return one.pictures.map(({ title, path }) => `![${escaped(title)}](${root}${path})`).join("\n\n");
      case "card":
        return blocks(one.blocks);
      case "closed":
        return `<details><summary>${one.summary}</summary>\n\n${blocks(one.blocks)}\n\n</details>`;
      case "diagram":
        return `![${escaped(one.title)}](${root}${fileOf(one)})`;
    }
  };
  const ways = `[Overview](${root}${markdownPath(HOME)}) · [Findings](${root}${markdownPath(FINDINGS)})`;
  return `${[`# ${escaped(page.title)}`, ...(page.path === HOME ? [] : [ways]), blocks(page.blocks)].join("\n\n")}\n`;
}

function escaped(text: string): string {
  return text
    .toWellFormed()
    .replace(SPECIAL, "\\$&")
    .replace(/\r\n?|\n/g, "<br>")
    .replace(/\p{Cc}/gu, " ");
}
