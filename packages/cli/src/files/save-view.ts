import { dirname } from "node:path";
import { type View, withoutSecrets } from "@metamaps/core";
import { relocateSource } from "@metamaps/runtime/internal";
import type { Task } from "../terminal/task.ts";
import { writeWhole } from "./write.ts";

/** `folder` is where the view's relative paths start now. */
export async function saveView(view: View, folder: string, path: string, task: Task): Promise<void> {
  const sources = Object.entries(view.sources ?? {}).map(([name, source]) => [
    name,
    relocateSource(source, folder, dirname(path)),
  ]);
  const saved = withoutSecrets({ ...view, sources: Object.fromEntries(sources) });
  await writeWhole(path, `${JSON.stringify(saved, null, 2)}\n`);
  const unset = [...new Set(JSON.stringify(saved.sources).match(/(?<=\$\{)\w+(?=\})/g))].filter(
    (name) => !process.env[name],
  );
  task.status.say(
    `Wrote the view to ${path}.${unset.length > 0 ? ` It holds no secrets: set ${unset.join(" and ")} to run it.` : ""}`,
  );
}
