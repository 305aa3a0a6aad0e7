import { MetaMapsError, type Related, type Step } from "@metamaps/core";
import { PUSH_DOWN_HINT, relatedTestsIn, valueAt } from "@metamaps/http/internal";
import { filterFor } from "../dialects/filter.ts";
import { fieldOf, pathTo } from "../notes.ts";
import type { QueryBuilder } from "../query/builder.ts";
import { rowsDocument } from "../query/document.ts";
import { canHold } from "../query/inputs.ts";
import type { Start } from "../query/starts.ts";
import type { Pager } from "./pager.ts";
import { itemsOf } from "./rows.ts";

/** Keys that no row is likely to have, of which a field can hold at least one. */
const UNLIKELY_KEYS = ["2147483643", "00000000-0000-0000-0000-000000000001"];

/** No row shows whether a test of related rows was heeded. So the server is asked, once, for one that none can pass. */
export class RelatedCheck {
  readonly #pager: Pager;
  readonly #builder: QueryBuilder;
  readonly #confirmed = new Set<string>();

  constructor(pager: Pager, builder: QueryBuilder) {
    this.#pager = pager;
    this.#builder = builder;
  }

  async confirm({ table, where }: Step): Promise<void> {
    for (const test of relatedTestsIn(where)) {
      const name = JSON.stringify([table.name, test.table.name, test.link]);
      if (this.#confirmed.has(name)) continue;
      this.#confirmed.add(name);
      const step = { table, fields: [], where: impossible(test), limit: 1 };
      const [start] =
        typeof filterFor(step.where, table).value === "object" ? this.#builder.starts(step) : [];
      if (!start || !(await this.#findsRows(step, start))) continue;
      throw new MetaMapsError(
        "bad-response",
        `The server ignores a filter on "${table.name}" by its related "${test.table.name}".`,
        {
          hint: PUSH_DOWN_HINT,
        },
      );
    }
  }

  async #findsRows(step: Step, start: Start): Promise<boolean> {
    const { listing } = start;
    const branch = this.#builder.branch(
      [{ listing, args: this.#builder.firstPage(start, step, 1) }],
      step,
      start,
      false,
    );
    try {
      return (
        itemsOf(listing, valueAt(await this.#pager.post(rowsDocument([branch])), pathTo(listing)) ?? null)
          .length > 0
      );
    } catch (error) {
      // A server that objects to the key has read the filter.
      if (error instanceof MetaMapsError && error.code === "query-failed") return false;
      throw error;
    }
  }
}

function impossible(test: Related): Related {
  const [field = ""] = test.table.key ?? [];
  const isNumber = fieldOf(test.table, field)?.type === "integer";
  const value = isNumber
    ? Number(UNLIKELY_KEYS[0])
    : UNLIKELY_KEYS.find((key) => canHold(fieldOf(test.table, field), key));
  return { ...test, where: { op: "eq", field, value: value ?? null } };
}
