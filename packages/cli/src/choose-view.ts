import type { Connection, RowAddress, View } from "@metamaps/core";
import { nameSources, openNamed, openTyped, sourceFromFlags, using } from "./connect.ts";
import type { Input } from "./files/input.ts";
import type { SourceFlags } from "./source-options.ts";
import { type Task, wrongCall } from "./terminal/task.ts";

export interface RowFlags {
  readonly from?: string;
  readonly depth?: number;
}

/** Opens an input's sources and gives the work its view: the file's own, a starter view, or that of one row. */
export async function withView<T>(
  input: Exclude<Input, { kind: "backup" }>,
  flags: SourceFlags & RowFlags,
  task: Task,
  work: (connection: Connection, view: View) => Promise<T>,
): Promise<T> {
  if (flags.depth !== undefined && flags.from === undefined)
    throw wrongCall("--depth goes with --from.", "Add --from TABLE:KEY.");
  const address = flags.from === undefined ? undefined : { ...parseRow(flags.from), depth: flags.depth };
  if (input.kind === "view") {
    if (address)
      throw wrongCall(
        "--from takes a source, not a view.",
        "Give the source's URL, or fill the view's own filters with --set.",
      );
    return using(openNamed(input.view, input.folder, flags, task), (connection) =>
      work(connection, input.view),
    );
  }

  const [name = "db"] = Object.keys(nameSources([input.url]));
  return using(openTyped([input.url], flags, task), async (connection) => {
    const made = address
      ? await connection.rowView(address, task.options)
      : await connection.starterView(task.options);
    const { version, title = name, ...rest } = made;
    return work(connection, {
      version,
      title,
      sources: { [name]: sourceFromFlags(flags, { url: input.url }) },
      ...rest,
    });
  });
}

function parseRow(text: string): Pick<RowAddress, "table" | "key"> {
  const [, table, key] = /^([^:]+):(.*)$/s.exec(text) ?? [];
  if (table === undefined || key === undefined)
    throw wrongCall("--from names a row as TABLE:KEY.", "For example: --from customer:42");
  return { table, key };
}
