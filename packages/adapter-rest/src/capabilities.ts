import type { Capabilities } from "@metamaps/core";
import { originOf } from "./notes.ts";
import { sizeOfPages } from "./read/next-page.ts";
import { plainCapabilities as plain } from "./read/requests.ts";
import type { RestSettings } from "./settings.ts";
import { PAGE_SIZE } from "./standards/reader.ts";
import { StandardTable } from "./standards/requests.ts";

/** What an API can take over. Without `pushDown`, that is only the values which its addresses need. */
export function capabilitiesFor({ pushDown = true, pageSize }: RestSettings): Capabilities {
  return {
    predicate: (test, table) =>
      pushDown || table.access
        ? (StandardTable.of(table)?.support(test) ?? plain.predicate(test, table))
        : "none",
    order(field, table) {
      const standard = StandardTable.of(table);
      // The key only breaks ties, which the adapter can do itself among the rows that the server has sorted.
      return standard
        ? pushDown && (standard.sorts(field, 0) !== "no" || Boolean(table.key?.includes(field)))
        : plain.order(field, table);
    },
    limit: (table) => StandardTable.of(table) !== undefined || plain.limit(table),
    count: plain.count,
    rowsPerRequest: (table) =>
      StandardTable.of(table) ? (pageSize ?? PAGE_SIZE) : sizeOfPages(originOf(table).endpoint, pageSize),
    compile: (step) =>
      StandardTable.of(step.table)?.compile(step, pageSize ?? PAGE_SIZE) ?? plain.compile(step),
  };
}
