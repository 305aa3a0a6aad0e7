import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { finished } from "node:stream/promises";

const agent = new Agent({ keepAlive: true });

/** Runs a script that prints its link, and gives the work a client of it. `as(token)` makes another. */
export async function withServer(args, env, work) {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, NODE_ENV: "production", ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exit = once(child, "close");
  const failed = exit.then(() => Promise.reject(new Error(`${args[0]} stopped before it printed its link.`)));
  const [link] = await Promise.race([once(createInterface(child.stdout), "line"), failed]);
  const { origin, searchParams } = new URL(link);
  const as = (token) => clientOf(origin, token);
  try {
    await work({ ...as(searchParams.get("token")), as, megabytes: () => megabytesOf(child.pid) });
  } finally {
    child.kill();
    await exit;
  }
}

function clientOf(origin, token) {
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  const sender = (read) => (path, body) =>
    new Promise((resolve, reject) => {
      const started = performance.now();
      request(origin + path, { method: body ? "POST" : "GET", headers, agent }, async (response) => {
        const bytes = await read(response);
        resolve({ status: response.statusCode, bytes, ms: performance.now() - started });
      })
        .on("error", reject)
        .end(body && JSON.stringify(body));
    });
  const send = sender(buffer);
  return {
    send,
    json: async (path, body) => JSON.parse((await send(path, body)).bytes),
    // Keeping a large answer would hold up this process, and so spoil the times of its other requests.
    drain: sender((response) => finished(response.resume())),
  };
}

/** Of a process and its children. */
function megabytesOf(pid) {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" }).trim().split("\n");
  const all = lines.map((line) => line.trim().split(/\s+/).map(Number));
  return all.reduce((sum, [own, parent, rss]) => sum + (own === pid || parent === pid ? rss : 0), 0) / 1024;
}
