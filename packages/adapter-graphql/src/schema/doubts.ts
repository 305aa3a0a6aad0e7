import type { Table } from "@metamaps/core";
import { hasura } from "../conventions/hasura/index.ts";
import { unseenCut } from "../conventions/list.ts";
import { strayPaging } from "../conventions/paging-arguments.ts";
import type { Draft } from "./drafts.ts";
import { type Entry, isList, meritOf } from "./entries.ts";

type Warning = NonNullable<Table["warnings"]>[number];

/** By table, the reasons why the rows that we can read may not be all that there are. */
export function doubtsAbout(drafts: ReadonlyMap<string, Draft>): Map<Draft, Warning[]> {
  const doubts = new Map<Draft, Warning[]>();
  const doubt = (draft: Draft | undefined, reason: string): void => {
    if (!draft || doubts.has(draft)) return;
    doubts.set(draft, [
      { code: "maybe-incomplete", message: `Rows of "${draft.name}" may be missing: ${reason}.` },
    ]);
  };
  const cutBy = ({ field }: Entry, argument: string): string =>
    `the server may cut "${field.name}" by its argument "${argument}", and gives no total and no known way to page`;

  for (const draft of drafts.values()) {
    const { root, rivals, links, follows } = draft;
    const cut = root && unseenCut(root.listing);
    if (root && cut) doubt(draft, cutBy(root, cut));
    if (root?.listing.convention === hasura.name) {
      const rival = rivals.find((other) => meritOf(other, draft.name) === meritOf(root, draft.name));
      if ((root.evidence ?? 0) < 0)
        doubt(draft, `they are read from "${root.field.name}", which is a function`);
      else if (rival)
        doubt(
          draft,
          `"${root.field.name}" is read, but "${rival.field.name}" may be the table. Hasura's metadata would tell`,
        );
    }
    // A page whose shape we do not know is taken for a row, which holds a list.
    const stray = root && !isList(root) && strayPaging(root.field, Object.keys(root.listing.types));
    for (const link of links.filter((entry) => isList(entry) && Object.hasOwn(follows, entry.field.name))) {
      const target = drafts.get(link.rowType.name);
      const own = link.listing.notes?.stray !== undefined && unseenCut(link.listing);
      if (own) doubt(target, cutBy(link, own));
      else if (stray && link.field.args.length === 0) doubt(target, cutBy(root, stray));
    }
  }
  return doubts;
}
