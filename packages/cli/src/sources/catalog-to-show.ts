import { applyModel, type Catalog, type Connection } from "@metamaps/core";
import { CatalogLookup, wholeCatalog } from "@metamaps/core/internal";
import { isApiDescription } from "@metamaps/runtime/internal";
import type { Origin } from "../files/input.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import type { Task } from "../terminal/task.ts";
import { profiledCatalog } from "./choose-view.ts";

/** The profile, or only what is declared: with `--no-profile`, and for a file that describes an API. */
export async function catalogToShow(
  connection: Connection,
  origin: Origin,
  flags: SourceFlags & ProfilingFlags,
  task: Task,
): Promise<Catalog> {
  const typed = "view" in origin ? [] : origin;
  if (flags.profile ?? !(await Promise.all(typed.map(isApiDescription))).some(Boolean))
    return profiledCatalog(connection, origin, flags, task);
  const { sources } = connection;
  const declared =
    sources.length === 1
      ? connection.catalog()
      : wholeCatalog(
          new CatalogLookup(Object.fromEntries(sources.map((name) => [name, connection.catalog(name)]))),
        );
  return "view" in origin && origin.view.model ? applyModel(declared, origin.view.model) : declared;
}
