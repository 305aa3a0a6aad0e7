import { escapeXml, type Picture } from "@metamaps/renderer-svg/internal";

/** Pan, zoom, search, and a table's own edges on hover or click. The picture is plain SVG, so this is all it takes. */
const SCRIPT = `
const svg = document.querySelector("svg"), search = document.querySelector("input"), frame = svg.viewBox.baseVal;
const tables = new Map([...svg.querySelectorAll("[data-id]")].map((table) => [table.dataset.id, table]));
const links = [...svg.querySelectorAll("[data-from]")];
let chosen, grip, hasMoved;

const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
const tableOf = (event) => event.target.closest("[data-id]")?.dataset.id;

function highlight(id) {
  const own = links.filter(({ dataset }) => dataset.from === id || dataset.to === id);
  const near = new Set([id, ...own.flatMap(({ dataset }) => [dataset.from, dataset.to])]);
  svg.classList.toggle("focused", id !== undefined);
  for (const link of links) link.classList.toggle("near", own.includes(link));
  for (const [name, table] of tables) table.classList.toggle("near", near.has(name));
}

svg.addEventListener("wheel", (event) => {
  event.preventDefault();
  const { x, y } = pointOf(event), factor = Math.exp(event.deltaY / 500);
  Object.assign(frame, { x: x + (frame.x - x) * factor, y: y + (frame.y - y) * factor, width: frame.width * factor, height: frame.height * factor });
}, { passive: false });
svg.addEventListener("pointerdown", (event) => { grip = pointOf(event); hasMoved = false; });
addEventListener("pointerup", () => { grip = undefined; });
svg.addEventListener("pointermove", (event) => {
  if (!grip) return;
  const { x, y } = pointOf(event);
  Object.assign(frame, { x: frame.x + grip.x - x, y: frame.y + grip.y - y });
  hasMoved = true;
});
svg.addEventListener("pointerover", (event) => highlight(chosen ?? tableOf(event)));
svg.addEventListener("click", (event) => { if (!hasMoved) highlight(chosen = tableOf(event)); });

document.querySelector("datalist").append(...[...tables.keys()].map((name) => new Option(name)));
search.addEventListener("change", () => {
  const wanted = search.value.toLowerCase();
  chosen = tables.has(search.value) ? search.value : [...tables.keys()].find((name) => wanted && name.toLowerCase().includes(wanted));
  highlight(chosen);
  if (chosen === undefined) return;
  const { left, top, width, height } = tables.get(chosen).getBoundingClientRect();
  const { x, y } = pointOf({ clientX: left + width / 2, clientY: top + height / 2 });
  Object.assign(frame, { x: x - innerWidth * 0.75, y: y - innerHeight * 0.75, width: innerWidth * 1.5, height: innerHeight * 1.5 });
});
`;

/** One file that works offline. Its policy lets no other script run. */
export async function writeSchemaPage({ svg, theme }: Picture, title: string): Promise<string> {
  const { createHash } = await import("node:crypto");
  const hash = createHash("sha256").update(SCRIPT).digest("base64");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
<link rel="icon" href="data:,">
<style>
html, body, svg { display: block; width: 100%; height: 100%; margin: 0; overflow: hidden; background: ${theme.background} }
svg { cursor: grab; touch-action: none; user-select: none }
[data-id] { cursor: pointer }
.focused [data-links] { opacity: 1 }
.focused [data-from]:not(.near) { visibility: hidden }
.focused [data-id]:not(.near) { opacity: 0.3 }
input { position: fixed; top: 16px; right: 16px; padding: 8px 12px; font: 15px '${theme.font}', sans-serif; color: ${theme.text}; background: ${theme.panel}; border: 1px solid ${theme.border}; border-radius: 8px }
</style>
</head>
<body>
${svg}<input type="search" list="tables" placeholder="Find a table" aria-label="Find a table"><datalist id="tables"></datalist>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
