import * as z from "zod";
import type { Table } from "../catalog/catalog.ts";
import { type CatalogLookup, isProblem } from "../catalog/lookup.ts";
import { roleOf } from "../catalog/roles.ts";
import { MetaMapsError, type Path } from "../errors/error.ts";
import { validate } from "../errors/validate.ts";
import type { EveryKey, Same } from "../values/same-type.ts";
import { DEEPEST_REACH } from "../view/view.ts";

export interface PathSettings {
  /** The only tables to pass, beside the ends' own and junctions. */
  through?: string[] | undefined;
  /** Tables that a chain may not pass. */
  avoid?: string[] | undefined;
  /** Lets a chain of rows pass lists of codes, such as languages. */
  lookups?: boolean | undefined;
  maxSteps?: number | undefined;
  maxChains?: number | undefined;
  /** The most rows that a search may read. */
  maxRows?: number | undefined;
}

export const pathSettingsSchema = z.object({
  through: z
    .array(z.string())
    .optional()
    .describe("The only tables to pass, beside the ends' own and junctions."),
  avoid: z.array(z.string()).optional().describe("Tables that a chain may not pass."),
  lookups: z.boolean().optional().describe("Lets a chain of rows pass lists of codes, such as languages."),
  maxSteps: z.int().positive().max(DEEPEST_REACH).optional(),
  maxChains: z.int().positive().max(10_000).optional(),
  maxRows: z.int().positive().optional().describe("The most rows that a search may read."),
});

export type SchemaMatchesType = Same<EveryKey<PathSettings>, EveryKey<z.infer<typeof pathSettingsSchema>>>;

export function checkSettings(given: PathSettings): PathSettings {
  return validate(pathSettingsSchema, given, "invalid-option");
}

/** A table by its name, or where several sources are open, as `source.name`. */
export function tableNamed(catalogs: CatalogLookup, name: string, path: Path, source?: string): Table {
  const found = catalogs.table(name, source);
  if (!isProblem(found)) return found;
  const owner = source ?? catalogs.sources.find((known) => name.startsWith(`${known}.`));
  if (source === undefined && owner !== undefined)
    return tableNamed(catalogs, name.slice(owner.length + 1), path, owner);
  const isShared = found.code === "ambiguous-table" && source === undefined && catalogs.sources.length > 1;
  const hint = isShared ? `Write it as SOURCE.${name}. ${found.hint}` : found.hint;
  throw new MetaMapsError(found.code, found.message, { path, hint });
}

/** Why a chain may not pass a table, if it may not. */
export type Barring = (table: Table, isJunction?: boolean) => "chosen" | "lookup" | "other" | undefined;

export function barring(catalogs: CatalogLookup, settings: PathSettings, ends: readonly Table[]): Barring {
  const [through, avoided] = (["through", "avoid"] as const).map((part) =>
    settings[part]?.map((name, i) => tableNamed(catalogs, name, [part, i])),
  );
  const isAmongViews = ends.some(({ kind }) => kind === "view");
  return (table, isJunction) => {
    if (avoided?.includes(table)) return "chosen";
    if (through?.includes(table)) return undefined;
    // Whoever asks about two people wants to hear of those between them, whatever other tables they list.
    if (through && !isJunction && !ends.includes(table)) return "chosen";
    // A view only repeats what its tables hold.
    const role = table.kind === "view" && !isAmongViews ? "housekeeping" : roleOf(catalogs, table);
    if (role === "housekeeping") return "other";
    return role === "lookup" && !settings.lookups && !isJunction ? "lookup" : undefined;
  };
}
