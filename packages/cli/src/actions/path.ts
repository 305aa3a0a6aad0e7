import { type Connection, MetaMapsError, type PathOptions, type TablePath } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import { renderMap } from "@metamaps/runtime";
import { FORMATS } from "@metamaps/runtime/internal";
import { type Origin, readOrigin } from "../files/input.ts";
import { checkOutput, deliver, formatOf, outputOf, refuseView } from "../files/output.ts";
import { type DrawingFlags, drawingOptions } from "../options/drawing.ts";
import { flagName } from "../options/flag-name.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import { parseRow } from "../options/row.ts";
import type { SourceFlags } from "../options/source.ts";
import { jsonOrText } from "../report/answer.ts";
import { withConnection } from "../sources/connect.ts";
import { sourcesOf } from "../sources/name.ts";
import { inferenceOptions } from "../sources/profile.ts";
import { runTask, type Task, wrongCall } from "../terminal/task.ts";
import { inFlags } from "../terminal/wording.ts";

type Choices = Pick<PathOptions, "through" | "avoid" | "lookups" | "maxSteps" | "maxChains" | "maxRows">;

export interface PathFlags extends SourceFlags, ProfilingFlags, DrawingFlags, Choices {
  readonly output?: string;
  readonly json?: boolean;
  readonly graphql?: boolean;
}

const NEED_ROWS = ["z", "stacked", "theme", "redact", "lookups", "maxRows"] as const;

export function path(words: readonly string[], flags: PathFlags): Promise<void> {
  return runTask(async (task) => {
    const [from, to] = words.slice(-2) as [string, string];
    if (words.length < 3 || from.includes(":") !== to.includes(":"))
      throw wrongCall(
        "path takes a source, and then two rows or two tables.",
        "For example: metamaps path demo player:1 player:40, or metamaps path demo player skill",
      );
    const areRows = from.includes(":");
    const stray = (areRows ? (["graphql"] as const) : NEED_ROWS).find((flag) => flags[flag] !== undefined);
    if (stray)
      throw wrongCall(`${flagName(stray)} goes with two ${areRows ? "tables" : "rows"}.`, "Leave it out.");
    if (areRows && flags.json && flags.output === "-")
      throw wrongCall("--json and -o - both want standard output.", "Give -o a file.");
    const output = outputOf(flags);
    if (areRows) formatOf(output, FORMATS);
    const origin = await readOrigin(words.slice(0, -2));
    await checkOutput(output, "-o", origin);
    await refuseView(output);

    const { through, avoid, lookups, maxSteps, maxChains, maxRows, redact } = flags;
    const choices = { through, avoid, lookups, maxSteps, maxChains, maxRows, redact };
    const options = { ...inferenceOptions(origin, flags, task), ...choices };
    await withConnection(origin, flags, task, (connection) =>
      (areRows ? betweenRows : betweenTables)({ connection, origin, from, to, options }, flags, task),
    );
  });
}

interface Question {
  readonly connection: Connection;
  readonly origin: Origin;
  readonly from: string;
  readonly to: string;
  readonly options: PathOptions;
}

async function betweenRows(question: Question, flags: PathFlags, task: Task): Promise<void> {
  const { connection, origin, from, to, options } = question;
  const { graph, ...found } = await connection.rowPaths(parseRow(from, "FROM"), parseRow(to, "TO"), options);
  const answer = { ...found, summary: inFlags(found.summary) };
  if (answer.total === 0 && !flags.json) throw new MetaMapsError("no-relation", answer.summary);
  for (const warning of graph.warnings) task.warn(warning);
  if (flags.output !== undefined && answer.total > 0) {
    const output = outputOf(flags);
    const view = { ...graph.view, ...(!flags.redact && { sources: sourcesOf(origin, flags) }) };
    const drawing = {
      ...drawingOptions(flags),
      ...task.options,
      format: formatOf(output, FORMATS),
      onWarning: task.warn,
    };
    await deliver(await renderMap({ ...graph, view }, drawing), output, task);
    if (output === undefined) return;
  }
  const lines = [
    answer.summary,
    ...answer.chains.map(({ text }, i) => `${i + 1}. ${text.replace(/\s+/g, " ")}`),
  ];
  await task.print(jsonOrText(flags, answer, lines.join("\n")));
}

async function betweenTables({ connection, from, to, options }: Question, flags: PathFlags, task: Task) {
  const paths = await connection.tablePaths(from, to, options);
  if (paths.length === 0 && !flags.json)
    throw new MetaMapsError("no-relation", `No chain of relations joins ${quote(from)} to ${quote(to)}.`, {
      hint: "`metamaps schema` draws the relations that are known. A view's model can add one.",
    });
  const text = paths.map((way, i) => tellJoin(way, i, flags.graphql)).join("\n\n");
  await deliver(jsonOrText(flags, paths, text), outputOf(flags), task);
}

/** All but the query is a comment, so that the whole can be pasted and run. */
function tellJoin({ tables, notes, sql, graphql }: TablePath, place: number, wantsGraphql = false): string {
  const isGraphql = wantsGraphql || sql === null;
  const comments = [`${place + 1}. ${tables.join(" → ")}`, ...notes].map(
    (line) => `${isGraphql ? "#" : "--"} ${line.replace(/\s+/g, " ")}`,
  );
  return [...comments, isGraphql ? graphql : `${sql};`].join("\n");
}
