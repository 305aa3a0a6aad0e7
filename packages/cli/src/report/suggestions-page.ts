import type { View } from "@metamaps/core";
import { escapeXml } from "@metamaps/renderer-svg/internal";

const GENERATOR = '<meta name="generator" content="MetaMaps suggest">';
const STYLE = `
body { margin: 0 auto; max-width: 110rem; padding: 1.5rem; background: #140920; color: #f6f8f9; font: 1rem/1.4 system-ui, sans-serif }
main { display: grid; gap: 2rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 34rem), 1fr)) }
img { width: 100%; aspect-ratio: 3 / 2; object-fit: contain; background: #1b0d2a; border: 1px solid #40347c; border-radius: 6px }
h2 { margin: 0.5rem 0 0; font-size: 1.15rem } p { margin: 0.25rem 0; color: #a5b9f6 } a { color: #79f8fb }`;

/** A page of the pictures that lie beside it, each with a link to its view. */
export function suggestionsPage(entries: readonly { readonly name: string; readonly view: View }[]): string {
  const source = Object.keys(entries[0]?.view.sources ?? {}).join(", ");
  const heading = escapeXml(`Maps of ${source}`);
  const sections = entries.map(({ name, view: { title = "", description = "" } }) => {
    const file = encodeURIComponent(name);
    return `<section><a href="${file}.svg"><img src="${file}.svg" alt="${escapeXml(title)}"></a>
<h2>${escapeXml(title)}</h2><p>${escapeXml(description)} <a href="${file}.json">Its view</a></p></section>`;
  });
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
${GENERATOR}<title>${heading}</title><style>${STYLE}</style></head>
<body><header><h1>${heading}</h1></header><main>
${sections.join("\n")}
</main></body></html>
`;
}

export function isSuggestionsPage(html: string): boolean {
  return html.includes(GENERATOR);
}
