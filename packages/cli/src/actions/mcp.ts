import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { readOrigin } from "../files/input.ts";
import { Desk } from "../mcp/desk.ts";
import { createServer } from "../mcp/server.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { inferenceOptions } from "../sources/cached-profile.ts";
import { openOrigin } from "../sources/choose-view.ts";
import { using } from "../sources/connect.ts";
import { runTask } from "../terminal/task.ts";

export interface McpFlags extends SourceFlags, ProfilingFlags {
  readonly redact: boolean;
}

export function mcp(sources: string[], flags: McpFlags): Promise<void> {
  return runTask(async (task) => {
    const origin = await readOrigin(sources.length > 0 ? sources : ["demo"]);
    await using(openOrigin(origin, flags, task), async (connection) => {
      const ending = new AbortController();
      const options = {
        ...inferenceOptions(origin, flags, task),
        signal: ending.signal,
        onProgress: undefined,
      };
      const desk = new Desk(connection, flags.redact, options);
      const server = serveStdio(() => createServer(desk), {
        onerror: ({ message }) => task.status.say(`warning: ${message}`),
      });
      const masking = flags.redact ? "Personal and secret fields are masked." : "Nothing is masked.";
      task.status.say(`Serving ${connection.sources.join(", ")} on standard input and output. ${masking}`);
      await new Promise((resolve) => {
        process.stdin.once("end", resolve).once("close", resolve);
        if (task.options.signal?.aborted) resolve(undefined);
        task.options.signal?.addEventListener("abort", resolve);
      });
      ending.abort();
      await server.close();
    });
  });
}
