import type { Field, Table } from "../catalog/catalog.ts";
import { MetaMapsError, type Path } from "../errors/error.ts";
import { resolveModel } from "../model/apply-model.ts";
import { resolveTypes } from "../plan/resolve.ts";
import { Checker } from "../query/checker.ts";
import type { View } from "../view/view.ts";

/** A place in a view that names a table, or one of its fields. */
export interface Use {
  readonly table: Table;
  readonly field?: string;
  readonly path: Path;
  /** Both sides of a join's pair of fields have one path. This is the second. */
  readonly isFarSide?: boolean;
}

/** Every look-up of a name goes through the planner's checker, so listening to it finds them all. */
export class UseRecorder extends Checker {
  readonly uses: Use[] = [];

  listenTo(view: View): readonly Use[] {
    resolveModel(this, view.model ?? {});
    try {
      resolveTypes(this, view);
    } catch (error) {
      // The view's mistakes are for the planner to report.
      if (!(error instanceof MetaMapsError)) throw error;
    }
    return this.uses;
  }

  override table(name: string, source: string | undefined, owner: Path): Table | undefined {
    const table = super.table(name, this.catalogs.sources.length > 1 ? source : undefined, owner);
    if (table) this.uses.push({ table, path: owner });
    return table;
  }

  override shownField(table: Table, name: string, path: Path): Field | undefined {
    const isFarSide = isSide(path) && String(this.uses.at(-1)?.path) === String(path);
    this.uses.push({ table, field: name, path, isFarSide });
    return super.shownField(table, name, path);
  }
}

function isSide(path: Path): boolean {
  return ["on", "from", "to"].includes(String(path.at(-2)));
}
