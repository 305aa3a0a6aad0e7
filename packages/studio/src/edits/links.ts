import type { RelatedCondition, Table } from "@metamaps/core";
import { type CatalogLookup, type Chain, directWay, endOf, roleOf, waysFrom } from "@metamaps/core/internal";

const MOST_LINKS = 80;

type Way = Chain[number];
export type Linking = Pick<RelatedCondition, "on" | "each" | "relation" | "backward" | "path">;

/** A way from a table's rows to the rows of another, which a condition, a measure or an edge can follow. */
export interface Link {
  readonly name: string;
  readonly table: Table;
  readonly chain: Chain;
}

/** A chain as an edge or a condition spells it, so that no later profile can change it. */
export function linkingOf(lookup: CatalogLookup, chain: Chain): Linking {
  const stepOf = ({ spelling, relations: [relation] }: Way): Linking =>
    // Beside a step, `where` is a condition on the far rows, so a relation that has its own goes by name.
    spelling.where ? { relation: relation?.name } : spelling;
  const path = chain.slice(0, -1).map((way) => ({ ...farRows(lookup, way), ...stepOf(way) }));
  const last = chain.at(-1);
  return { ...(path.length > 0 && { path }), ...(last && stepOf(last)) };
}

export function farRows(lookup: CatalogLookup, way: Way): { table: string; source?: string | undefined } {
  const table = endOf(way);
  return {
    table: lookup.nameOf(table),
    ...(table.source !== way.route.start.table.source && { source: table.source }),
  };
}

/** The tables one step away, and then those two steps away, each with a name that tells it from the others. */
export function linksFrom(lookup: CatalogLookup, table: Table): Link[] {
  const near = waysFrom(lookup, table);
  const far = near.flatMap((first) =>
    waysFrom(lookup, endOf(first))
      .filter(
        (second) =>
          second.relations[0] !== first.relations[0] && ![table, endOf(first)].includes(endOf(second)),
      )
      // Up to a row and down again reaches rows that have no more in common than that.
      .filter((second) => endOf(first) !== table && !(first.holder === "from" && second.holder === "to"))
      .map((second) => [first, second]),
  );
  const chains = [...near.map((way) => [way]), ...far].filter((chain) =>
    chain.every((way) => roleOf(lookup, endOf(way)) !== "housekeeping"),
  );
  const plain = (chain: Chain): string =>
    chain
      .map((way) => endOf(way).name)
      .reverse()
      .join(", through ");
  return chains.slice(0, MOST_LINKS).map((chain) => {
    const isAlone = chains.every((other) => other === chain || plain(other) !== plain(chain));
    const by = chain.map(
      ({ holder, relations: [relation] }) =>
        `${holder === "to" ? "their" : "its"} ${relation?.via ?? relation?.fromFields.join(", ")}`,
    );
    return {
      name: isAlone ? plain(chain) : `${plain(chain)} (by ${by.join(", then ")})`,
      table: endOf(chain.at(-1) as Way),
      chain,
    };
  });
}

/** What two rows of a table can have in common: whatever many of them lead to. */
export function sharedBy(lookup: CatalogLookup, table: Table): Link[] {
  return linksFrom(lookup, table).filter(({ chain }) => chain.at(-1)?.holder === "from");
}

/** A chain to what is shared, and the same way back. */
export function thereAndBack(lookup: CatalogLookup, chain: Chain): Chain {
  const back = chain.toReversed().flatMap(({ relations: [relation], holder }) => {
    const reference = lookup.references.find((one) => one.relation === relation);
    return reference ? directWay(reference, holder === "from" ? "to" : "from") : [];
  });
  return [...chain, ...back];
}
