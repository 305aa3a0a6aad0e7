import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import type { Task } from "./task.ts";

type Headers = Record<string, string>;

/** In a terminal, asks once for each origin that answers 401. The answer is kept for this command alone. */
export function credentialAsker(task: Task): ((origin: string) => Promise<Headers | undefined>) | undefined {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined;
  const answers = new Map<string, Promise<Headers | undefined>>();
  let latest: Promise<unknown> = Promise.resolve();
  return (origin) => {
    const answer = answers.get(origin) ?? latest.then(() => ask(origin, task));
    answers.set(origin, answer);
    latest = answer;
    return answer;
  };
}

async function ask(origin: string, { status, options }: Task): Promise<Headers | undefined> {
  // What is typed is echoed to nowhere.
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  status.say(
    `${origin} asks for a credential. Type a bearer token, user:password or "Header: value" (hidden):`,
  );
  const typed = await new Promise<string>((resolve) => {
    lines.once("line", resolve).once("close", () => resolve(""));
    lines.once("SIGINT", () => process.emit("SIGINT"));
    options.signal?.addEventListener("abort", () => resolve(""), { once: true });
  }).finally(() => lines.close());
  return headersIn(typed.trim());
}

function headersIn(typed: string): Headers | undefined {
  if (typed === "") return undefined;
  const [, name, value = ""] = /^([\w-]+): (.+)$/.exec(typed) ?? [];
  if (name) return { [name]: value };
  if (/^\w+ \S+$/.test(typed)) return { authorization: typed };
  return {
    authorization: typed.includes(":") ? `Basic ${Buffer.from(typed).toString("base64")}` : `Bearer ${typed}`,
  };
}
