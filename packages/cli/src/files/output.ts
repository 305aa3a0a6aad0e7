import { realpath } from "node:fs/promises";
import { dirname, extname, resolve } from "node:path";
import { localPath } from "@metamaps/runtime/internal";
import { type Task, wrongCall } from "../terminal/task.ts";
import { kindOf, type Origin, sourcesIn } from "./input.ts";
import { checkWritable, writeWhole } from "./write.ts";

/** The file that `-o` names, or nothing for standard output. */
export function outputOf({ output }: { readonly output?: string }): string | undefined {
  return output === "-" ? undefined : output;
}

/** The format that an output's extension picks. Standard output gets SVG. */
export function formatOf<Format extends string>(
  output: string | undefined,
  formats: readonly Format[],
): Format {
  const extension = output === undefined ? "svg" : extname(output).slice(1).toLowerCase();
  const format = formats.find((known) => known === extension);
  if (format) return format;
  throw wrongCall(
    `The name ${output} does not say what to write.`,
    `End it in ${formats.map((known) => `.${known}`).join(", ")}.`,
  );
}

/** A file to be written must be writable, and must be none of the data that the command reads. */
export async function checkOutput(path: string | undefined, flag: string, origin: Origin): Promise<void> {
  if (path === undefined) return;
  await refuseSource(path, flag, origin);
  await checkWritable(path);
}

export async function refuseSource(path: string, flag: string, origin: Origin): Promise<void> {
  const { sources, folder } = sourcesIn(origin);
  for (const { url } of sources) {
    const local = url === undefined ? undefined : localPath(url);
    if (!local || !(await isPartOf(path, resolve(folder, local.path)))) continue;
    throw wrongCall(
      `Writing to ${path} would replace the source itself.`,
      `Choose another name for ${flag}.`,
    );
  }
}

/** A backup may replace a backup, but not a view, which a person may have written. */
export async function refuseView(output: string | undefined): Promise<void> {
  if (output !== undefined && (await kindOf(output)) === "view")
    throw wrongCall(`Writing to ${output} would replace a view.`, "Choose another name for -o.");
}

/** A folder's JSON files are its tables, apart from its views, backups and catalogs. */
async function isPartOf(path: string, source: string): Promise<boolean> {
  if (await isSameFile(path, source)) return true;
  if (!/\.json$/i.test(path) || !(await isSameFile(dirname(path), source))) return false;
  return (await kindOf(path)) === "source";
}

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => realpath(path).catch(() => resolve(path))));
  return first === second;
}

/** Sends a result to its file, or to standard output. */
export async function deliver(
  result: string | Uint8Array,
  output: string | undefined,
  task: Task,
  summary?: string,
): Promise<void> {
  if (output === undefined) return task.print(result);
  await writeWhole(output, result);
  task.status.say(`Wrote ${output}${summary ? `: ${summary}` : ""}.`);
}
