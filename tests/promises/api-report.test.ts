// A program written against a release must keep working. These reports show what was promised, so that no change
// to it passes unseen. After an addition, rewrite them: `npx vitest run api-report -u`. Nothing may be taken away.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { servers } from "../server/harness.ts";
import { ROOT, runCommand } from "../support/command.ts";
import { PACKAGES } from "../support/packages.ts";
import { scratchFolder } from "../support/scratch.ts";
import { promisedIn } from "./promised.js";

const scratch = scratchFolder();
const start = servers();
const [ALL_IN_ONE, ...parts] = PACKAGES;

const entriesOf = ({ name, folder, manifest }) =>
  Object.entries<any>(manifest.exports)
    .filter(([subpath, { types }]) => types && !subpath.startsWith("./internal"))
    .map(([subpath, { types }]) => ({ name: join(name, subpath), folder, types: join(ROOT, folder, types) }));

const section = (title, language, text) => `## ${title}\n\n\`\`\`${language}\n${text.trim()}\n\`\`\`\n`;

function expectReport(folder, name, sections) {
  const note =
    "Made by `tests/promises/api-report.test.ts`. A later release may add to this, and take nothing away.";
  const report = [`# The public API of ${name}\n`, `${note}\n`, ...sections].join("\n");
  return expect(report).toMatchFileSnapshot(join(ROOT, folder, "api.md"));
}

let compilerState;

/** An entry point's declarations, with the types that they use but do not export. */
function declarationsOf({ name, folder, types }) {
  const everyEntry = parts.flatMap(entriesOf).map((entry) => entry.types);
  const compilerOptions = { module: "nodenext", target: "es2023", strict: true, skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: join(ROOT, folder),
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: everyEntry } },
      apiReport: {
        enabled: true,
        // What a subpath takes from the main entry point is reported there.
        includeForgottenExports: name.split("/").length === 2,
        reportFileName: "report",
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, folder, "package.json"),
  });
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: everyEntry });
  const messageCallback = (message) => Object.assign(message, { handled: true });
  expect(Extractor.invoke(config, { compilerState, localBuild: true, messageCallback }).errorCount).toBe(0);
  const [, code] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, "report.api.md"), "utf8"));
  return code.replace(/^ *\/\/ .*\n/gm, "");
}

test.each(parts.filter((part) => entriesOf(part).length > 0))("$name keeps its API", (part) =>
  expectReport(
    part.folder,
    part.name,
    entriesOf(part).map((entry) => section(entry.name, "ts", declarationsOf(entry))),
  ),
);

/** Each command's usage and flags, without their descriptions. */
async function commandLine() {
  const help = async (...args) => (await runCommand(scratch, [...args, "--help"])).stdout;
  const [, listed] = /^Commands:\n(.*?)\n\n/ms.exec(await help());
  const commands = listed
    .match(/(?<=^ {2})[a-z-]+/gm)
    .filter((name) => name !== "help")
    .sort();
  const pages = await Promise.all([help(), ...commands.map((name) => help(name))]);
  const linesOf = (page) => [/(?<=^Usage: ).*/m.exec(page)[0], ...page.match(/^ {2}-(\S| (?! ))+/gm).sort()];
  return pages.map((page) => linesOf(page).join("\n")).join("\n\n");
}

/** The keys of a JSON Schema's objects, two levels deep. Views, catalogs and backups have promises of their own. */
function shapeOf(schema, depth = 2) {
  const { properties, required = [], items, anyOf = schema.oneOf, type = "any", $ref } = schema;
  if ($ref) return $ref.split("/").at(-1);
  if (anyOf) return [...new Set(anyOf.map((member) => shapeOf(member, depth)))].join(" | ");
  if (items) return `(${shapeOf(items, depth)})[]`;
  if (!properties || depth === 0) return type;
  const members = Object.entries(properties).map(
    ([name, member]) => `${name}${required.includes(name) ? "" : "?"}: ${shapeOf(member, depth - 1)}`,
  );
  return `{ ${members.join(", ")} }`;
}

async function routes() {
  const { paths } = (await (await start()).operator("GET /openapi.json")).json;
  const contentOf = (label, { content = {} }) =>
    Object.entries<any>(content).map(([type, { schema = {} }]) => `  ${label} ${type} ${shapeOf(schema)}`);
  return Object.entries(paths)
    .flatMap(([path, methods]) =>
      Object.entries(methods).flatMap(([method, { parameters = [], requestBody = {}, responses }]) => [
        `${method.toUpperCase()} ${path}`,
        ...parameters.filter((p) => p.in === "query").map((p) => `  query ${p.name}${p.required ? "" : "?"}`),
        ...contentOf("body", requestBody),
        ...Object.entries(responses)
          .filter(([status]) => status.startsWith("2"))
          .flatMap(([status, response]) => contentOf(status, response)),
      ]),
    )
    .join("\n");
}

test("metamaps keeps its exports, its command line and its routes", async () => {
  const sourceOf = ({ name }) => readFileSync(join(ROOT, `src/${name.split("/")[1] ?? "index"}.ts`), "utf8");
  await expectReport(".", "metamaps", [
    ...entriesOf(ALL_IN_ONE).map((entry) => section(entry.name, "ts", sourceOf(entry))),
    section("The command line", "text", await commandLine()),
    section("The server's routes", "text", await routes()),
  ]);
});

// This is no snapshot, so `-u` cannot accept a removal.
test.each(readdirSync(join(ROOT, "tests/promises/released")))(
  "all that release %s promised is still there",
  (file) => {
    const released = readFileSync(join(ROOT, "tests/promises/released", file), "utf8")
      .trim()
      .split("\n");
    const today = new Set(promisedIn(ROOT));
    expect(released.length).toBeGreaterThan(100);
    expect(released.filter((line) => !today.has(line))).toEqual([]);
  },
);
