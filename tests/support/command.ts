import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Starts the real `./metamaps` in a folder, which also takes its caches. */
export function startCommand(cwd, args, env = {}) {
  const child = spawn(join(ROOT, "metamaps"), args, {
    cwd,
    env: { ...process.env, METAMAPS_HOME: join(cwd, ".home"), ...env },
  });
  child.stdin.end();
  const done = Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return { child, done: done.then(([[code], stdout, stderr]) => ({ code, stdout, stderr })) };
}

export function runCommand(cwd, args, env = {}) {
  return startCommand(cwd, args, env).done;
}

/** A failure is a message, with no stack trace and no result. */
export function expectRefusal({ code, stdout, stderr }, pattern, exitCode = 1) {
  expect(stderr).toMatch(pattern);
  expect(stderr).not.toMatch(/^\s+at |inside MetaMaps/m);
  expect({ code, stdout }).toEqual({ code: exitCode, stdout: "" });
}
