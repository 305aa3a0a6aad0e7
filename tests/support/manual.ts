import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./command.ts";

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

/** The fenced blocks of one language in a page of the manual. */
export function examplesIn(page, language) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms");
  return Array.from(readPage(page).matchAll(fence), ([, code]) => code);
}

/** What an example says that it prints, in a comment after its `console.log`. */
export const promisedOutput = (code) => /console\.log.*; \/\/ (.*)/.exec(code)?.[1];
