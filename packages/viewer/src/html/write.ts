import type { LaidOutMap } from "@metamaps/core";
import { escapeXml, type Scene } from "@metamaps/renderer-svg/internal";
import { digest, script } from "#embedded/script.js";
import { fontFaces } from "./font.ts";

/** One file that holds the map, the viewer and the font. Its policy lets no other script run. */
export function writeHtml(map: LaidOutMap, scene: Scene, z: number | undefined): string {
  const data = JSON.stringify({ map, z });
  const hasImages =
    scene.nodes.some(({ image }) => image) || scene.marks.some(({ kind }) => kind === "image");
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${digest}'`,
    "style-src 'unsafe-inline'",
    "font-src data:",
    `img-src data:${hasImages ? " https: http:" : ""}`,
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${escapeXml(scene.title || "Map")}</title>
<link rel="icon" href="data:,">
<style>
html, body, main { height: 100%; margin: 0; background: ${scene.theme.background} }
${fontFaces(data, scene.theme.font)}
</style>
</head>
<body>
<main id="map"><noscript style="color: ${scene.theme.text}">This map needs JavaScript.</noscript></main>
<script id="data" type="application/json">${data.replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
