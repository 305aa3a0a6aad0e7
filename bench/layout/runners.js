import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findOrInstall } from "../../tests/servers/programs.js";
import { scratch } from "../scratch.js";

export const LIMIT_SECONDS = 60;
const CONTESTANT = fileURLToPath(new URL("contestant.js", import.meta.url));
// Debian's Graphviz is a dozen major versions behind.
const SFDP = findOrInstall(["sfdp"], { conda: "graphviz" });
if (!SFDP) throw new Error("This benchmark needs Graphviz's sfdp, or micromamba to install it.");

/** A program's output, or nothing if it ran out of time. */
function execute(program, args) {
  const settings = { timeout: LIMIT_SECONDS * 1000, maxBuffer: 2 ** 30, encoding: "utf8" };
  const { error, status, stdout, stderr } = spawnSync(program, args, settings);
  if (error?.code === "ETIMEDOUT") return undefined;
  if (error || status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return { stdout, stderr };
}

export const sfdpVersion = () => /\d+\.\d+/.exec(execute(SFDP, ["-V"]).stderr)[0];

export function runInNode(name, input) {
  const file = join(scratch, "input.json");
  writeFileSync(file, JSON.stringify(input));
  const result = execute(process.execPath, [CONTESTANT, name, file]);
  return result && JSON.parse(result.stdout);
}

/** With overlap removal, to SVG, and with nodes of the same sizes as ours. */
export function runSfdp({ radii, pairs }) {
  const [dot, svg, plain] = ["dot", "svg", "txt"].map((ending) => join(scratch, `sfdp.${ending}`));
  const statements = [
    'overlap=prism; node [shape=circle fixedsize=true label=""]',
    ...radii.map((r, node) => `${node} [width=${(r / 36).toFixed(3)}]`),
    ...pairs.map((pair) => pair.join(" -- ")),
  ];
  writeFileSync(dot, `graph {\n${statements.join("\n")}\n}`);
  const start = performance.now();
  const result = execute(SFDP, ["-Tsvg", "-o", svg, "-Tplain", "-o", plain, dot]);
  const seconds = (performance.now() - start) / 1000;
  if (!result) return undefined;
  const points = [];
  for (const [, node, x, y] of readFileSync(plain, "utf8").matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    points[node] = { x: Number(x), y: Number(y) };
  }
  return { seconds, points };
}

/** The fastest of three runs, or the only one if it is slow. */
export function bestOf(run) {
  const first = run();
  if (!first || first.seconds > 8) return first;
  return [first, run(), run()].reduce((best, next) => (next.seconds < best.seconds ? next : best));
}
