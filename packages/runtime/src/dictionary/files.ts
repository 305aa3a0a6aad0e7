import { type Drawing, drawPlan, type SchemaTable, type Theme } from "@metamaps/renderer-svg/internal";
import { fontFaces } from "../output/fonts.ts";
import { writeHtml } from "./formats/html.ts";
import { markdownPath, writeMarkdown } from "./formats/markdown.ts";
import { SCRIPT, searchIndex } from "./formats/script.ts";
import { styleSheet } from "./formats/style.ts";
import type { Page, Picture } from "./page.ts";
import { findingsPage } from "./pages/findings.ts";
import { areaPage, overviewPage } from "./pages/overview.ts";
import { tablePage } from "./pages/table.ts";
import type { Site } from "./site.ts";

interface FileOptions {
  readonly title: string;
  readonly theme: Theme;
  readonly markdown: boolean;
  readonly pictures: readonly Picture[];
}

/** Each file of a dictionary but its maps, as its path and its text. Pure. */
export function* filesOf(
  site: Site,
  { title, theme, markdown, pictures }: FileOptions,
): Generator<[path: string, text: string]> {
  const { model } = site;
  const hrefFrom =
    (root: string): Drawing["hrefOf"] =>
    ({ id, isArea }) =>
      `${root}${(isArea ? site.linkToArea(model.areaCalled(id)) : site.linkTo(model.find(id, undefined) as SchemaTable))?.page}.html`;
  for (const page of pagesOf(site, title, pictures)) {
    if (!markdown) {
      const html = writeHtml(page, title, (diagram, root) =>
        drawPlan(model, diagram.plan, {
          title: diagram.title,
          theme,
          isEmbedded: true,
          hrefOf: hrefFrom(root),
        }),
      );
      yield [`${page.path}.html`, html];
      continue;
    }
    const diagrams: [string, string][] = [];
    const text = writeMarkdown(page, (diagram) => {
      const path = `${diagram.path}.svg`;
      diagrams.push([
        path,
        drawPlan(model, diagram.plan, { title: diagram.title, theme, isEmbedded: true }).svg,
      ]);
      return path;
    });
    yield [markdownPath(page.path), text];
    yield* diagrams;
  }
  if (markdown) return;
  const index = searchIndex(site);
  yield ["search-index.js", index];
  yield ["script.js", SCRIPT];
  yield ["style.css", styleSheet(theme, fontFaces(index + title, theme.font))];
}

function* pagesOf(site: Site, title: string, pictures: readonly Picture[]): Generator<Page> {
  yield overviewPage(site, title, pictures);
  yield findingsPage(site);
  for (const area of site.model.areas) {
    const link = site.linkToArea(area);
    if (link) yield areaPage(site, area, link.page);
  }
  for (const entry of site.entries) yield tablePage(site, entry);
}
