import type { Catalog } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { MetaMapsError } from "../errors/error.ts";
import type { CapabilitiesOf } from "../fetch/divide.ts";
import type { Progress, TaskOptions } from "../values/task.ts";
import { Checkpoints, type ProfileCache } from "./cache.ts";
import { withOrphans } from "./findings/declared-orphans.ts";
import { findingsOf } from "./findings/findings.ts";
import { findKeys } from "./keys/find-keys.ts";
import { Budget, DEFAULT_BUDGET_SECONDS, type Read } from "./read/budget.ts";
import { isLost, surveyAll } from "./read/survey-all.ts";
import { inferRelations } from "./relations/infer.ts";
import { withRoles } from "./roles.ts";

export interface ProfileSettings extends TaskOptions {
  /** Seconds, 60 by default. A table too large to count in its share of them is sampled. */
  readonly budget?: number | undefined;
  /** With `false`, counts alone: no frequent values, inferred keys, relations or findings, and no cache. */
  readonly infer?: boolean | undefined;
  /** Keeps a profile until the schema or the data moves on, and lets a cancelled one resume. */
  readonly cache?: ProfileCache | undefined;
  /** Profile again, whatever is cached. */
  readonly refresh?: boolean | undefined;
}

export interface Sources {
  readonly catalogs: CatalogLookup;
  readonly capabilitiesOf: CapabilitiesOf;
  readonly read: Read;
}

/** Counts the tables, and finds their keys, their relations and what else is worth a remark. */
export async function profile(
  sources: Sources,
  settings: ProfileSettings & { readonly credentials?: object | undefined },
): Promise<Catalog> {
  const { catalogs, capabilitiesOf } = sources;
  const { budget: seconds = DEFAULT_BUDGET_SECONDS, infer = true, signal } = settings;
  if (!(seconds > 0)) {
    throw new MetaMapsError("invalid-option", `The budget is a number of seconds above 0, not ${seconds}.`, {
      path: ["budget"],
    });
  }
  const checkpoints = new Checkpoints(infer ? settings.cache : undefined, catalogs, settings.credentials);
  const cached = settings.refresh
    ? undefined
    : await checkpoints.load(seconds, new Budget(sources.read, seconds, signal));
  if (cached) return cached;

  const budget = new Budget(sources.read, seconds, signal);
  const report = (progress: Omit<Progress, "stage">): void =>
    settings.onProgress?.({ stage: "profile", ...progress });
  try {
    const { surveys, failures, sizes } = await surveyAll(catalogs.tables, {
      budget,
      capabilitiesOf,
      report,
      wantsSamples: infer,
      recall: (table) => checkpoints.recall(table),
      remember: (survey) => checkpoints.remember(survey),
    });
    const [firstFailure] = failures.values();
    if (failures.size === surveys.length && isLost(firstFailure)) throw firstFailure;
    const studied = infer ? surveys : [];

    report({ message: "Finding keys" });
    const keys = await findKeys(studied, { budget, capabilitiesOf });
    report({ message: "Finding relations" });
    const inferred = await inferRelations(studied, keys, { catalogs, budget, capabilitiesOf, report });

    const tables = surveys.map((survey) => {
      const key = survey.table.key?.length ? undefined : keys.get(survey);
      const { source, ...table } = survey.counted;
      return {
        ...(catalogs.sources.length > 1 && { source }),
        ...table,
        ...(key && { key: key.columns.map(({ field }) => field.name), keyOrigin: "inferred" as const }),
        ...(key?.isGuess && { keyGuessed: true }),
      };
    });
    const relations = [...(await withOrphans(catalogs, studied, budget)), ...inferred.relations];
    const found = { version: 1 as const, tables, relations, candidates: inferred.candidates, findings: [] };
    const catalog = {
      ...found,
      ...(infer && { tables: withRoles(found, catalogs.sources) }),
      findings: findingsOf(found, catalogs, { studied, failures, inferred }),
    };

    // What a lost connection or a lock kept from us may be there next time.
    const isPassing = [...failures.values()].some((error) => error.code === "timeout" || isLost(error));
    const wasHurried = budget.leftMs === 0 || tables.some(({ rowsEstimated }) => rowsEstimated);
    if (!isPassing) await checkpoints.saveProfile(catalog, sizes, wasHurried ? seconds : undefined);
    return catalog;
  } finally {
    await checkpoints.saveCounts();
  }
}
