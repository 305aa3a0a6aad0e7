import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { cannotWrite } from "../output/cannot-write.ts";

/** Lists what the last run wrote. */
const LIST = ".metamaps-docs";
/** Ends each file that we write. A listed file that lacks it has since become someone else's. */
const MARK = "Written by `metamaps docs`, which replaces this file.";
/** Anyone may have edited the list, so only paths of this form are ever removed. */
const OUR_PATH = /^((tables|areas|diagrams|maps)\/)?[\w-]+\.(html|md|svg|js|css)$/;

/** Refuses, before long work, a folder that plainly cannot take a dictionary. */
export function checkFolder(folder: string, markdown: boolean): void {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new MetaMapsError("invalid-option", `${folder} is a file, and a dictionary needs a folder.`, {
      hint: "Choose another name.",
    });
  ownText(folder, markdown ? "README.md" : "index.html");
}

/** Makes the folder hold these files, and removes those of an earlier run. It touches nothing else, and checks that first. */
export function replaceFiles(folder: string, files: ReadonlyMap<string, string>): void {
  const folders = new Set([...files.keys()].map(dirname));
  const link = [...folders, LIST].find((path) => path !== "." && isLink(join(folder, path)));
  if (link !== undefined) throw inTheWay(folder, link);
  const changed = [...files]
    .map(([path, text]) => [path, marked(path, text)] as const)
    .filter(([path, text]) => ownText(folder, path) !== text);
  const stale = (textOf(join(folder, LIST)) ?? "")
    .split(/\r?\n/)
    .filter((path) => OUR_PATH.test(path) && !files.has(path))
    .filter(
      (path) =>
        (dirname(path) === "." || !isLink(join(folder, dirname(path)))) &&
        isMarked(textOf(join(folder, path))),
    );
  const list = (paths: readonly string[]): void =>
    writeFileSync(join(folder, LIST), `${paths.toSorted().join("\n")}\n`);

  try {
    for (const inner of folders) mkdirSync(join(folder, inner), { recursive: true });
    // If this run is cut short, the next still knows every file.
    list([...files.keys(), ...stale]);
    for (const [path, text] of changed) writeFileSync(join(folder, path), text);
    for (const path of stale) rmSync(join(folder, path));
    for (const inner of new Set(stale.map((path) => join(folder, dirname(path)))))
      if (readdirSync(inner).length === 0) rmdirSync(inner);
    list([...files.keys()]);
  } catch (cause) {
    throw cannotWrite(folder, cause, "The dictionary may be incomplete. Mend that, and write it again.");
  }
}

function marked(path: string, text: string): string {
  return text + (/\.(js|css)$/.test(path) ? `/* ${MARK} */\n` : `\n<!-- ${MARK} -->\n`);
}

function isMarked(text: string | undefined): boolean {
  return text?.includes(MARK) ?? false;
}

/** What an earlier run wrote at a path, if anything. Whatever else is there is in the way. */
function ownText(folder: string, path: string): string | undefined {
  const text = textOf(join(folder, path));
  // An empty file may be ours, cut short by a full disk, and replacing it loses nothing.
  if (text === "" || isMarked(text) || !statusOf(join(folder, path))) return text;
  throw inTheWay(folder, path);
}

function inTheWay(folder: string, path: string): MetaMapsError {
  return new MetaMapsError(
    "invalid-option",
    `Writing to ${folder} would replace ${path}, which MetaMaps did not write.`,
    {
      hint: "Nothing was changed. Move it, or choose another folder.",
    },
  );
}

function textOf(path: string): string | undefined {
  return statusOf(path)?.isFile() ? readFileSync(path, "utf8") : undefined;
}

function isLink(path: string): boolean {
  return statusOf(path)?.isSymbolicLink() ?? false;
}

function statusOf(path: string): ReturnType<typeof lstatSync> {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (cause) {
    throw cannotWrite(path, cause);
  }
}
