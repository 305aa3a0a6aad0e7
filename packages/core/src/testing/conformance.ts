import type { Adapter } from "../adapter/adapter.ts";
import type { FieldType } from "../values/value.ts";
import { AWKWARD_VALUES, LIBRARY, typeFixture } from "./fixtures.ts";
import { type Fixture, memoryAdapter } from "./memory-adapter.ts";
import { LIBRARY_SOURCE_CHECKS } from "./source-checks.ts";
import { LIBRARY_STEP_CHECKS, typeChecks } from "./step-checks.ts";
import { type Check, Subject } from "./subject.ts";

export interface ConformanceOptions {
  /**
   * Puts the fixture into a fresh source, and returns an adapter that reads it. The suite closes the adapter.
   * Return undefined for a fixture that the source cannot hold, such as one with binary values.
   */
  load(fixture: Fixture): Promise<Adapter | undefined> | Adapter | undefined;
  /** Checks to leave out, by name, each with the reason. */
  readonly skip?: Readonly<Record<string, string>>;
}

export interface ConformanceReport {
  readonly passed: string[];
  readonly skipped: { name: string; reason: string }[];
  readonly failed: { name: string; reason: string }[];
}

/** Compares an adapter with the in-memory one. It needs no test framework: assert that `failed` is empty. */
export async function checkConformance({ load, skip = {} }: ConformanceOptions): Promise<ConformanceReport> {
  const report: ConformanceReport = { passed: [], skipped: [], failed: [] };
  const groups: [Fixture, Check[]][] = [
    [LIBRARY, [...LIBRARY_SOURCE_CHECKS, ...LIBRARY_STEP_CHECKS]],
    ...(Object.keys(AWKWARD_VALUES) as FieldType[]).map((type): [Fixture, Check[]] => [
      typeFixture(type),
      typeChecks(type),
    ]),
  ];
  for (const [fixture, checks] of groups) {
    const adapter = await load(structuredClone(fixture));
    const reference = await Subject.of(memoryAdapter(fixture));
    let subject: Promise<Subject> | undefined;
    for (const { name, run } of checks) {
      try {
        subject ??= adapter && Subject.of(adapter);
        const reason =
          skip[name] ??
          (subject ? await run(await subject, reference) : "the source cannot hold this fixture");
        if (reason === undefined) report.passed.push(name);
        else report.skipped.push({ name, reason });
      } catch (error) {
        report.failed.push({ name, reason: error instanceof Error ? error.message : String(error) });
      }
    }
    await adapter?.close?.();
  }
  return report;
}
