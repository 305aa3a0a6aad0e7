import { fontStack, type Theme } from "@metamaps/renderer-svg/internal";

export function styleSheet(theme: Theme, fontFaces: string): string {
  const { background, panel, border, text, quiet, link, palette } = theme;
  return `:root { --back: ${background}; --panel: ${panel}; --border: ${border}; --text: ${text}; --quiet: ${quiet}; --link: ${link}; --bar: ${palette[0]}; --alert: ${palette[1]} }
* { box-sizing: border-box }
html { scroll-padding-top: 80px; scrollbar-color: var(--border) var(--back) }
body { margin: 0; background: var(--back); color: var(--text); font: 16px/1.5 ${fontStack(theme)}; overflow-wrap: break-word }
a { color: var(--link); text-underline-offset: 3px; text-decoration-thickness: 1px }
strong, th, h1, h2, h3 { font-weight: 600 }
code { font: 0.86em/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px }

header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; justify-content: space-between; padding: 10px max(20px, 50% - 600px); background: var(--panel); border-bottom: 1px solid var(--border) }
nav { display: flex; flex-wrap: wrap; gap: 4px 22px; align-items: baseline; min-width: 0 }
nav a { color: var(--quiet); text-decoration: none; overflow-wrap: anywhere }
nav a:hover { color: var(--link) }
nav .home { color: var(--text); font-size: 19px; font-weight: 600 }
[role=search] { position: relative; flex: 0 1 460px }
input { width: 100%; padding: 8px 12px; font: inherit; color: inherit; background: var(--back); border: 1px solid var(--border); border-radius: 8px }
input::placeholder { color: var(--quiet); opacity: 1 }
.results { position: absolute; inset: calc(100% + 6px) 0 auto; max-height: 70vh; overflow: auto; background: var(--panel); border: 1px solid var(--border); border-radius: 8px; box-shadow: 0 12px 32px #0006 }
.results p { margin: 8px 12px; color: var(--quiet); font-size: 14px }
.results ul { margin: 0; padding: 0; list-style: none }
.results a { display: block; padding: 6px 12px; border-top: 1px solid var(--border); text-decoration: none; outline-offset: -2px }
.results a:hover, .results a:focus { background: var(--back) }

main { max-width: 1240px; margin: 0 auto; padding: 8px 20px 64px }
h1 { margin: 24px 0 4px; font-size: 34px; line-height: 1.2 }
h2 { margin: 40px 0 12px; font-size: 22px }
h3 { margin: 28px 0 4px; font-size: 18px }
p, td { white-space: pre-line }
p { margin: 8px 0 }
.note { display: block; color: var(--quiet); font-size: 14px }
.tag, .warning { padding: 1px 8px; border: 1px solid var(--border); border-radius: 10px; color: var(--quiet); font-size: 13px; white-space: nowrap }
.warning { border-color: var(--alert); color: var(--text) }

table { width: 100%; border-collapse: collapse }
th, td { padding: 8px 14px 8px 0; border-bottom: 1px solid var(--border); text-align: left; vertical-align: top }
th { color: var(--quiet); font-size: 14px }
td:first-child { width: 32% }
td:first-child:has(+ [data-head=Role]) { width: 62% }
td code, td .note { overflow-wrap: anywhere }
td[data-head=Type] { width: 26% }
.number { padding-right: 28px; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
td[data-head=Rows] { width: 14% }
td[data-head=Values] { width: 26% }
tr:target, .card:target { background: var(--panel); outline: 2px solid var(--link); outline-offset: 3px }
.histogram { display: block; margin: 2px 0; fill: var(--bar) }
.share { display: flex; justify-content: space-between; gap: 12px; max-width: 280px; margin-bottom: 2px; padding: 0 6px; font-size: 13px; background: linear-gradient(to right, color-mix(in srgb, var(--bar) 28%, var(--panel)) var(--share), var(--panel) var(--share)); border-radius: 3px }

.diagram { overflow: auto; border: 1px solid var(--border); border-radius: 10px }
.diagram svg { display: block; width: clamp(var(--least), 100%, var(--most)); height: auto; margin: 0 auto }
.diagram a:hover rect { stroke-width: 3.5 }
.diagram .far { opacity: 0.15 }
.pictures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 440px), 1fr)); gap: 20px }
figure { max-width: 800px; margin: 0; border: 1px solid var(--border); border-radius: 10px; overflow: hidden; background: var(--panel) }
figure img { display: block; width: 100%; aspect-ratio: 4 / 3; object-fit: contain; background: var(--back) }
figcaption { padding: 10px 14px }
.card { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 4px 24px; padding: 12px 0; border-top: 1px solid var(--border) }
.card p { margin: 0 }
.query { display: flex; gap: 12px; align-items: start; padding: 10px 12px; background: var(--panel); border-radius: 8px }
pre { flex: 1; min-width: 0; margin: 0; font-size: 15px; white-space: pre-wrap }
button { padding: 2px 10px; font: inherit; font-size: 13px; color: var(--link); background: none; border: 1px solid var(--border); border-radius: 6px; cursor: pointer }
summary { margin: 12px 0; color: var(--link); cursor: pointer }

@media (max-width: 760px) {
  header { position: relative }
  h1 { font-size: 27px }
  [role=search] { flex-basis: 100% }
  .card { grid-template-columns: minmax(0, 1fr) }
  thead { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
  table, tbody { display: block }
  tr { display: flex; flex-wrap: wrap; gap: 2px 18px; padding: 10px 0; border-bottom: 1px solid var(--border) }
  tr td { width: auto !important; min-width: 0; padding: 0; border: 0 }
  td:empty { display: none }
  td:first-child, td[data-head=Type], td[data-head=Values] { flex-basis: 100% }
  [data-head=Type] .note { display: inline; margin-left: 10px }
  td.number { text-align: left }
  td.number::before { content: attr(data-head) " "; color: var(--quiet); font-size: 14px }
}
${fontFaces}
`;
}
