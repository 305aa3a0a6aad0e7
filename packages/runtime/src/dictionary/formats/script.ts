import type { Site } from "../site.ts";

/** Each table with its page, comment and fields. A script, since a page in a folder may not fetch a file. */
export function searchIndex({ entries }: Site): string {
  const lines = entries.map(({ table, drawn, page, anchors }) => {
    const fields = table.fields.map(({ name, description = "" }) => [name, anchors.get(name), description]);
    return JSON.stringify([
      drawn.id,
      page,
      [table.label, table.description].filter(Boolean).join(": "),
      fields,
    ]);
  });
  return `const TABLES = [\n${lines.join(",\n")}\n];\n`;
}

/** Search, buttons that copy, and a table's own lines on hover. Every page can be read without it. */
export const SCRIPT = String.raw`const MOST_RESULTS = 40;
const input = document.querySelector("input"), results = document.querySelector(".results");
const make = (name, properties, ...children) => { const made = Object.assign(document.createElement(name), properties); made.append(...children); return made; };
const fold = (text) => text.normalize("NFKD").replace(/[\p{M}_]/gu, "").toLowerCase();
let entries;

function search() {
  entries ??= TABLES.flatMap(([table, page, comment, fields]) => [
    { title: table, name: fold(table), href: page + ".html", comment, rank: 0 },
    ...fields.map(([field, anchor, comment]) => ({ title: table + "." + field, name: fold(field), href: page + ".html#" + anchor, comment, rank: 1 })),
  ]).map((entry) => ({ ...entry, own: entry.name + " " + fold(entry.comment), all: fold(entry.title + " " + entry.comment) }));
  const words = fold(input.value).split(/[\s.]+/).filter(Boolean), whole = words.join("");
  const distance = ({ name, rank }) => rank + (name === whole ? 0 : name.startsWith(whole) ? 0.5 : name.includes(whole) ? 2 : 4);
  // A table's name alone does not find each of its fields.
  const found = entries
    .filter(({ own, all }) => words.every((word) => all.includes(word)) && words.some((word) => own.includes(word)))
    .sort((a, b) => distance(a) - distance(b) || a.title.length - b.title.length);
  results.hidden = words.length === 0;
  results.firstChild.textContent = found.length > MOST_RESULTS ? "The first " + MOST_RESULTS + " of " + found.length : found.length + " found";
  results.lastChild.replaceChildren(...found.slice(0, MOST_RESULTS).map(({ title, href, comment }) =>
    make("li", {}, make("a", { href: document.body.dataset.root + href }, title, make("span", { className: "note" }, comment.slice(0, 160))))));
}
input.addEventListener("input", search);
input.addEventListener("focus", search);
addEventListener("click", ({ target }) => { if (target !== input) results.hidden = true; });
addEventListener("keydown", (event) => {
  const stops = [input, ...results.querySelectorAll("a")], at = stops.indexOf(document.activeElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "/" && at !== 0) input.focus();
  else if (at >= 0 && step) stops[at + step]?.focus();
  else if (at === 0 && event.key === "Enter") stops[1]?.click();
  else if (at >= 0 && event.key === "Escape") { input.focus(); results.hidden = true; }
  else return;
  event.preventDefault();
});

for (const query of document.querySelectorAll(".query")) {
  const button = make("button", { type: "button" }, "Copy"), code = query.querySelector("code");
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(code);
    const isCopied = await navigator.clipboard?.writeText(code.textContent).then(() => true, () => false);
    button.textContent = isCopied ? "Copied" : "Selected";
    setTimeout(() => { button.textContent = "Copy"; }, 2000);
  });
  query.append(button);
}

for (const diagram of document.querySelectorAll(".diagram")) {
  diagram.scrollLeft = (diagram.scrollWidth - diagram.clientWidth) / 2;
  diagram.addEventListener("pointerover", ({ target }) => {
    const id = target.closest("[data-id]")?.dataset.id;
    for (const line of diagram.querySelectorAll("[data-from]"))
      line.classList.toggle("far", id !== undefined && line.dataset.from !== id && line.dataset.to !== id);
  });
}
`;
