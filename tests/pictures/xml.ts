import { SaxesParser } from "saxes";

export interface Element {
  readonly name: string;
  readonly attributes: Record<string, string>;
  /** The layer whose group holds it. */
  readonly z: number | undefined;
  readonly parent: Element | undefined;
  text: string;
}

/** Every element of a document, in order. It throws unless the document is well-formed XML. */
export function elementsOf(xml: string): Element[] {
  const elements: Element[] = [];
  let open: Element | undefined;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const z = "data-z" in attributes ? Number(attributes["data-z"]) : open?.z;
    open = { name, attributes, z, parent: open, text: "" };
    elements.push(open);
  });
  parser.on("text", (text) => {
    if (open) open.text += text;
  });
  parser.on("closetag", () => {
    open = open?.parent;
  });
  parser.write(xml).close();
  return elements;
}

export function nodesOf(xml: string): Element[] {
  return elementsOf(xml).filter(({ attributes }) => "data-id" in attributes);
}

/** The text that is drawn. */
export function textOf(xml: string): string[] {
  return elementsOf(xml).flatMap(({ name, text }) => (name === "text" ? [text] : []));
}
