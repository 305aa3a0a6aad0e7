import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./command.ts";

const files = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" });
export const PAGES = [
  "README.md",
  ...files.filter((file) => file.endsWith(".md")).map((file) => `docs/${file}`),
];

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

/** The fenced blocks of one language in a page of the manual. */
export function examplesIn(page, language) {
  const fence = new RegExp(`^\`\`\`${language}(?: \\S+)?\\n(.*?)^\`\`\``, "gms");
  return Array.from(readPage(page).matchAll(fence), ([, code]) => code);
}

/** What an example says that it prints, in a comment after its `console.log`. */
export const promisedOutput = (code) => /console\.log.*; \/\/ (.*)/.exec(code)?.[1];
