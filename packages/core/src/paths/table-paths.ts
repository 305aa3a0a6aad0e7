import type { Relation, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { roleOf } from "../catalog/roles.ts";
import { isUnique } from "../catalog/table.ts";
import { flatName } from "../export/references.ts";
import type { CapabilitiesOf } from "../fetch/divide.ts";
import { type Chain, chainsBetween, endOf, turnsAt } from "../query/chains.ts";
import { spellChain } from "../query/resolve-link.ts";
import type { Way } from "../query/ways.ts";
import { firstHop, isPlain } from "../steps/route.ts";
import type { Linking } from "../view/language.ts";
import { documentWriter } from "./join-graphql.ts";
import { joinSql } from "./join-sql.ts";
import { barring, checkSettings, type PathSettings, tableNamed } from "./options.ts";

const DEFAULT_CHAINS = 5;
/** How many steps longer than the shortest a way may be. The shortest is often not the one that is meant. */
const SLACK = 2;

/** One way to join two tables. */
export interface TablePath {
  /** From the first to the last, with those in between. */
  readonly tables: readonly string[];
  readonly steps: readonly {
    /** The relation's name in the catalog. */
    readonly relation: string;
    readonly origin: Relation["origin"];
    readonly confidence?: number;
    /** A row may meet several rows of the next table. */
    readonly multiplies: boolean;
  }[];
  /** Which steps are inferred and where rows multiply, in words. */
  readonly notes: readonly string[];
  /** In the source's dialect. Null where no one query could do it, and a note says why. */
  readonly sql: string | null;
  /** For the gateway, or a Hasura that `exportCatalog` set up. */
  readonly graphql: string;
  /** The keys that ask for this way in an edge, a nested query, a measure or `_related`. */
  readonly link: Linking;
}

export function tablePaths(
  catalogs: CatalogLookup,
  ends: { readonly from: string; readonly to: string },
  capabilitiesOf: CapabilitiesOf,
  given: PathSettings,
): TablePath[] {
  const settings = checkSettings(given);
  const [from, to] = [tableNamed(catalogs, ends.from, ["from"]), tableNamed(catalogs, ends.to, ["to"])];
  // Going up through a lookup is sound, so one is only put last, where a chain turns at it.
  const bars = barring(catalogs, { ...settings, lookups: true }, [from, to]);
  const avoids = (table: Table): boolean => bars(table, catalogs.junctionsOf(table).length > 0) !== undefined;
  const turnsAtLookup = (chain: Chain): number =>
    Number(chain.some((way, i) => turnsAt(chain, i + 1) && roleOf(catalogs, endOf(way)) === "lookup"));
  const documentOf = documentWriter(catalogs);
  return chainsBetween(catalogs, [from], to, { slack: SLACK, longest: settings.maxSteps, avoids })
    .filter((chain) => chain.every((way, i) => relationOf(way) !== chain[i - 1]?.relations[0]))
    .sort((a, b) => turnsAtLookup(a) - turnsAtLookup(b))
    .slice(0, settings.maxChains ?? DEFAULT_CHAINS)
    .map((chain) => {
      const tables = [from, ...chain.map(endOf)];
      const names = tables.map((table) => flatName(catalogs, table));
      const obstacle = whyNoSql(tables, chain);
      return {
        tables: names,
        steps: chain.map((way) => {
          const { name, origin, confidence } = relationOf(way);
          return {
            relation: name,
            origin,
            ...(confidence !== undefined && { confidence }),
            multiplies: multiplies(way),
          };
        }),
        notes: [...chain.flatMap((_, i) => notesOn(chain, i, names)), ...(obstacle ? [obstacle] : [])],
        sql: obstacle ? null : joinSql(catalogs, chain, capabilitiesOf(from)?.dialect),
        graphql: documentOf(chain),
        link: spellChain(catalogs, chain),
      };
    });
}

function relationOf({ relations }: Way): Relation {
  return relations[0] as Relation;
}

function multiplies({ route }: Way): boolean {
  const { table, link } = firstHop(route);
  return !isPlain(link) || !isUnique(table, link.far);
}

function notesOn(chain: Chain, i: number, names: readonly string[]): string[] {
  const way = chain[i] as Way;
  const { origin, confidence } = relationOf(way);
  const [before, near, far] = [names[i - 1], names[i], names[i + 1]];
  const sureness = confidence === undefined ? "" : `, with confidence ${confidence.toFixed(2)}`;
  const turn = turnsAt(chain, i)
    ? ` So each ${before} is paired with every ${far} that shares its ${near}.`
    : "";
  return [
    ...(origin === "inferred" ? [`The join of ${near} to ${far} is inferred${sureness}.`] : []),
    ...(multiplies(way) ? [`Rows multiply at ${far}: one ${near} may have many.${turn}`] : []),
  ];
}

function whyNoSql(tables: readonly Table[], chain: Chain): string | undefined {
  if (tables.some(({ source }) => source !== tables[0]?.source))
    return "There is no SQL, as it joins two sources.";
  const followed = chain.map(relationOf).find(({ via }) => via !== undefined);
  return followed && `There is no SQL, as ${followed.via} has no visible foreign key.`;
}
