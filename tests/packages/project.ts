import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { serveCommand } from "../server/storage.ts";
import { ROOT } from "../support/command.ts";
import { sqliteEngine } from "../support/databases.ts";
import { examplesIn, PAGES, promisedOutput, readPage } from "../support/manual.ts";

export const INSTALL_MS = 420_000;

// `npm test` puts the checkout's own programs on PATH, and says where the checkout is. A stranger has neither.
const STRANGER = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_(PATH|ENV)|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(ROOT))
    .join(":"),
};

/** Resolves to a program's standard output, or fails with all that it said. */
export function run(cwd, program, args, env = {}) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: { ...STRANGER, ...env }, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** Installs packages with npm in an empty folder. One that does not suit this version of Node fails it. */
export async function newProject(folder, packages) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await run(folder, "npm", ["install", "--engine-strict", "--prefer-offline", "--no-audit", ...packages]);
  return folder;
}

/** Compiles programs, by name, as a strict project would: with every declaration that they reach checked too. */
export async function compile(project, programs) {
  for (const [name, code] of Object.entries(programs)) writeFileSync(join(project, `${name}.ts`), code);
  const files = Object.keys(programs).map((name) => `${name}.ts`);
  const options = ["--strict", "--module", "nodenext", "--target", "es2022"];
  await run(project, process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...options, ...files]);
}

export const runProgram = (project, name, ...args) => run(project, process.execPath, [`${name}.js`, ...args]);

const commandIn = (project) => join(project, "node_modules/.bin/metamaps");
const homeIn = (project) => ({ METAMAPS_HOME: join(project, "home") });

/** What must work once `metamaps` is installed. Between them they load each driver, worker and copied file. */
export const INSTALLED = {
  async "the command draws the README's map"(project) {
    await run(project, commandIn(project), ["map", "demo", "-o", "map.svg"], homeIn(project));
    expect(readFileSync(join(project, "map.svg"), "utf8")).toBe(readPage("docs/demo.svg"));
  },

  async "the command reads SQLite and files, and writes PNG and HTML"(project) {
    const map = (...args) => run(project, commandIn(project), ["map", ...args], homeIn(project));
    // Large enough to be laid out in a worker.
    const { url } = await sqliteEngine(project).create(`create table t (id integer primary key);
      with recursive n(i) as (select 1 union all select i + 1 from n where i < 3500) insert into t select i from n`);
    await map(url, "--max-nodes", "5000", "-o", "large.html");
    expect(readFileSync(join(project, "large.html"), "utf8")).toContain('"id":"t:3500"');
    writeFileSync(join(project, "birds.csv"), "id,name\n1,Wren\n2,Swift\n");
    await map("birds.csv", "-o", "birds.png");
    expect(readFileSync(join(project, "birds.png"), "latin1").slice(1, 4)).toBe("PNG");
  },

  async "the server gives the studio, GraphiQL and a picture"(project) {
    const server = await serveCommand(["demo"], { ...STRANGER, ...homeIn(project) }, commandIn(project));
    try {
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(server.link)).text());
      for (const path of [script, "/graphiql/graphiql.js", "/licences.txt"])
        expect([path, (await fetch(server.origin + path)).status]).toEqual([path, 200]);
      expect((await server.call("GET /maps/default.svg")).text).toContain('data-id="guild:1"');
      const { json } = await server.call("POST /graphql/demo", { query: "{ guild_by_pk(id: 1) { id } }" });
      expect(json).toEqual({ data: { guild_by_pk: { id: 1 } } });
    } finally {
      server.child.kill("SIGTERM");
    }
    expect(await server.exit).toEqual([0, null]);
  },

  async "the library's examples compile under --strict, and run"(project) {
    const examples = PAGES.flatMap((page) => examplesIn(page, "js")).filter((code) =>
      code.includes('"metamaps"'),
    );
    await compile(project, {
      ...Object.fromEntries(examples.map((code, i) => [`example${i}`, code])),
      subpaths: ["gateway", "server", "testing"]
        .map((name) => `export * from "metamaps/${name}";`)
        .join("\n"),
      mistake: `import { view } from "metamaps";\n// @ts-expect-error: the types are real, not \`any\`\nview().node(7);`,
    });
    for (const [i, code] of examples.entries())
      expect(await runProgram(project, `example${i}`)).toContain(promisedOutput(code) ?? "</svg>");
    await runProgram(project, "subpaths");
  },
};
