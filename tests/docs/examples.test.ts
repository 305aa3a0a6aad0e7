import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { Ajv2020 } from "ajv/dist/2020.js";
import { openView } from "metamaps";
import { expect, test } from "vitest";
import { ROOT, runCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const run = promisify(execFile);
const folder = scratchFolder();
symlinkSync(join(ROOT, "metamaps"), join(folder, "metamaps"));

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const docs = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...docs.map((name) => `docs/${name}`)];

/** The fenced blocks of one language, each with its page. */
function blocks(pages, language) {
  return pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => [
      page,
      code,
    ]),
  );
}

test.each(blocks(["docs/views.md"], "json"))(
  "a view in %s fits the JSON Schema, and draws",
  async (_page, code) => {
    const view = JSON.parse(code);
    const fits = new Ajv2020({ strict: false }).compile(JSON.parse(read("docs/view.schema.json")));
    expect([fits(view), fits({ ...view, nodez: [] })]).toEqual([true, false]);
    const { edges, warnings } = await (await openView(view)).run(view);
    expect(edges.length).toBeGreaterThan(1);
    expect(warnings).toEqual([]);
  },
);

test.each(blocks(["README.md", "docs/library.md"], "js"))(
  "a program in %s runs, and prints what it says",
  async (_page, code) => {
    const { stdout } = await run(process.execPath, ["--input-type=module", "-e", code], { cwd: ROOT });
    expect(stdout).toMatch(/console\.log.*\/\/ (.*)/.exec(code)?.[1] ?? /\S/);
  },
);

test("the commands on the demo run, in order", async () => {
  const commands = blocks(["README.md", "docs/command-line.md"], "sh").flatMap(([, code]) =>
    code.split("\n").filter((line) => /^\.\/metamaps (?!serve).*\bdemo\b/.test(line)),
  );
  expect(commands.length).toBeGreaterThan(2);
  for (const command of commands)
    await run("sh", ["-c", command], { cwd: folder, env: { ...process.env, METAMAPS_HOME: folder } });
});

test("the README's map is what its command draws", async () => {
  await expect((await runCommand(folder, ["map", "demo"])).stdout).toMatchFileSnapshot(
    join(ROOT, "docs/demo.svg"),
  );
});

test("every link between pages leads somewhere", () => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("every error code is explained", () => {
  const codes = [...read("packages/core/src/errors/error.ts").matchAll(/^ {2}\| "(.*)"/gm)].map(
    ([, code]) => code,
  );
  expect(codes.length).toBeGreaterThan(10);
  expect(codes.filter((code) => !read("docs/errors.md").includes(`\`${code}\``))).toEqual([]);
});
