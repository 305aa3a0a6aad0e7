import { element, escapeXml, type Picture } from "@metamaps/renderer-svg/internal";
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

const POLICY =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src 'self' file: data:; font-src data:";
const CHART = { width: 132, height: 26 };
/** A diagram shrinks to fit the page, until its text would be too small. Then it scrolls. */
const LEAST_SCALE = 0.52;

export function writeHtml(
  page: Page,
  siteTitle: string,
  draw: (diagram: Diagram, root: string) => Picture,
): string {
  const root = rootFrom(page);
  const inline = (part: Inline): string => {
    if (typeof part === "string") return escapeXml(part);
    switch (part.kind) {
      case "link":
        return element(
          "a",
          { href: `${root}${part.page}.html${part.anchor ? `#${part.anchor}` : ""}` },
          escapeXml(part.text),
        );
      case "code":
      case "strong":
        return element(part.kind, {}, escapeXml(part.text));
      case "tag":
      case "warning":
        return element("span", { class: part.kind }, escapeXml(part.text));
      case "note":
        return element("span", { class: "note" }, text(part.parts));
      case "histogram":
        return histogram(part.counts);
      case "shares":
        return part.shares
          .map(
            ({ label, share, figure }) =>
              `<span class="share" style="--share:${Math.round(100 * share)}%"><span>${escapeXml(label)}</span> <span>${escapeXml(figure)}</span></span>`,
          )
          .join("");
    }
  };
  const text = (parts: Text): string => partsOf(parts).map(inline).join("");
  const blocks = (list: readonly Block[]): string => list.map(block).join("\n");
  const block = (one: Block): string => {
    switch (one.kind) {
      case "heading":
        return element(`h${one.level}`, { id: one.anchor }, text(one.text));
      case "paragraph":
        return element("p", {}, text(one.text));
      case "table": {
        const looks = one.columns.map(({ isNumber }) => (isNumber ? "number" : undefined));
        const heads = one.columns.map(({ head }, i) =>
          element("th", { scope: "col", class: looks[i] }, head),
        );
        const rows = one.rows.map(({ anchor, cells }) =>
          element(
            "tr",
            { id: anchor },
            cells
              .map((cell, i) =>
                element("td", { class: looks[i], "data-head": one.columns[i]?.head }, text(cell)),
              )
              .join(""),
          ),
        );
        return `<table><thead><tr>${heads.join("")}</tr></thead><tbody>\n${rows.join("\n")}\n</tbody></table>`;
      }
      case "code":
        return `<div class="query"><pre><code>${escapeXml(one.text)}</code></pre></div>`;
      case "pictures": {
        const figures = one.pictures.map(({ title, caption, path }) => {
          const image = element(
            "a",
            { href: root + path },
            element("img", { src: root + path, alt: `Map: ${title}` }),
          );
          return `<figure>${image}<figcaption>${text([
            { kind: "strong", text: title },
            { kind: "note", parts: [caption] },
          ])}</figcaption></figure>`;
        });
        return element("div", { class: "pictures" }, figures.join("\n"));
      }
      case "card":
        return element("div", { class: "card", id: one.anchor }, blocks(one.blocks));
      case "closed":
        return `<details><summary>${escapeXml(one.summary)}</summary>${blocks(one.blocks)}</details>`;
      case "diagram": {
        const { svg, width } = draw(one, root);
        return element(
          "div",
          { class: "diagram", style: `--most:${width}px;--least:${Math.round(LEAST_SCALE * width)}px` },
          svg,
        );
      }
    }
  };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(page.path === HOME ? `${siteTitle} · data dictionary` : `${page.title} · ${siteTitle}`)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}style.css">
<script defer src="${root}search-index.js"></script>
<script defer src="${root}script.js"></script>
</head>
<body data-root="${root}">
<header>
<nav aria-label="Dictionary"><a class="home" href="${root}${HOME}.html">${escapeXml(siteTitle)}</a> <a href="${root}${HOME}.html#tables">Tables</a> <a href="${root}${FINDINGS}.html">Findings</a></nav>
<div role="search"><input type="search" aria-label="Search tables, fields and comments" placeholder="Search tables, fields and comments" autocomplete="off" spellcheck="false"><div class="results" hidden><p role="status"></p><ul></ul></div></div>
</header>
<main>
<h1>${escapeXml(page.title)}</h1>
${blocks(page.blocks)}
</main>
</body>
</html>
`;
}

function histogram(counts: readonly number[]): string {
  const { width, height } = CHART;
  const [most, step] = [Math.max(1, ...counts), Math.floor(width / counts.length)];
  const bars = counts.map(
    (count, i) =>
      `M${i * step} ${height}v-${count === 0 ? 0.4 : Math.max(2, Math.round((height * count) / most))}h${step - 1}V${height}z`,
  );
  const label = `Rows in ${counts.length} equal steps: ${counts.join(", ")}`;
  return element(
    "svg",
    { class: "histogram", width, height, role: "img" },
    element("title", {}, label) + element("path", { d: bars.join("") }),
  );
}
