/** An element with properties and children. Text is always added as text, never parsed. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(text: string, name: string, onclick: () => void): HTMLButtonElement {
  return h("button", { type: "button", ariaLabel: name, title: name, onclick }, text);
}
