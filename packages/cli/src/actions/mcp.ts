import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { readOrigin } from "../files/input.ts";
import { MaskedSources } from "../mcp/masked-sources.ts";
import { createServer } from "../mcp/server.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { withConnection } from "../sources/connect.ts";
import { inferenceOptions } from "../sources/profile.ts";
import { runTask } from "../terminal/task.ts";

export interface McpFlags extends SourceFlags, ProfilingFlags {
  readonly redact: boolean;
}

export function mcp(typed: string[], flags: McpFlags): Promise<void> {
  return runTask(async (task) => {
    const origin = await readOrigin(typed.length > 0 ? typed : ["demo"]);
    await withConnection(origin, flags, task, async (connection) => {
      const ending = new AbortController();
      const options = {
        ...inferenceOptions(origin, flags, task),
        signal: ending.signal,
        onProgress: undefined,
      };
      const sources = new MaskedSources(connection, flags.redact, options);
      const server = serveStdio(() => createServer(sources), {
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
