import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";

const agent = new Agent({ keepAlive: true });

/** Runs a script that prints its link, and gives the work a client of it. */
export async function withServer(args, env, work) {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, NODE_ENV: "production", ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exit = once(child, "close");
  const failed = exit.then(() => Promise.reject(new Error(`${args[0]} stopped before it printed its link.`)));
  const [link] = await Promise.race([once(createInterface(child.stdout), "line"), failed]);
  const { origin, searchParams } = new URL(link);
  const headers = {
    authorization: `Bearer ${searchParams.get("token")}`,
    "content-type": "application/json",
  };

  const send = (path, body) =>
    new Promise((resolve, reject) => {
      const started = performance.now();
      request(origin + path, { method: body ? "POST" : "GET", headers, agent }, async (response) => {
        const bytes = await buffer(response);
        resolve({ status: response.statusCode, bytes, ms: performance.now() - started });
      })
        .on("error", reject)
        .end(body && JSON.stringify(body));
    });
  try {
    await work({
      pid: child.pid,
      send,
      json: async (path, body) => JSON.parse((await send(path, body)).bytes),
    });
  } finally {
    child.kill();
    await exit;
  }
}
