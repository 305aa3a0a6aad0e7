import { type SchemaChange, type ViewCheck, withoutSecrets } from "@metamaps/core";
import { readOrigin } from "../files/input.ts";
import { checkOutput, outputOf } from "../files/output.ts";
import { saveView, viewText } from "../files/save-view.ts";
import type { SourceFlags } from "../options/source.ts";
import { jsonOrText } from "../report/answer.ts";
import { withView } from "../sources/choose-view.ts";
import { ExitError } from "../terminal/exit.ts";
import { runTask, wrongCall } from "../terminal/task.ts";

export interface CheckFlags extends SourceFlags {
  readonly prune?: boolean;
  readonly output?: string;
  readonly json?: boolean;
  readonly against?: string;
  readonly update?: boolean;
}

export function check(argument: string, flags: CheckFlags): Promise<void> {
  return runTask(async (task) => {
    const output = outputOf(flags);
    if (flags.output !== undefined && !flags.prune) throw wrongCall("-o goes with --prune.", "Add --prune.");
    if (flags.update) throw wrongCall("--update goes with --against.", "Add --against CATALOG.json.");
    if (flags.json && flags.prune)
      throw wrongCall("--prune prints a view, which is JSON already.", "Leave --json out.");
    const input = await readOrigin([argument]);
    await checkOutput(output, "-o", input);
    if (!("view" in input))
      throw wrongCall(
        "check takes a view, not a source.",
        "Save one first: metamaps map SOURCE --save-view FILE.json. To check a source, add --against CATALOG.json.",
      );

    const result = await withView(input, flags, task, (connection, view, options) =>
      connection.check(view, options),
    );
    const { pruned, ...verdict } = result;
    const report = describe(result, input.view.schema !== undefined);
    if (!flags.prune) {
      const last = result.isBroken
        ? "The view is broken. --prune writes it without the broken parts."
        : "The view can be drawn.";
      await task.print(jsonOrText(flags, verdict, [...report, last].join("\n")));
      if (result.isBroken) throw new ExitError(1);
      return;
    }

    const removed = pruned.removed.map((part) => `Took out ${part}.`);
    task.status.say([...report, ...(removed.length > 0 ? removed : ["Nothing was taken out."])].join("\n"));
    if (output === undefined) await task.print(viewText(withoutSecrets(pruned.view)));
    else await saveView(pruned.view, input.folder, output, task);
    if (!pruned.isSound) {
      task.status.say("error: The view is still broken, in a way that taking parts out does not mend.");
      throw new ExitError(1);
    }
  });
}

function describe({ changes, problems }: ViewCheck, hasRecord: boolean): string[] {
  const breaksFirst = changes.toSorted((a, b) => Math.sign(b.breaks.length) - Math.sign(a.breaks.length));
  const unchanged = hasRecord
    ? "The tables that the view uses have not changed."
    : "The view holds no record of the schema, so only its names were checked. `map --save-view` adds one.";
  return [
    ...(changes.length > 0 ? breaksFirst.flatMap(describeChange) : [unchanged]),
    ...problems.flatMap(({ message, hint }) => [`broken: ${message}`, ...(hint ? [`  ${hint}`] : [])]),
  ];
}

function describeChange({ message, breaks, renamedTo }: SchemaChange): string[] {
  return [
    `${breaks.length > 0 ? "broken" : "note"}: ${message}`,
    ...[...new Set(breaks.map(({ part }) => part))].map((part) => `  It breaks ${part}.`),
    ...describeRename(renamedTo),
  ];
}

export function describeRename(name: string | undefined): string[] {
  return name === undefined ? [] : [`  It may have been renamed to ${JSON.stringify(name)}.`];
}
