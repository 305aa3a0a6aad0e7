// Reads the reports that api-report.test.ts writes. At a release, this freezes them:
// node tests/promises/promised.js > tests/promises/released/VERSION.txt
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** One line for each export, member, flag, route and query parameter that a checkout's reports list. */
export function promisedIn(root) {
  const folders = [".", ...readdirSync(join(root, "packages")).map((name) => `packages/${name}`)];
  const reports = folders.map((folder) => join(root, folder, "api.md")).filter(existsSync);
  const sections = reports.flatMap((path) => [
    ...readFileSync(path, "utf8").matchAll(/^## (.*)\n\n```(\w+)\n([\s\S]*?)\n```$/gm),
  ]);
  const code = sections.filter(([, , language]) => language === "ts");
  const everything = code.map(([, , , text]) => text).join("\n");
  const lines = [
    ...code.flatMap(([, entry, , text]) => exportsOf(text, everything).map((name) => `${entry}: ${name}`)),
    ...sections.filter(([, , language]) => language === "text").flatMap(([, , , text]) => optionsOf(text)),
  ];
  return [...new Set(lines)].sort();
}

function exportsOf(text, everything) {
  const declared = [
    ...text.matchAll(/^export (?:abstract )?(?:function|class|interface|type|const) (\w+)/gm),
  ];
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(
    ([, list]) => list.match(/\w+(?=\s*(,|$))/g) ?? [],
  );
  return [
    ...declared.flatMap(([, name]) => [
      name,
      ...membersOf(name, `${text}\n${everything}`).map((member) => `${name}.${member}`),
    ]),
    ...listed,
    ...(text.match(/(?<=^export )\* from "[^"]+"/gm) ?? []),
  ];
}

/** With those that it inherits, so that a member may move to a base. */
function membersOf(name, text, seen = new Set()) {
  const pattern = new RegExp(
    `^(?:export )?(?:interface|class) ${name}\\b([^\\n]*)\\{\\n([\\s\\S]*?)^\\}`,
    "m",
  );
  const [, head = "", body = ""] = (!seen.has(name) && pattern.exec(text)) || [];
  seen.add(name);
  const bases =
    /\bextends (?![^<]*>[^<]*extends)(.*)/.exec(head)?.[1].replace(/<.*?>/g, "").match(/\w+/g) ?? [];
  const own = body.match(/(?<=^ {4}(?:readonly |static |get )?)\w+(?=\??[(:<])/gm) ?? [];
  return [...own, ...bases.flatMap((base) => membersOf(base, text, seen))];
}

/** Commands with their flags, and routes with their query parameters. */
function optionsOf(text) {
  let owner = "";
  return text.split("\n").flatMap((line) => {
    if (/^\S/.test(line)) {
      owner = line.replace(/ [[<].*/, "");
      return owner;
    }
    return (line.match(/(?<= )--?[a-zA-Z][\w-]*|(?<=^ {2}query )\w+/g) ?? []).map(
      (option) => `${owner}: ${option}`,
    );
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(promisedIn(process.argv[2] ?? ".").join("\n"));
