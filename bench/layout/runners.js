import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CONTESTANT = fileURLToPath(new URL("contestant.js", import.meta.url));

/** A program's output, or a word for why there is none. */
function execute(program, args, limit) {
  const options = { timeout: limit * 1000, maxBuffer: 2 ** 30, encoding: "utf8" };
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (error?.code === "ETIMEDOUT") return { failure: `> ${limit} s`, limit };
  if (error?.code === "ENOENT") return { failure: "not found" };
  if (error || status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return { stdout };
}

export function runInNode(name, input, { folder, limit }) {
  const file = join(folder, "input.json");
  writeFileSync(file, JSON.stringify(input));
  const result = execute(process.execPath, [CONTESTANT, name, file], limit);
  return result.failure ? result : JSON.parse(result.stdout);
}

/** With overlap removal, to SVG, and with nodes of the same sizes as ours. */
export function runSfdp({ radii, pairs }, { folder, limit, sfdp }) {
  const [dot, svg, plain] = ["dot", "svg", "txt"].map((ending) => join(folder, `sfdp.${ending}`));
  const statements = [
    'overlap=prism; node [shape=circle fixedsize=true label=""]',
    ...radii.map((r, node) => `${node} [width=${(r / 36).toFixed(3)}]`),
    ...pairs.map((pair) => pair.join(" -- ")),
  ];
  writeFileSync(dot, `graph {\n${statements.join("\n")}\n}`);
  const start = performance.now();
  const result = execute(sfdp, ["-Tsvg", "-o", svg, "-Tplain", "-o", plain, dot], limit);
  const seconds = (performance.now() - start) / 1000;
  if (result.failure) return result;
  const points = [];
  for (const [, node, x, y] of readFileSync(plain, "utf8").matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    points[node] = { x: Number(x), y: Number(y) };
  }
  return { seconds, points };
}

/** The fastest of three runs, or the only one if it is slow. */
export function bestOf(run) {
  const first = run();
  if (first.failure || first.seconds > 8) return first;
  return [first, run(), run()].reduce((best, next) => (next.seconds < best.seconds ? next : best));
}
