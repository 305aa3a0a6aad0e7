import { element, escapeXml, lines, type Scene } from "@metamaps/renderer-svg/internal";
import { type Attributes, attributesOf } from "./attributes.ts";
import { channelsOf, dataOf, describe, layerLabels, placeOf, RESERVED, XML_HEAD } from "./parts.ts";

/** Every reader knows this version, which is not so of 1.3. */
const NAMESPACE = "http://www.gexf.net/1.2draft";

/** A map for Gephi, Sigma or networkx. */
export function writeGexf(scene: Scene): string {
  const labels = layerLabels(scene);
  const ofNodes = attributesOf(
    "n",
    scene.nodes.map(({ source: { type, z, data } }) => ({
      own: { type, z, layer: labels.get(z) ?? null },
      data,
    })),
    RESERVED.node,
  );
  const ofEdges = attributesOf(
    "e",
    scene.edges.map((edge) => ({ own: { edge_type: edge.source.type }, data: dataOf(edge) })),
    RESERVED.edge,
  );
  const nodes = scene.nodes.map((node, i) => {
    const { id, label, z } = node.source;
    const { x, y, size } = placeOf(node);
    const look = [
      element("viz:color", channelsOf(node.color)),
      element("viz:position", { x, y, z }),
      element("viz:size", { value: size }),
    ];
    return element("node", { id, label }, valuesOf(ofNodes, i) + look.join(""));
  });
  const edges = scene.edges.map(({ source: { from, to, weight }, stroke }, i) =>
    element(
      "edge",
      { id: i, source: from, target: to, weight: weight?.toString() },
      valuesOf(ofEdges, i) + element("viz:color", channelsOf(stroke.color)),
    ),
  );
  const meta = element("creator", {}, "MetaMaps") + element("description", {}, escapeXml(describe(scene)));
  const graph = [
    declare("node", ofNodes),
    declare("edge", ofEdges),
    element("nodes", {}, lines(nodes)),
    element("edges", {}, lines(edges)),
  ];
  const parts = [element("meta", {}, meta), element("graph", { defaultedgetype: "directed" }, lines(graph))];
  const root = { xmlns: NAMESPACE, "xmlns:viz": `${NAMESPACE}/viz`, version: "1.2" };
  return `${XML_HEAD}\n${element("gexf", root, lines(parts))}\n`;
}

function declare(kind: "node" | "edge", { declared }: Attributes): string {
  const each = declared.map(({ id, name, type }) => element("attribute", { id, title: name, type }));
  return element("attributes", { class: kind }, lines(each));
}

function valuesOf({ values }: Attributes, item: number): string {
  const each = (values[item] ?? []).map(([id, value]) => element("attvalue", { for: id, value }));
  return element("attvalues", {}, each.join(""));
}
