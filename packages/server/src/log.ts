import { hostname } from "node:os";
import type { ServerOptions } from "./options.ts";

const LEVELS = { info: 30, warn: 40, error: 50 };
const IDENTIFIER = /^\w{1,64}$/;

/** All that a line may hold. A message is never among it, since any may quote a row or a secret. */
interface Facts {
  readonly reqId?: string;
  readonly method?: string;
  readonly path?: string | undefined;
  readonly status?: number;
  readonly code?: string | undefined;
  readonly ms?: number;
  readonly connection?: string;
  readonly err?: Trace;
}

/** What kind of error was thrown, and where. */
export interface Trace {
  readonly type: string | undefined;
  readonly code: string | undefined;
  readonly stack: string;
}

/** Writes one line of JSON, in the form that pino's tools read. */
export type Log = (level: keyof typeof LEVELS, msg: string, facts: Facts) => void;

export function logTo(stream: ServerOptions["log"]): Log {
  const host = { pid: process.pid, hostname: hostname() };
  return (level, msg, facts) =>
    stream?.write(`${JSON.stringify({ level: LEVELS[level], time: Date.now(), ...host, ...facts, msg })}\n`);
}

/** An error that nobody expected, as it comes out of a job. */
export class Fault extends Error {
  readonly trace: Trace;

  constructor(trace: Trace) {
    super("A job failed.");
    this.trace = trace;
  }
}

export function traceOf(thrown: unknown): Trace {
  if (thrown instanceof Fault) return thrown.trace;
  if (!(thrown instanceof Error)) return { type: typeof thrown, code: undefined, stack: "" };
  const { name, code, message, stack = "" } = thrown as NodeJS.ErrnoException;
  // A stack starts with the message, whose own lines could pass for frames.
  const at = stack.indexOf(message);
  const frames = (at < 0 ? "" : stack.slice(at + message.length)).match(/^ {4}at .*/gm) ?? [];
  const [type, plainCode] = [name, code].map((word) => IDENTIFIER.exec(word ?? "")?.[0]);
  return { type, code: plainCode, stack: frames.join("\n") };
}
