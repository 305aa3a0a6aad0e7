// Brings a checkout up to date. It runs before anything is installed, so it uses only Node itself.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const installStamp = join(root, "node_modules/.metamaps-installed");
const lock = join(root, "node_modules/.metamaps-lock");
const INHERITED_FLAGS = /^npm_config_(global|location|force|dry.run|omit|production)$/i;

/** What each scope installs. Each holds those before it. */
const SCOPES = {
  command: ["--filter", "./packages/*", "--filter", "!@metamaps/studio", "--include-workspace-root"],
  studio: ["--filter", "./packages/*", "--include-workspace-root"],
  all: [],
};

const ENGINE = {
  name: "MetaMaps",
  script: "scripts/build.js",
  stamp: join(root, "dist/.built"),
  inputs: () => [
    "src",
    "scripts",
    ...sourcesOf(readdirSync(join(root, "packages")).filter((name) => name !== "studio")),
  ],
};
const STUDIO = {
  name: "the studio",
  script: "packages/studio/build.js",
  stamp: join(root, "packages/studio/dist/.built"),
  inputs: () => ["packages/studio", ...sourcesOf(["core", "renderer-svg", "viewer"])],
};

/** Installs and builds whatever is stale: the "command", the "studio" too, or "all" that tests and benchmarks use. */
export async function ensureReady(scope) {
  if (Number.parseInt(process.versions.node, 10) < 20) {
    fail(`Node.js 20 or later is needed, and this is ${process.version}.`);
  }
  const builds = scope === "command" ? [ENGINE] : [ENGINE, STUDIO];
  if (isInstalled(scope) && builds.every(({ stamp, inputs }) => read(stamp) === sourceState(inputs())))
    return;

  await acquireLock();
  if (!isInstalled(scope)) await install(scope);
  for (const { name, script, stamp, inputs } of builds) {
    const state = sourceState(inputs());
    if (read(stamp) === state) continue;
    console.error(`Building ${name}…`);
    await run("The build", process.execPath, [script]);
    writeFileSync(stamp, state);
  }
  releaseLock();
}

function isInstalled(scope) {
  const scopes = Object.keys(SCOPES);
  return scopes
    .slice(scopes.indexOf(scope))
    .some((done) => read(installStamp) === `${done} ${fileState("pnpm-lock.yaml")}`);
}

async function install(scope) {
  console.error("Installing dependencies…");
  const options = [
    "--frozen-lockfile",
    "--prod=false",
    // The only script that would run is `prepare`, which is this one.
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
    ...SCOPES[scope],
  ];
  await runPnpm("The installation", ["install", ...options]);
  writeFileSync(installStamp, `${scope} ${fileState("pnpm-lock.yaml")}`);
}

export function runPnpm(step, args) {
  const { packageManager } = JSON.parse(read(join(root, "package.json")));
  return run(step, "npx", ["--yes", packageManager, ...args]);
}

function sourcesOf(packages) {
  return packages.map((name) => `packages/${name}/src`);
}

function sourceState(folders) {
  const files = folders.flatMap(sourceFiles);
  return ["pnpm-lock.yaml", "tsconfig.base.json", ...files].map(fileState).join("\n");
}

function sourceFiles(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (["dist", "node_modules"].includes(entry.name)) return [];
    if (entry.isDirectory()) return sourceFiles(`${folder}/${entry.name}`);
    return entry.name.endsWith(".test.ts") ? [] : [`${folder}/${entry.name}`];
  });
}

function fileState(path) {
  const { size, mtimeMs } = statSync(join(root, path));
  return `${path} ${size} ${mtimeMs}`;
}

/** Several first runs may start at once; one does the work while the others wait. */
async function acquireLock() {
  for (;;) {
    try {
      mkdirSync(join(root, "node_modules"), { recursive: true });
      writeFileSync(lock, String(process.pid), { flag: "wx" });
      process.once("exit", releaseLock);
      return;
    } catch (error) {
      if (error.code !== "EEXIST") fail(`Cannot set up ${root}: ${error.message}`);
    }
    await new Promise((resolve) => setTimeout(resolve, 200));
    const holder = read(lock);
    if (holder !== undefined && !isRunning(Number(holder))) rmSync(lock, { force: true });
  }
}

function releaseLock() {
  if (read(lock) === String(process.pid)) rmSync(lock);
}

function isRunning(pid) {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}

/** Standard output belongs to the command's results, so a step's output is shown only when it fails. */
async function run(step, command, args) {
  const { spawnSync } = await import("node:child_process");
  const shell = process.platform === "win32" && command === "npx";
  const done = spawnSync(command, args, {
    cwd: root,
    // Inside `npm install --global`, npm hands its flags down through the environment.
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_FLAGS.test(name))),
    encoding: "utf8",
    shell,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (done.status !== 0) fail(`${step} failed.\n${done.error?.message ?? done.stdout + done.stderr}`);
}

function read(path) {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

function fail(message) {
  console.error(`metamaps: ${message}`);
  process.exit(1);
}
