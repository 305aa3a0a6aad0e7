import { dirname } from "node:path";
import { type View, withoutSecrets } from "@metamaps/core";
import { relocateSource } from "@metamaps/runtime/internal";
import stringify from "json-stringify-pretty-compact";
import type { Task } from "../terminal/task.ts";
import { writeWhole } from "./write.ts";

/** A person will edit it, so short parts keep to one line. */
export function viewText(view: View | readonly View[]): string {
  return `${stringify(view, { maxLength: 110 })}\n`;
}

/** `folder` is where the view's relative paths start now. */
export async function saveView(view: View, folder: string, path: string, task: Task): Promise<void> {
  const sources = Object.entries(view.sources ?? {}).map(([name, source]) => [
    name,
    relocateSource(source, folder, dirname(path)),
  ]);
  const saved = withoutSecrets({ ...view, sources: Object.fromEntries(sources) });
  await writeWhole(path, viewText(saved));
  const unset = [...new Set(JSON.stringify(saved.sources).match(/(?<=\$\{)\w+(?=\})/g))].filter(
    (name) => !process.env[name],
  );
  task.status.say(
    `Wrote the view to ${path}.${unset.length > 0 ? ` It holds no secrets: set ${unset.join(" and ")} to run it.` : ""}`,
  );
}
