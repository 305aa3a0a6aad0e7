import type { Adapter, FollowRequest, Query } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import { standInRow } from "../steps/stand-in.ts";
import type { Step } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import { type FollowedRow, SourceReader } from "./source.ts";

export interface ExplainedStep {
  /** What the step reads, in words. */
  readonly purpose: string;
  readonly source: string;
  readonly table: string;
  /** `scan` reads the whole table, `follow` goes through a parent's field, and `none` needs no source. */
  readonly method: "query" | "scan" | "follow" | "none";
  /** A parameter such as `<album.ArtistId>` stands for the keys that an earlier step returns. */
  readonly query?: Query;
  /** What is left for core to do. */
  readonly core: readonly string[];
  /** The step is taken only in this case, which the data decides. */
  readonly when?: string;
}

const MOST_REHEARSALS = 16;

/** One run of a plan that sends nothing, and writes down what it would have sent and done. */
export class Rehearsal {
  readonly steps: (ExplainedStep & { core: string[] })[] = [];
  /** What was asked of `choose`, in order. */
  readonly questions: string[] = [];
  purpose = "";
  readonly #answers: readonly boolean[];

  constructor(answers: readonly boolean[]) {
    this.#answers = answers;
  }

  /** Stands in for a choice that only the data can make. Each answer gets a rehearsal of its own. */
  choose(question: string): boolean {
    return this.#answers[this.questions.push(question) - 1] ?? false;
  }

  record(table: Table, method: ExplainedStep["method"], extra: Partial<ExplainedStep> = {}): void {
    const { purpose } = this;
    this.steps.push({ purpose, source: table.source ?? "", table: table.name, method, ...extra, core: [] });
  }

  /** Work that core does on the rows of the last step, or of `table` if this purpose has read none. */
  note(work: string, table?: Table): void {
    if (table && !this.steps.at(-1)?.purpose.endsWith(this.purpose)) this.record(table, "none");
    this.steps.at(-1)?.core.push(work);
  }
}

/** Rehearses the work once for each way that its choices can fall, and lists every step that any of them takes. */
export async function rehearse(
  work: (rehearsal: Rehearsal) => Promise<unknown>,
): Promise<{ steps: ExplainedStep[]; hasEveryCase: boolean }> {
  const runs: { steps: readonly ExplainedStep[]; cases: readonly string[] }[] = [];
  const pending: boolean[][] = [[]];
  for (const answers of pending) {
    if (runs.length === MOST_REHEARSALS) break;
    const rehearsal = new Rehearsal(answers);
    await work(rehearsal);
    const { steps, questions } = rehearsal;
    runs.push({
      steps,
      cases: questions.map((question, i) => `if ${answers[i] ? "" : "it is not so that "}${question}`),
    });
    for (let i = answers.length; i < questions.length; i++)
      pending.push([...answers, ...Array<boolean>(i - answers.length).fill(false), true]);
  }

  const merged: { id: string; step: ExplainedStep; takers: typeof runs }[] = [];
  for (const run of runs) {
    let place = 0;
    for (const step of run.steps) {
      const id = JSON.stringify([step.purpose, step.source, step.table, step.method, step.query?.text]);
      const known = merged.findIndex((other, i) => i >= place && other.id === id);
      if (known < 0) merged.splice(place, 0, { id, step, takers: [] });
      place = Math.max(known, place) + 1;
      merged[place - 1]?.takers.push(run);
    }
  }
  const steps = merged.map(({ step, takers }) => {
    if (takers.length === runs.length) return step;
    const shared = takers[0]?.cases.filter((one) => takers.every(({ cases }) => cases.includes(one))) ?? [];
    return { ...step, when: [...new Set(shared)].join(" and ") || "in some of the cases above" };
  });
  return { steps, hasEveryCase: runs.length === pending.length };
}

/** A source that is sent nothing, and answers with stand-ins. */
export class RehearsedSource extends SourceReader {
  readonly #rehearsal: Rehearsal;
  readonly #scanned = new Set<Table>();

  constructor(adapter: Adapter, rehearsal: Rehearsal) {
    super(adapter, {});
    this.#rehearsal = rehearsal;
  }

  override async *scan(table: Table, fields: readonly string[]): AsyncGenerator<readonly Row[]> {
    const isRepeat = this.#scanned.size === this.#scanned.add(table).size;
    this.#rehearsal.record(
      table,
      "scan",
      isRepeat ? { when: "if the table is too large to keep from the earlier scan" } : {},
    );
    yield [standInRow(table.name, fields)];
  }

  override async *run(step: Step): AsyncGenerator<Row[]> {
    const { table, fields, count, distinct } = step;
    const errand = count ? "count" : distinct && "keys";
    this.#rehearsal.record(table, "query", {
      query: this.capabilities?.compile(step),
      ...(errand && { purpose: `${errand} of ${table.name}, for the ${this.#rehearsal.purpose}` }),
    });
    yield [standInRow(table.name, fields)];
  }

  override async *follow({ keys, target, fields }: FollowRequest): AsyncGenerator<FollowedRow[]> {
    if (!keys[0]) return;
    this.#rehearsal.record(target, "follow");
    yield [{ from: keys[0], row: standInRow(target.name, fields) }];
  }
}
