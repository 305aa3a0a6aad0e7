import type { Query } from "../../adapter/adapter.ts";
import type { CatalogLookup } from "../../catalog/lookup.ts";
import type { Explanation } from "../../execute/explain.ts";
import type { CapabilitiesOf } from "../../fetch/divide.ts";
import type { ExplainedStep } from "../../fetch/rehearsal.ts";
import type { Step } from "../../steps/step.ts";
import { countSteps, estimateStep } from "./count.ts";
import { sampleSizer, sampleStep } from "./sample.ts";

const NOTES = [
  "Tables are read one at a time, in short read-only transactions.",
  "A table that fits its sample is only read, and counted from its rows.",
  "A table too large to count within the budget is only sampled.",
  "Which keys and relations are worth testing depends on the values.",
  "On a table larger than its sample, a test is one more query: a look-up, a count of repeats, or a join.",
];

/** The queries that a profile starts with. Pure. */
export function explainProfile(catalogs: CatalogLookup, capabilitiesOf: CapabilitiesOf): Explanation {
  const sampleSize = sampleSizer(catalogs.tables);
  const steps = catalogs.tables.flatMap((table): ExplainedStep[] => {
    const capabilities = capabilitiesOf(table);
    const name = catalogs.nameOf(table);
    const explained = (purpose: string, step?: Step, core: string[] = []): ExplainedStep => {
      const query: Query | undefined = step && capabilities?.compile(step);
      const method = query ? "query" : table.access?.kind === "parent" ? "follow" : "scan";
      return { purpose, source: table.source ?? "", table: name, method, ...(query && { query }), core };
    };
    if (table.access?.kind === "arguments") return [];
    const counting = countSteps(table, capabilities);
    if (counting.length === 0)
      return [explained(`Count and sample ${name}`, undefined, ["count every field"])];
    const size = sampleSize(table);
    const sample = sampleStep({ table, size, total: table.rows, counts: undefined }, capabilities);
    const estimate = estimateStep(table, capabilities);
    const unlessLarge = table.rows === undefined && capabilities?.sample?.(table);
    const spread = sampleStep({ table, size, total: 100 * size, counts: undefined }, capabilities);
    const most = size.toLocaleString("en");
    return [
      ...(estimate ? [explained(`Estimate the size of ${name}`, estimate)] : []),
      ...counting.map((step) => explained(`Count ${name}`, step)),
      explained(
        sample.sample ? `Sample ${most} rows of ${name}` : `Read ${name}, holding at most ${most} rows`,
        sample,
      ),
      ...(unlessLarge
        ? [explained(`Or, if ${name} is larger, sample it (here, one row in 100)`, spread)]
        : []),
    ];
  });
  return { steps, notes: NOTES, warnings: [] };
}
