import type { ExplainedStep, Explanation, Query } from "@metamaps/core";
import { readInput, viewIn } from "../files/input.ts";
import type { FilterFlags } from "../options/filter.ts";
import type { SourceFlags } from "../options/source.ts";
import { jsonOrText } from "../report/answer.ts";
import { withView } from "../sources/choose-view.ts";
import { runTask, type Task } from "../terminal/task.ts";

export interface ExplainFlags extends SourceFlags, FilterFlags {
  readonly json?: boolean;
}

export function explain(argument: string, flags: ExplainFlags): Promise<void> {
  return runTask(async (task) => {
    const read = await readInput(argument);
    const input = read.kind === "source" ? read : viewIn(read);
    const explanation = await withView(input, flags, task, (connection, view, options) =>
      connection.explain(view, { ...options, set: flags.set, maxNodes: flags.maxNodes }),
    );
    await printExplanation(explanation, flags, task);
  });
}

export function printExplanation(explanation: Explanation, flags: ExplainFlags, task: Task): Promise<void> {
  for (const warning of explanation.warnings) task.warn(warning);
  const text = [...explanation.steps.map(describeStep), explanation.notes.join("\n")].join("\n\n");
  return task.print(jsonOrText(flags, explanation, text));
}

function describeStep(
  { purpose, source, table, method, query, core, when }: ExplainedStep,
  index: number,
): string {
  const how = {
    query: [],
    scan: [`scan all of ${table}`],
    follow: ["follow a field, from a batch of rows at a time"],
    none: [],
  }[method];
  const lines = [...how, ...(query ? describeQuery(query) : []), ...core.map((work) => `in core: ${work}`)];
  return [
    `${index + 1}. ${purpose} (${source})${when ? `, only ${when}` : ""}`,
    ...lines.map((line) => `   ${line}`),
  ].join("\n");
}

function describeQuery({ text, params }: Query): string[] {
  return [
    ...text.split("\n"),
    ...(Object.keys(params).length > 0 ? [`parameters: ${JSON.stringify(params)}`] : []),
  ];
}
