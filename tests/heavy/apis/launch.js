// Each folder here is a server that is too heavy for the workspace. It is installed into a cache, and run on Node 22.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { condaProgram, TEST_CACHE } from "../../servers/programs.js";
import { freePort } from "../../servers/start.js";

const START_MS = 240_000;
/** None of them may report home. */
const QUIET = {
  DO_NOT_TRACK: "1",
  TELEMETRY: "false",
  STRAPI_TELEMETRY_DISABLED: "true",
  STRAPI_DISABLE_UPDATE_NOTIFICATION: "true",
  STRAPI_DISABLE_LICENSE_PING: "true",
  KEYSTONE_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
};

/** Runs a folder's `serve.js`, which listens on PORT, and resolves to `{ url, stop }` once `path` answers. */
export async function launch(name, path, variables = {}) {
  const node = condaProgram("nodejs=22", "node");
  const folder = join(`${TEST_CACHE}-apis`, name);
  const port = await freePort();
  const PATH = dirname(node) + delimiter + process.env.PATH;
  install(name, folder, { ...process.env, PATH });
  const env = {
    HOME: folder,
    PATH,
    TZ: process.env.TZ,
    NODE_ENV: "production",
    ...QUIET,
    ...variables,
    PORT: port,
  };
  const server = spawn(node, ["serve.js"], { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
  let log = "";
  for (const stream of [server.stdout, server.stderr])
    stream.on("data", (text) => (log = (log + text).slice(-4000)));
  const ended = once(server, "exit");
  const kill = () => server.kill("SIGKILL");
  process.once("exit", kill);
  const stop = async () => {
    kill();
    await ended;
    process.off("exit", kill);
  };

  const origin = `http://127.0.0.1:${port}`;
  for (
    const deadline = Date.now() + START_MS;
    Date.now() < deadline && server.exitCode === null;
    await sleep(250)
  )
    if (await fetch(origin + path).catch(() => undefined)) return { url: origin + path, stop };
  await stop();
  throw new Error(`${name} did not start:\n${log}`);
}

function install(name, folder, env) {
  mkdirSync(folder, { recursive: true });
  cpSync(fileURLToPath(new URL(name, import.meta.url)), folder, { recursive: true, dereference: true });
  const [stamp, wanted] = [join(folder, ".installed"), readFileSync(join(folder, "package.json"), "utf8")];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.error(`Installing ${name}…`);
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: folder,
    env,
  });
  writeFileSync(stamp, wanted);
}
