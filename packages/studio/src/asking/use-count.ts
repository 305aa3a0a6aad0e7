import type { Condition, Table } from "@metamaps/core";
import { qualifiedName } from "@metamaps/core/internal";
import type { Failure } from "../server/client.ts";
import { useReply } from "../server/use-reply.ts";
import { useStudio } from "../store/hooks.ts";
import { selectConnections } from "../store/sources.ts";

/** How many of a table's rows meet a condition. With no table it asks nothing. */
export function useCount(
  table: Table | undefined,
  where: Condition | undefined,
): { count: number | undefined; isStale: boolean; problem: Failure | undefined } {
  const text = JSON.stringify(where ?? {});
  const names = useStudio(selectConnections).map(({ name }) => name);
  const used = names.filter(
    (name) => name === table?.source || text.includes(`"source":${JSON.stringify(name)}`),
  );
  const body = table && {
    sources: Object.fromEntries(used.map((name) => [name, {}])),
    rows: [{ source: table.source, table: qualifiedName(table), where }],
  };
  const { reply, isStale, problem } = useReply("POST /api/views/count", body && { body }, { isTyped: true });
  return { count: reply?.counts[0], isStale, problem };
}
