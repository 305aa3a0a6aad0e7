// One run in a process of its own, so that nothing is warm: node contestant.js <name> <input file>
import { readFileSync } from "node:fs";
import { layout, renderSvg } from "@metamaps/renderer-svg";
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";

const contestants = {
  metamaps({ graph }) {
    const map = layout(graph);
    renderSvg(map);
    return map.nodes;
  },
  d3({ radii, pairs }) {
    const nodes = radii.map((r) => ({ r }));
    forceSimulation(nodes)
      .force("link", forceLink(pairs.map(([source, target]) => ({ source, target }))))
      .force("charge", forceManyBody())
      .force(
        "collide",
        forceCollide(({ r }) => r),
      )
      .force("x", forceX())
      .force("y", forceY())
      .stop()
      .tick(300);
    return nodes;
  },
};

const [name, file] = process.argv.slice(2);
const input = JSON.parse(readFileSync(file, "utf8"));
const start = performance.now();
const nodes = contestants[name](input);
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ seconds, megabytes, points: nodes.map(({ x, y }) => ({ x, y })) }));
