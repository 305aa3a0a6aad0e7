import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { skipsBrowser, useBrowser } from "../pictures/browser.ts";
import { ROOT } from "../support/command.ts";
import { postgresEngine, sqliteEngine } from "../support/databases.ts";
import { examplesIn, promisedOutput, readPage } from "../support/manual.ts";
import { PACKAGES } from "../support/packages.ts";
import { scratchFolder } from "../support/scratch.ts";
import { testEmbedding } from "./embedding.ts";
import { compile, INSTALL_MS, INSTALLED, newProject, run, runProgram } from "./project.ts";

const scratch = scratchFolder();
const tarballs = join(scratch, "tarballs");
const { version } = PACKAGES[0].manifest;
const tarballOf = (name) => join(tarballs, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);

beforeAll(() => run(ROOT, "npm", ["run", "tarballs", "--", tarballs]), INSTALL_MS);

describe.each(PACKAGES)("the tarball of $name", ({ name, manifest }) => {
  test("holds its licence and README, and no source, test or trace of this machine", async () => {
    const files = (await run(scratch, "tar", ["-tzf", tarballOf(name)])).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
    expect(files.filter((file) => /(?<!\.d)\.tsx?$|\.(test|fixture)\.|\/\./.test(file))).toEqual([]);
    const content = await run(scratch, "tar", ["-xzOf", tarballOf(name)]);
    expect([ROOT, "workspace:*", "workspace:^"].filter((trace) => content.includes(trace))).toEqual([]);
    expect(await run(scratch, "tar", ["-xzOf", tarballOf(name), "package/LICENSE"])).toBe(
      readPage("LICENSE"),
    );
  });

  test("passes publint", async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  // The studio is static files.
  if (!Object.values<any>(manifest.exports).some(({ types }) => types)) return;

  test("has the right types", async () => {
    const attw = join(ROOT, "tests/packages/node_modules/.bin/attw");
    const options = ["--profile", "esm-only", "--no-definitely-typed", "--format", "json"];
    const { analysis } = JSON.parse(await run(scratch, attw, [tarballOf(name), ...options]));
    expect(analysis.types).toEqual({ kind: "included" });
  });
});

describe("installed from all the tarballs,", () => {
  let project;
  beforeAll(async () => {
    project = await newProject(join(scratch, "all"), [
      ...PACKAGES.map(({ name }) => tarballOf(name)),
      "react@19",
      "react-dom@19",
    ]);
  }, INSTALL_MS);

  test.each(Object.keys(INSTALLED))("%s", (name) => INSTALLED[name](project));

  testEmbedding(() => project);

  test("each package's example compiles under --strict, and prints what it says", async () => {
    const examples = PACKAGES.slice(1).flatMap(({ folder }) =>
      examplesIn(`${folder}/README.md`, "ts").map((code) => [folder.replace("/", "-"), code]),
    );
    await compile(project, Object.fromEntries(examples));
    const runnable = examples.filter(([, code]) => promisedOutput(code));
    expect(runnable.length).toBeGreaterThan(3);
    for (const [name, code] of runnable)
      expect(await runProgram(project, name)).toBe(`${promisedOutput(code)}\n`);
  });

  test("the packages work with the copy of core inside `metamaps`", async () => {
    await compile(project, {
      mixed: `import { MetaMapsError, view } from "@metamaps/core";
        import { createGateway } from "@metamaps/gateway";
        import { open } from "metamaps";
        const world = await open("demo");
        const guild = await (await createGateway(world)).toView("{ guild(where: { id: { _eq: 1 } }) { name } }");
        console.log((await world.run(view(guild))).nodes.map(({ id }) => id).join());
        await world.run(view().node("gild")).catch((error) => console.log(error instanceof MetaMapsError));`,
    });
    expect(await runProgram(project, "mixed")).toBe("guild:1\ntrue\n");
  });
});

describe("installed with only core, adapter-sql, renderer-svg and pg,", () => {
  const postgres = postgresEngine();
  let project;
  beforeAll(async () => {
    const ours = ["core", "adapter-sql", "renderer-svg"].map((name) => tarballOf(`@metamaps/${name}`));
    project = await newProject(join(scratch, "least"), [...ours, "pg"]);
    await compile(project, {
      draw: `import { sqlAdapter } from "@metamaps/adapter-sql";
        import { type MetaMapsError, open } from "@metamaps/core";
        import { renderSvg } from "@metamaps/renderer-svg";
        declare const process: { argv: string[] };
        await open(sqlAdapter({ url: process.argv[2] })).then(
          async (source) => console.log(renderSvg(await source.run(await source.starterView()))),
          (error: MetaMapsError) => console.log(error.code, error.hint),
        );`,
    });
  }, INSTALL_MS);

  test("there is no React, no DuckDB, no other driver and nothing to compile", () => {
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    expect(Object.keys(packages)).toContain("node_modules/kysely");
    expect(Object.keys(packages).filter((path) => /react|duckdb|mysql|sqlite|graphql/.test(path))).toEqual(
      [],
    );
    expect(Object.keys(packages).filter((path) => packages[path].hasInstallScript)).toEqual([]);
    const files = readdirSync(join(project, "node_modules"), { recursive: true });
    expect(files.filter((file) => /\.node$|binding\.gyp$/.test(file))).toEqual([]);
  });

  test.runIf(postgres.isAvailable)("PostgreSQL is drawn", async () => {
    const { url } = await postgres.create(
      "create table t (id integer primary key); insert into t values (7)",
    );
    expect(await runProgram(project, "draw", url)).toContain('data-id="t:7"');
  });

  test("the drivers that are missing do not stop a bundler", async () => {
    const options = { bundle: true, platform: "node", format: "esm", write: false } as const;
    const { outputFiles } = await build({ ...options, entryPoints: [join(project, "draw.js")] });
    expect(outputFiles[0].text).toContain("pg-protocol");
  });

  test("another engine names the driver to install", async () => {
    const { url } = await sqliteEngine(project).create("create table t (id integer)");
    expect(await runProgram(project, "draw", url)).toBe(
      "missing-driver Install it: npm install @photostructure/sqlite\n",
    );
    const mysql = `mysql://localhost/db?host=${join(project, "absent.sock")}`;
    expect(await runProgram(project, "draw", mysql)).toBe("missing-driver Install it: npm install mysql2\n");
  });

  describe.skipIf(skipsBrowser)("in a browser,", () => {
    const show = useBrowser();

    test("core and the renderer bundle with no built-in of Node, and draw what they draw in Node", async () => {
      const contents = `import { open } from "@metamaps/core";
      import { memoryAdapter } from "@metamaps/core/testing";
      import { renderSvg } from "@metamaps/renderer-svg";
      const fields = ["id", "team_id"].map((name) => ({ name, type: "integer" }));
      const rows = (count) => Array.from({ length: count }, (_, i) => ({ id: i + 1, team_id: (i % 5) + 1 }));
      const tables = [{ name: "team", fields: fields.slice(0, 1), rows: rows(5) }, { name: "member", fields, rows: rows(40) }];
      globalThis.drawn = open(memoryAdapter({ tables })).then(async (source) => renderSvg(await source.run(await source.starterView())));`;
      // For a browser, esbuild refuses any of Node's built-in modules.
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: project },
        bundle: true,
        platform: "browser",
        write: false,
      });
      const inNode = await run(project, process.execPath, [
        "--input-type=module",
        "-e",
        `${contents} process.stdout.write(await drawn);`,
      ]);
      expect(inNode).toContain('data-id="member:40"');
      const page = await show(
        "bundle.html",
        `<!doctype html><meta charset="utf-8"><script>${outputFiles[0].text}</script>`,
      );
      expect(await page.evaluate("drawn")).toBe(inNode);
    });
  });
});
