import { element, escapeXml, lines, type Scene } from "@metamaps/renderer-svg/internal";
import { rgb } from "d3-color";
import { type Attributes, attributesOf } from "./attributes.ts";
import { channelsOf, dataOf, describe, layerLabels, placeOf, RESERVED, XML_HEAD } from "./parts.ts";

/** A map for Cytoscape, igraph, networkx or Gephi, which takes a node's place and colour from these names. */
export function writeGraphml(scene: Scene): string {
  const labels = layerLabels(scene);
  const ofNodes = attributesOf(
    "n",
    scene.nodes.map((node) => {
      const { label, type, z, data } = node.source;
      const look = { ...placeOf(node), z, color: rgb(node.color).formatHex(), ...channelsOf(node.color) };
      return { own: { label, type, ...look, layer: labels.get(z) ?? null }, data };
    }),
    RESERVED.node,
  );
  const isWeighted = scene.edges.some(({ source }) => source.weight !== undefined);
  const ofEdges = attributesOf(
    "e",
    scene.edges.map((edge) => {
      const { type, weight = isWeighted ? 1 : null } = edge.source;
      return {
        own: { edge_type: type, weight, color: rgb(edge.stroke.color).formatHex() },
        data: dataOf(edge),
      };
    }),
    RESERVED.edge,
  );
  const graph = [
    element("desc", {}, escapeXml(describe(scene))),
    ...scene.nodes.map(({ source }, i) => element("node", { id: asToken(source.id) }, valuesOf(ofNodes, i))),
    ...scene.edges.map(({ source: { from, to } }, i) =>
      element("edge", { source: asToken(from), target: asToken(to) }, valuesOf(ofEdges, i)),
    ),
  ];
  const parts = [
    ...declare("node", ofNodes),
    ...declare("edge", ofEdges),
    element("graph", { edgedefault: "directed" }, lines(graph)),
  ];
  return `${XML_HEAD}\n${element("graphml", { xmlns: "http://graphml.graphdrawing.org/xmlns" }, lines(parts))}\n`;
}

/** An id here holds only the characters of an XML name. Any other is written as XML's mappings do, `_x0020_`. */
function asToken(id: string): string {
  return id.replace(/_(?=x[0-9A-F]{4}_)|[^\w:.-]/g, (unit) => {
    return `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  });
}

function declare(kind: "node" | "edge", { declared }: Attributes): string[] {
  return declared.map(({ id, name, type }) =>
    element("key", { id, for: kind, "attr.name": name, "attr.type": type }),
  );
}

function valuesOf({ values }: Attributes, item: number): string {
  return (values[item] ?? []).map(([key, text]) => element("data", { key }, escapeXml(text))).join("");
}
